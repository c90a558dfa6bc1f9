/** What the search offers the built-in heuristics beyond the public context. */
@NullMarked
package org.parabb.heuristics.engine;

import org.jspecify.annotations.NullMarked;
