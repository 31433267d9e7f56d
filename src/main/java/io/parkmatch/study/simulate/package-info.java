/** A day of parking in a city, played once for each guidance policy on the same demand. */
@NullMarked
package io.parkmatch.study.simulate;

import org.jspecify.annotations.NullMarked;
