/** Strengthens a model by rounds of cuts on its LP relaxation, with no tree. */
@NullMarked
package org.parabb.cuts.loop;

import org.jspecify.annotations.NullMarked;
