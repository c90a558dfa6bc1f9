/** Cuts from the flow networks that a problem contains. */
@NullMarked
package org.parabb.cuts.network;

import org.jspecify.annotations.NullMarked;
