/** Self-contained HTML reports: the page, its tables and SVG charts, and the progress of the run behind them. */
@NullMarked
package io.parkmatch.study.report;

import org.jspecify.annotations.NullMarked;
