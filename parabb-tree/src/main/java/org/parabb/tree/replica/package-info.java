/** The state that each worker keeps a copy of, and the data that all share. */
@NullMarked
package org.parabb.tree.replica;

import org.jspecify.annotations.NullMarked;
