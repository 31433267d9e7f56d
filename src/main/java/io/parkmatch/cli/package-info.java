/** The commands. Only {@code serve} and {@code demo} start Spring. */
@NullMarked
package io.parkmatch.cli;

import org.jspecify.annotations.NullMarked;
