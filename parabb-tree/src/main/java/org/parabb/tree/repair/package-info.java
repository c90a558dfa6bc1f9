/** The search for a first solution by way of infeasible points. */
@NullMarked
package org.parabb.tree.repair;

import org.jspecify.annotations.NullMarked;
