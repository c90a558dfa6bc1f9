package org.parabb.bench.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parabb.cuts.IndexedSeparator;
import org.parabb.cuts.Separator;

/** The built-in separators come in through the same door as a stranger's. */
class BuiltInSeparatorsTest {
  private static final ModuleFinder MODULES =
      ModuleFinder.of(
          Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
              .map(Path::of)
              .filter(entry -> entry.toString().contains("parabb-"))
              .filter(
                  entry ->
                      Files.isRegularFile(entry)
                          || Files.exists(entry.resolve("module-info.class")))
              .toArray(Path[]::new));

  @TempDir private Path directory;

  private static Stream<ModuleDescriptor> descriptors() {
    return MODULES.findAll().stream()
        .map(ModuleReference::descriptor)
        .filter(module -> module.name().startsWith("org.parabb."));
  }

  private static List<String> providers() {
    return descriptors()
        .flatMap(module -> module.provides().stream())
        .filter(provides -> provides.service().equals(Separator.class.getName()))
        .flatMap(provides -> provides.providers().stream())
        .toList();
  }

  /** A separator's own package holds its helpers, so the rule covers all of that package. */
  private static ArchRule onlyExportedApi() {
    Set<String> own =
        providers().stream()
            .map(name -> name.substring(0, name.lastIndexOf('.')))
            .collect(Collectors.toSet());
    Set<String> exported =
        descriptors()
            .flatMap(module -> module.exports().stream())
            .filter(exports -> !exports.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet());
    return Rules.rule(
        "share a package with a built-in separator",
        type -> own.contains(type.getPackageName()),
        "use of ParaBB only that package and what is exported to everyone",
        type ->
            type.getDirectDependenciesFromSelf().stream()
                .filter(
                    dependency ->
                        isHidden(
                            dependency.getTargetClass().getBaseComponentType(), type, exported))
                .map(Dependency::getDescription));
  }

  private static boolean isHidden(JavaClass target, JavaClass user, Set<String> exported) {
    return Rules.isWithin(target, "org.parabb")
        && !target.getPackageName().equals(user.getPackageName())
        && !exported.contains(target.getPackageName());
  }

  @Test
  void eachIsIndexed() throws ClassNotFoundException {
    assertTrue(providers().contains("org.parabb.cuts.rounding.GomorySeparator"));
    for (String provider : providers()) {
      assertTrue(IndexedSeparator.class.isAssignableFrom(Class.forName(provider)), provider);
    }
  }

  @Test
  void theyUseOnlyWhatIsExportedToEveryone() {
    onlyExportedApi()
        .check(
            new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/"))
                .importPackages("org.parabb.cuts"));
  }

  @Test
  void theRuleFindsAHiddenTypeAndACastToOne() throws IOException {
    assertEquals(
        List.of(),
        violationsOf(
            "{ int count(org.parabb.cuts.SeparationView view) { return view.rowCount(); } }"));
    assertFalse(violationsOf("{ org.parabb.cuts.snapshot.LpSnapshot[] snapshots; }").isEmpty());
    assertFalse(
        violationsOf(
                """
        { Object costs(org.parabb.cuts.SeparationView view) {
          return ((org.parabb.model.core.Problem) view.problem()).cost(); } }
        """)
            .isEmpty());
  }

  private List<String> violationsOf(String helper) throws IOException {
    return new Fixture(directory).add("cuts.rounding.Helper", helper).violations(onlyExportedApi());
  }
}
