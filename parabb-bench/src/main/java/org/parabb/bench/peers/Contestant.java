package org.parabb.bench.peers;

import java.util.Locale;

/** The solvers that can be compared. */
public enum Contestant {
  PARABB("ParaBB"),
  HIGHS("HiGHS"),
  SCIP("SCIP"),
  CBC("CBC"),
  OJALGO("ojAlgo");

  private final String label;

  Contestant(String label) {
    this.label = label;
  }

  /** Returns the name in tables. */
  public String label() {
    return label;
  }

  /** Returns the name in options and in the journal, which is also that of its executable. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Says what to do if the solver is missing or does not start. */
  public String remedy() {
    String fetch = "let mvn fetch it (see parabb-bench/target/peers/maven.log if that fails)";
    return switch (this) {
      case PARABB -> "run ./parabb --version to see why";
      case HIGHS, SCIP -> "put a working " + id() + " on the PATH, or have none there and " + fetch;
      case CBC -> "put a working cbc on the PATH; on Debian, apt-get install coinor-cbc";
      case OJALGO -> fetch;
    };
  }
}
