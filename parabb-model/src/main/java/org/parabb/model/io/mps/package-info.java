/** Reads and writes the MPS format. */
@NullMarked
package org.parabb.model.io.mps;

import org.jspecify.annotations.NullMarked;
