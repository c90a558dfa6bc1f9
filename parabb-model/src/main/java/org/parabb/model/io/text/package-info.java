/** Bytes, lines, names and numbers of any format, and the limits on them. */
@NullMarked
package org.parabb.model.io.text;

import org.jspecify.annotations.NullMarked;
