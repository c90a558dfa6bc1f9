/** Detection of the permutations of columns that leave a formulation as it is. */
@NullMarked
package org.parabb.presolve.symmetry;

import org.jspecify.annotations.NullMarked;
