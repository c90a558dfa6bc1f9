/** What the binaries imply: cliques, implied bounds and variable bounds. */
@NullMarked
package org.parabb.conflict.clique;

import org.jspecify.annotations.NullMarked;
