/** A made-up day in Tunis, played against a running server. */
@NullMarked
package io.parkmatch.demo;

import org.jspecify.annotations.NullMarked;
