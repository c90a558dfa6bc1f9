/** The master's queue of open nodes, and their dealing to the workers. */
@NullMarked
package org.parabb.parallel.selection;

import org.jspecify.annotations.NullMarked;
