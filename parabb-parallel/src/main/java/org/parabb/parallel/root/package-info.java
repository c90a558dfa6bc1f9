/** The root's own tasks: its LP and cuts, symmetry detection and the analytic centre. */
@NullMarked
package org.parabb.parallel.root;

import org.jspecify.annotations.NullMarked;
