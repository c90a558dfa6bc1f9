/** The studies of ParaBB alone: scaling, ablation, calibration and overshoot. */
@NullMarked
package org.parabb.bench.study;

import org.jspecify.annotations.NullMarked;
