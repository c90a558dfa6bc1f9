/** The record of what presolve did, which maps points and rows between the two problems. */
@NullMarked
package org.parabb.presolve.postsolve;

import org.jspecify.annotations.NullMarked;
