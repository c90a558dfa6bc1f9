/** What the subcommands of {@code parabb bench} share: their base class and common options. */
@NullMarked
package org.parabb.bench.command;

import org.jspecify.annotations.NullMarked;
