/** Keeps what each zone's reports have taught, gives steps its headroom and scarcity, and shows its forecast. */
@NullMarked
package io.parkmatch.forecast;

import org.jspecify.annotations.NullMarked;
