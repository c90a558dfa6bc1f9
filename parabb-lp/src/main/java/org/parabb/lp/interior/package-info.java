/** A primal-dual interior-point method, for the optimum or the analytic centre of an LP. */
@NullMarked
package org.parabb.lp.interior;

import org.jspecify.annotations.NullMarked;
