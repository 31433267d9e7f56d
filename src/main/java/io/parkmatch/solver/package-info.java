/** Problem in, assignment out. Uses the JDK only. */
@NullMarked
package io.parkmatch.solver;

import org.jspecify.annotations.NullMarked;
