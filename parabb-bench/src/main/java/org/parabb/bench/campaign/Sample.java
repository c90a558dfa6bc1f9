package org.parabb.bench.campaign;

import java.util.Optional;

/**
 * A generated model.
 *
 * @param planted a point that satisfies it exactly, if its generator knows one
 */
record Sample(Draft draft, Optional<double[]> planted) {}
