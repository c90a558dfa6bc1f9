/** Adaptive large-neighbourhood search: its rules, and what it learns of them. */
@NullMarked
package org.parabb.tree.lns;

import org.jspecify.annotations.NullMarked;
