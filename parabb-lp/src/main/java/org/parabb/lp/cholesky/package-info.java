/** The sparse Cholesky factorisation of a quasi-definite matrix, and its fill-reducing order. */
@NullMarked
package org.parabb.lp.cholesky;

import org.jspecify.annotations.NullMarked;
