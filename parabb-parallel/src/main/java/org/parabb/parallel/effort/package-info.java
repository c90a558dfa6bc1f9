/** How many workers a round has, how long it is, and how its work is shared out. */
@NullMarked
package org.parabb.parallel.effort;

import org.jspecify.annotations.NullMarked;
