/** Zones as the operator defines them. */
@NullMarked
package io.parkmatch.zone;

import org.jspecify.annotations.NullMarked;
