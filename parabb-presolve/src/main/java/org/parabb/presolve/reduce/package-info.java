/** The reductions, one to a class. */
@NullMarked
package org.parabb.presolve.reduce;

import org.jspecify.annotations.NullMarked;
