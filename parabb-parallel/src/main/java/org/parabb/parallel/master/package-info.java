/** The master of the paper: its rounds at the root and in the tree, and its restarts. */
@NullMarked
package org.parabb.parallel.master;

import org.jspecify.annotations.NullMarked;
