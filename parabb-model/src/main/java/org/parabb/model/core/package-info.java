/** What the solver modules share and users do not need: raw arrays, tolerances and counted work. */
@NullMarked
package org.parabb.model.core;

import org.jspecify.annotations.NullMarked;
