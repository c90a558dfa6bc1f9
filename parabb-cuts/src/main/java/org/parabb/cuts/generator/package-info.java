/**
 * Turns a combination of LP rows into a cut: bound substitution, mixed-integer rounding, lifted
 * covers, flow covers and mixing, then back-substitution and safe numerics.
 */
@NullMarked
package org.parabb.cuts.generator;

import org.jspecify.annotations.NullMarked;
