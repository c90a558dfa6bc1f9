package org.parabb.bench.compare;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Notices a new build of ParaBB. The launcher builds whenever a source has changed, so an edit
 * during a comparison would put a build into a solve's time, record the new solver under the old
 * version, and take away the jar that hosts the peers' libraries.
 */
final class BuildWatch {
  private final List<File> jars;
  private final List<Long> dates;

  BuildWatch(String classPath) {
    jars =
        Arrays.stream(classPath.split(File.pathSeparator, -1))
            .map(File::new)
            .filter(File::isFile)
            .toList();
    dates = dates();
  }

  void requireSameBuild() throws IOException {
    if (!dates.equals(dates())) {
      throw new IOException(
          "ParaBB was rebuilt during the comparison, so the last solve does not count; give the command again");
    }
  }

  private List<Long> dates() {
    return jars.stream().map(File::lastModified).toList();
  }
}
