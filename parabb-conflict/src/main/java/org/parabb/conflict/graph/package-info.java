/** What the JGraphT views of this module have in common. */
@NullMarked
package org.parabb.conflict.graph;

import org.jspecify.annotations.NullMarked;
