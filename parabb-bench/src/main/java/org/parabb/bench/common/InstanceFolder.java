package org.parabb.bench.common;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The models and {@code .solu} files in a folder and below it, as in a download of MIPLIB. */
public final class InstanceFolder {
  private static final Pattern SUFFIX = Pattern.compile("\\.mps(\\.gz)?\\z");

  private final Path folder;
  private final Map<String, Path> models = new TreeMap<>();
  private final List<Path> soluFiles = new ArrayList<>();

  public InstanceFolder(Path folder) throws IOException {
    this.folder = folder;
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + ": not a folder");
    }
    for (Path file : filesBelow(folder)) {
      String fileName = file.getFileName().toString();
      if (SUFFIX.matcher(fileName).find()) {
        models.putIfAbsent(stem(fileName), file);
      } else if (fileName.endsWith(".solu")) {
        soluFiles.add(file);
      }
    }
    if (models.isEmpty()) {
      throw new IOException(folder + ": no .mps or .mps.gz file");
    }
  }

  /**
   * Returns the instances named, each once, or all if none is. A name may have its file's suffix,
   * as in MIPLIB's lists.
   *
   * @param solu the references; if null, the folder's only {@code .solu} file
   */
  public List<Instance> instances(List<String> names, @Nullable Path solu) throws IOException {
    Path referenceFile = solu == null ? onlySolu() : solu;
    Map<String, Reference> references = Reference.read(referenceFile);
    Collection<String> wanted =
        names.isEmpty()
            ? models.keySet()
            : names.stream().map(InstanceFolder::stem).distinct().toList();
    List<Instance> instances = new ArrayList<>();
    for (String name : wanted) {
      Path file = models.get(name);
      Reference reference = references.get(name);
      if (file == null) {
        throw new IOException(folder + ": no instance named " + name);
      }
      if (name.chars().anyMatch(Character::isWhitespace)) {
        throw new IOException(file + ": a .solu file cannot hold a name with a blank; rename it");
      }
      if (reference == null) {
        throw new IOException(
            referenceFile + ": no line for " + name + "; add '=unkn= " + name + "'");
      }
      instances.add(new Instance(name, file.toAbsolutePath(), reference));
    }
    return instances;
  }

  private static String stem(String fileName) {
    return SUFFIX.matcher(fileName).replaceFirst("");
  }

  private Path onlySolu() throws IOException {
    if (soluFiles.size() != 1) {
      throw new IOException(
          folder + ": " + soluFiles.size() + " .solu files; name one with --solu");
    }
    return soluFiles.get(0);
  }

  private static SortedSet<Path> filesBelow(Path folder) throws IOException {
    SortedSet<Path> files = new TreeSet<>();
    Files.walkFileTree(
        folder,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure)
              throws IOException {
            // A link back to a folder above leads to nothing new.
            if (failure instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw failure;
          }
        });
    return files;
  }
}
