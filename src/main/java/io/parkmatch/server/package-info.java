/** Starts the Spring application. */
@NullMarked
package io.parkmatch.server;

import org.jspecify.annotations.NullMarked;
