/** Benchmarks of whole solves: speed-up, projections to more threads, ablation and calibration. */
@NullMarked
package org.parabb.bench;

import org.jspecify.annotations.NullMarked;
