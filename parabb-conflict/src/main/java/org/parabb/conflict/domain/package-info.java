/** The bounds of a subproblem, the trail that led to them, and their propagation. */
@NullMarked
package org.parabb.conflict.domain;

import org.jspecify.annotations.NullMarked;
