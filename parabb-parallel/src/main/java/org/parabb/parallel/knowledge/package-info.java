/** What holds in the whole tree, and what outlasts a restart. */
@NullMarked
package org.parabb.parallel.knowledge;

import org.jspecify.annotations.NullMarked;
