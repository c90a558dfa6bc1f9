/** What runs heuristics: their view, and what it asks of the search behind it. */
@NullMarked
package org.parabb.heuristics.engine;

import org.jspecify.annotations.NullMarked;
