/** The deterministic searches that a solve is made of, each advancing in rounds. */
@NullMarked
package org.parabb.parallel.search;

import org.jspecify.annotations.NullMarked;
