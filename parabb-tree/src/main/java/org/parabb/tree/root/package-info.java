/** The root's LP with its cut loop, and the global fixings that its reduced costs give. */
@NullMarked
package org.parabb.tree.root;

import org.jspecify.annotations.NullMarked;
