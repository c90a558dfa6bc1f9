/** Reads and writes solutions in MIPLIB's format. */
@NullMarked
package org.parabb.model.io.solution;

import org.jspecify.annotations.NullMarked;
