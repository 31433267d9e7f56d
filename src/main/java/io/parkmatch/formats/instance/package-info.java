/** Our JSON format for one assignment problem and its result, as {@code solve} and {@code POST /solve} use it. */
@NullMarked
package io.parkmatch.formats.instance;

import org.jspecify.annotations.NullMarked;
