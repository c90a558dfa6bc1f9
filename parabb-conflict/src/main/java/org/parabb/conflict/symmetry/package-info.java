/** A problem's symmetry, and the bounds that keep a search from visiting mirror images. */
@NullMarked
package org.parabb.conflict.symmetry;

import org.jspecify.annotations.NullMarked;
