/** Factorisations of a simplex basis, with their solves and updates. */
@NullMarked
package org.parabb.lp.factor;

import org.jspecify.annotations.NullMarked;
