/**
 * The solvers that benchmarks run in processes of their own: how to find, call and understand each.
 */
@NullMarked
package org.parabb.bench.peers;

import org.jspecify.annotations.NullMarked;
