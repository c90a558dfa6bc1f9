package org.parabb.bench.common;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** A model file and what is known of its answer. */
public record Instance(String name, Path file, Reference reference) {
  /**
   * Finds instances in a folder and below it: those named, or all if none is.
   *
   * @param solu the references; if null, the folder's only {@code .solu} file
   */
  public static List<Instance> find(Path folder, @Nullable Path solu, List<String> names)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + ": not a folder");
    }
    List<Path> files;
    try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      files = walk.filter(Files::isRegularFile).sorted().toList();
    }
    Map<String, Path> models = new TreeMap<>();
    for (Path file : files) {
      String fileName = file.getFileName().toString();
      if (fileName.endsWith(".mps") || fileName.endsWith(".mps.gz")) {
        models.putIfAbsent(fileName.substring(0, fileName.lastIndexOf(".mps")), file);
      }
    }
    if (models.isEmpty()) {
      throw new IOException(folder + ": no .mps or .mps.gz file");
    }
    Path referenceFile = solu == null ? onlySolu(folder, files) : solu;
    Map<String, Reference> references = Reference.read(referenceFile);
    List<Instance> instances = new ArrayList<>();
    for (String name : names.isEmpty() ? List.copyOf(models.keySet()) : names) {
      Path file = models.get(name);
      Reference reference = references.get(name);
      if (file == null) {
        throw new IOException(folder + ": no instance named " + name);
      }
      if (reference == null) {
        throw new IOException(
            referenceFile + ": no line for " + name + "; add '=unkn= " + name + "'");
      }
      instances.add(new Instance(name, file.toAbsolutePath(), reference));
    }
    return instances;
  }

  /** Returns a text that changes if the file or the known answer does. */
  public String signature() throws IOException {
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return String.format(
            Locale.ROOT,
            "CRC %08x, %s %s",
            checksum.getValue(),
            reference.kind(),
            Table.objective(reference.value()).digits())
        .strip();
  }

  private static Path onlySolu(Path folder, List<Path> files) throws IOException {
    List<Path> found = files.stream().filter(file -> file.toString().endsWith(".solu")).toList();
    if (found.size() != 1) {
      throw new IOException(folder + ": " + found.size() + " .solu files; name one with --solu");
    }
    return found.get(0);
  }
}
