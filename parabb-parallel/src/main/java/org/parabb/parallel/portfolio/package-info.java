/**
 * The workers that fill the width which the search proper leaves, and the solutions that they
 * share.
 */
@NullMarked
package org.parabb.parallel.portfolio;

import org.jspecify.annotations.NullMarked;
