/** Trying out values of binaries, and drawing conclusions from what propagation makes of them. */
@NullMarked
package org.parabb.presolve.probe;

import org.jspecify.annotations.NullMarked;
