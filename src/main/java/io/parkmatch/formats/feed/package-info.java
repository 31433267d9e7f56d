/** What parking systems send: FIWARE, ParkAPI and DATEX II. */
@NullMarked
package io.parkmatch.formats.feed;

import org.jspecify.annotations.NullMarked;
