/** Local search with no LP, which goes on after the first solution. */
@NullMarked
package org.parabb.tree.local;

import org.jspecify.annotations.NullMarked;
