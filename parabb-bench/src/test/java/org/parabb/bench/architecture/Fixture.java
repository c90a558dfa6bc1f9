package org.parabb.bench.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/**
 * A small program to try a rule on. It is compiled during the test, so that its classes can bear
 * the product's package names without ever being on the class path.
 */
final class Fixture {
  private static final String IMPORTS =
      """
      import it.unimi.dsi.fastutil.ints.*;
      import it.unimi.dsi.fastutil.objects.*;
      import java.util.*;
      import java.util.concurrent.atomic.*;
      import java.util.function.*;
      import java.util.stream.*;
      """;

  private final Path directory;
  private final List<String> sources = new ArrayList<>();

  /** Creates an empty program in a new subdirectory of {@code parent}. */
  Fixture(Path parent) throws IOException {
    directory = Files.createTempDirectory(parent, "fixture");
  }

  /** Adds a public class, given its name below org.parabb and the source that follows the name. */
  Fixture add(String name, String declaration) throws IOException {
    int dot = name.lastIndexOf('.');
    String simpleName = name.substring(dot + 1);
    String source =
        "package org.parabb.%s; %s public class %s %s"
            .formatted(name.substring(0, dot), IMPORTS, simpleName, declaration);
    Path file = Files.createDirectory(directory.resolve(name)).resolve(simpleName + ".java");
    sources.add(Files.writeString(file, source).toString());
    return this;
  }

  /** Compiles the program and returns a description of each violation of the rule. */
  List<String> violations(ArchRule rule) {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", directory.toString()));
    arguments.addAll(sources);
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(writer, writer, arguments.toArray(String[]::new));
    assertEquals(0, status, messages::toString);
    return rule.evaluate(new ClassFileImporter().importPath(directory))
        .getFailureReport()
        .getDetails();
  }
}
