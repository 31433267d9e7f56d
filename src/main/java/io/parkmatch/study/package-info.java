/** Instance generator, comparison of algorithms, simulation and their reports. */
@NullMarked
package io.parkmatch.study;

import org.jspecify.annotations.NullMarked;
