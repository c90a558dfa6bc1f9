/** The parts that several heuristics are built from. */
@NullMarked
package org.parabb.heuristics.support;

import org.jspecify.annotations.NullMarked;
