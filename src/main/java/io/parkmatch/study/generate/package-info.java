/** Cities, and seeded instances in them. */
@NullMarked
package io.parkmatch.study.generate;

import org.jspecify.annotations.NullMarked;
