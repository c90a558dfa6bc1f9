package org.parabb.bench.architecture;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The built-in heuristics and the built-in branching rule use only what a user's can: the packages
 * that are exported to everyone. The heuristics may also use their own helpers, in packages of
 * their module that no other module can see.
 */
class HeuristicDoorTest {
  private static final String HEURISTICS = "org.parabb.heuristics";
  private static final String RELIABILITY = "org.parabb.tree.branch.ReliabilityBranching";

  private static List<ModuleDescriptor> productModules() throws IOException {
    List<ModuleDescriptor> modules = new ArrayList<>();
    for (URL url : Collections.list(ClassLoader.getSystemResources("module-info.class"))) {
      try (InputStream in = url.openStream()) {
        modules.add(ModuleDescriptor.read(in));
      }
    }
    modules.removeIf(module -> !module.name().startsWith("org.parabb."));
    return modules;
  }

  private static Stream<ModuleDescriptor.Exports> exportsOf(
      List<ModuleDescriptor> modules, String packageName) {
    return modules.stream()
        .flatMap(module -> module.exports().stream())
        .filter(exports -> exports.source().equals(packageName));
  }

  private static boolean isHeuristicsOwn(List<ModuleDescriptor> modules, String packageName) {
    return packageName.startsWith(HEURISTICS + ".")
        && exportsOf(modules, packageName).findAny().isEmpty();
  }

  private static boolean isPlugin(List<ModuleDescriptor> modules, JavaClass type) {
    return isHeuristicsOwn(modules, type.getPackageName()) || Rules.isWithin(type, RELIABILITY);
  }

  private static ArchRule oneDoor(List<ModuleDescriptor> modules) {
    return Rules.rule(
        "are built-in heuristics, their helpers or reliability branching",
        type -> isPlugin(modules, type),
        "use only exported packages",
        type ->
            type.getDirectDependenciesFromSelf().stream()
                .filter(
                    dependency ->
                        isHidden(modules, dependency.getTargetClass().getBaseComponentType()))
                .map(Dependency::getDescription));
  }

  private static boolean isHidden(List<ModuleDescriptor> modules, JavaClass type) {
    return Rules.isWithin(type, "org.parabb")
        && !isPlugin(modules, type)
        && exportsOf(modules, type.getPackageName())
            .allMatch(ModuleDescriptor.Exports::isQualified);
  }

  @Test
  void theBuiltInsUseOnlyWhatIsExported() throws IOException {
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages(HEURISTICS, "org.parabb.tree.branch");
    assertTrue(classes.contain(RELIABILITY));
    oneDoor(productModules()).check(classes);
  }

  @Test
  void theRuleCoversEveryBuiltInHeuristic() throws IOException {
    List<ModuleDescriptor> modules = productModules();
    List<String> providers =
        modules.stream()
            .flatMap(module -> module.provides().stream())
            .filter(provides -> provides.service().equals(HEURISTICS + ".Heuristic"))
            .flatMap(provides -> provides.providers().stream())
            .toList();
    assertFalse(providers.isEmpty());
    for (String provider : providers) {
      assertTrue(
          isHeuristicsOwn(modules, provider.substring(0, provider.lastIndexOf('.'))), provider);
    }
  }

  @Test
  void aHiddenClassIsFoundEvenBehindAHelper(@TempDir Path directory) throws IOException {
    ModuleDescriptor module =
        ModuleDescriptor.newModule(HEURISTICS)
            .exports(HEURISTICS + ".open")
            .exports(HEURISTICS + ".engine", Set.of("org.parabb.tree"))
            .build();
    List<String> violations =
        new Fixture(directory)
            .add("heuristics.open.View", "{}")
            .add("heuristics.engine.Secret", "{}")
            .add("lp.inner.Tableau", "{}")
            .add(
                "heuristics.own.Honest",
                "{ org.parabb.heuristics.open.View view; Helper helper; IntArrayList list; }")
            .add("heuristics.own.Helper", "{ org.parabb.heuristics.engine.Secret secret; }")
            .add("tree.branch.ReliabilityBranching", "{ org.parabb.lp.inner.Tableau[] tableaus; }")
            .violations(oneDoor(List.of(module)));
    assertFalse(
        violations.stream().anyMatch(text -> text.contains("Honest")), violations.toString());
    assertTrue(violations.stream().anyMatch(text -> text.contains("Helper.secret")));
    assertTrue(
        violations.stream().anyMatch(text -> text.contains("ReliabilityBranching.tableaus")));
  }
}
