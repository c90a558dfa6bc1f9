/** What a primal heuristic is, and what the search offers it. */
@NullMarked
package org.parabb.heuristics;

import org.jspecify.annotations.NullMarked;
