/** Reads and writes the CPLEX LP format. */
@NullMarked
package org.parabb.model.io.lp;

import org.jspecify.annotations.NullMarked;
