/** Immutable mixed-integer programs, their builder, and the check of a solution. */
@NullMarked
package org.parabb.model;

import org.jspecify.annotations.NullMarked;
