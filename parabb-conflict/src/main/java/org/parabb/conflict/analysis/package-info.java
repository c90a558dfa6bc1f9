/** Learning from failures: conflict analysis, dual proofs, and the pools that propagate both. */
@NullMarked
package org.parabb.conflict.analysis;

import org.jspecify.annotations.NullMarked;
