package org.parabb.bench.compare;

/** An instance in one order and with one seed: what each solver gets once. */
record Heat(String instance, int permutation, int seed) {
  @Override
  public String toString() {
    return instance + ", permutation " + permutation + ", seed " + seed;
  }
}
