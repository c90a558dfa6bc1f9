/** What passes between the master and a worker: plain, immutable values. */
@NullMarked
package org.parabb.tree.message;

import org.jspecify.annotations.NullMarked;
