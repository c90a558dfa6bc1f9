/** The problem as presolve edits it in place, and the recorded operations on it. */
@NullMarked
package org.parabb.presolve.edit;

import org.jspecify.annotations.NullMarked;
