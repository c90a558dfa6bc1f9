/** Propagation, explanations and cliques in a model's own variables and rows. */
@NullMarked
package org.parabb.conflict.propagation;

import org.jspecify.annotations.NullMarked;
