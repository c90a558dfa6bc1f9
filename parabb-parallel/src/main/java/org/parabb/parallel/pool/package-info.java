/** The workers as the master knows them, and the running of their turns. */
@NullMarked
package org.parabb.parallel.pool;

import org.jspecify.annotations.NullMarked;
