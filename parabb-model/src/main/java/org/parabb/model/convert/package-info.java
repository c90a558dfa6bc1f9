/** Conversions that the modules share: a model to a problem, a number to text. */
@NullMarked
package org.parabb.model.convert;

import org.jspecify.annotations.NullMarked;
