/** The paper's experiment: every algorithm on every variant and instance, its statistics and its report. */
@NullMarked
package io.parkmatch.study.compare;

import org.jspecify.annotations.NullMarked;
