/** Threads, the clock and the machine: all that may differ between two runs. */
@NullMarked
package org.parabb.parallel.runtime;

import org.jspecify.annotations.NullMarked;
