package org.parabb.bench.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.parabb.bench.common.Instance;
import org.parabb.bench.common.InstanceFolder;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that choose instances and their known answers. */
public final class InstanceOptions {
  @Parameters(
      index = "0",
      paramLabel = "FOLDER",
      description = "Holds the MPS files, at any depth.")
  Path folder = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "NAME",
      description = "The instances; @FILE reads their names. Default: all.")
  List<String> names = new ArrayList<>();

  @Option(names = "--solu", paramLabel = "FILE", description = "Default: the folder's .solu file.")
  @Nullable Path solu;

  public List<Instance> find() throws IOException {
    return new InstanceFolder(folder).instances(names, solu);
  }
}
