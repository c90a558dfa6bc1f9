/** Writes what a format cannot hold in a form that other solvers read, and restores it. */
@NullMarked
package org.parabb.model.io.portable;

import org.jspecify.annotations.NullMarked;
