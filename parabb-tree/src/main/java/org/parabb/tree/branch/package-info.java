/** The choice of the column to branch on, and the history that informs it. */
@NullMarked
package org.parabb.tree.branch;

import org.jspecify.annotations.NullMarked;
