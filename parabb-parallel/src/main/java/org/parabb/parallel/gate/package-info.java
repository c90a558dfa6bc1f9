/**
 * The one way by which a point becomes a solution: back to the original problem, and a check there.
 */
@NullMarked
package org.parabb.parallel.gate;

import org.jspecify.annotations.NullMarked;
