/** Search by propagation and clause learning, with no LP to guide it. */
@NullMarked
package org.parabb.tree.lpfree;

import org.jspecify.annotations.NullMarked;
