/** The parts of a model that the readers of both formats gather in one way. */
@NullMarked
package org.parabb.model.io.common;

import org.jspecify.annotations.NullMarked;
