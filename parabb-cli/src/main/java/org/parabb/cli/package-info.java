/** The {@code parabb} command: its arguments, its log and its output files. */
@NullMarked
package org.parabb.cli;

import org.jspecify.annotations.NullMarked;
