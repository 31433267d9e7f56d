/** The server's settings. */
@NullMarked
package io.parkmatch.config;

import org.jspecify.annotations.NullMarked;
