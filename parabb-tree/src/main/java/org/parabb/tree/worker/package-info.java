/** A worker, the messages that it exchanges with the master, and the dive that it runs. */
@NullMarked
package org.parabb.tree.worker;

import org.jspecify.annotations.NullMarked;
