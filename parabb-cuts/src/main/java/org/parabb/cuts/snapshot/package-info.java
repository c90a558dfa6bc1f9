/** An LP solution, kept for the separators while the LP goes on. */
@NullMarked
package org.parabb.cuts.snapshot;

import org.jspecify.annotations.NullMarked;
