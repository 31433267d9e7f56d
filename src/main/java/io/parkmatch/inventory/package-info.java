/** Imports lists of car parks into zones. */
@NullMarked
package io.parkmatch.inventory;

import org.jspecify.annotations.NullMarked;
