/** The rules of a step: zones, holds and requests become a problem, and its answer becomes decisions. No Spring, SQL or clock, so the simulation runs the same code as the server. */
@NullMarked
package io.parkmatch.dispatch;

import org.jspecify.annotations.NullMarked;
