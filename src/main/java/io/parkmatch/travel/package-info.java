/** Kilometres and minutes between points. */
@NullMarked
package io.parkmatch.travel;

import org.jspecify.annotations.NullMarked;
