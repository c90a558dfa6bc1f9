/** The separators that choose combinations of rows for the cut generator. */
@NullMarked
package org.parabb.cuts.rounding;

import org.jspecify.annotations.NullMarked;
