/** The master of branch-and-cut: the root, and the rounds in which workers search the tree. */
@NullMarked
package org.parabb.parallel.round;

import org.jspecify.annotations.NullMarked;
