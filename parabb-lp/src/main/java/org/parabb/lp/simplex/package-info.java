/** The bounded revised simplex method, dual and primal, as branch-and-bound uses it. */
@NullMarked
package org.parabb.lp.simplex;

import org.jspecify.annotations.NullMarked;
