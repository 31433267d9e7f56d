/** When a zone is open and what a stay there costs. */
@NullMarked
package io.parkmatch.dispatch.terms;

import org.jspecify.annotations.NullMarked;
