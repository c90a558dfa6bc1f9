/** Propagation, the explanation of its failures, cliques and implications. */
@NullMarked
package org.parabb.conflict;

import org.jspecify.annotations.NullMarked;
