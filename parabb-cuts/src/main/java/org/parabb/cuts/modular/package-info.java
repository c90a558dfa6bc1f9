/** Chvatal-Gomory cuts whose multipliers are found by elimination modulo a prime. */
@NullMarked
package org.parabb.cuts.modular;

import org.jspecify.annotations.NullMarked;
