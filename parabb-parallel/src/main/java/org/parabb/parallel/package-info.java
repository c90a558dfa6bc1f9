/** The solver that users call, with its options and results. */
@NullMarked
package org.parabb.parallel;

import org.jspecify.annotations.NullMarked;
