/** Open subproblems and the queue that they wait in. */
@NullMarked
package org.parabb.tree.node;

import org.jspecify.annotations.NullMarked;
