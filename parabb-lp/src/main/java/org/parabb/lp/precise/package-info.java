/** The last resort for ill-conditioned LPs: the simplex method in 256-bit arithmetic. */
@NullMarked
package org.parabb.lp.precise;

import org.jspecify.annotations.NullMarked;
