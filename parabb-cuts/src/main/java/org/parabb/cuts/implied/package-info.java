/** Cuts from what the values of binaries imply: cliques and implied bounds. */
@NullMarked
package org.parabb.cuts.implied;

import org.jspecify.annotations.NullMarked;
