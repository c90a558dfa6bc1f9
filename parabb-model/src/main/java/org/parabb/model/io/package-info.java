/** Model files and solution files. */
@NullMarked
package org.parabb.model.io;

import org.jspecify.annotations.NullMarked;
