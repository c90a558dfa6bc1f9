package org.parabb.bench.study;

import java.io.IOException;
import java.util.List;
import org.parabb.bench.common.Instance;
import org.parabb.bench.common.Table;

/** One kind of benchmark. It takes the instances one by one, and has tables after each. */
interface Study {
  /** Runs this study's solves of an instance. */
  void measure(Instance instance) throws IOException;

  /** Returns the tables of the instances so far. */
  List<Table> tables();
}
