/** The comparison of ParaBB with other solvers, {@code parabb bench compare}. */
@NullMarked
package org.parabb.bench.compare;

import org.jspecify.annotations.NullMarked;
