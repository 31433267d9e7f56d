/** Refusing bad input with its place and cause, the same way in files, commands and HTTP. */
@NullMarked
package io.parkmatch.input;

import org.jspecify.annotations.NullMarked;
