/** The tolerances, sums and random numbers with which a plug-in computes as the solver does. */
@NullMarked
package org.parabb.model.numerics;

import org.jspecify.annotations.NullMarked;
