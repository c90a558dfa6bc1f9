package org.parabb.bench.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the product to the rules. The other tests of this package show that each rule can fail. */
class ArchitectureTest {
  private static JavaClasses product;
  private static List<ModuleDescriptor> modules;

  @BeforeAll
  static void importProduct() throws IOException {
    product =
        new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("org.parabb");
    modules = new ArrayList<>();
    for (URL url : Collections.list(ClassLoader.getSystemResources("module-info.class"))) {
      try (InputStream in = url.openStream()) {
        modules.add(ModuleDescriptor.read(in));
      }
    }
    modules.removeIf(module -> !module.name().startsWith("org.parabb."));
  }

  @Test
  void everyModuleWithSourcesIsUnderTestAndHasADescriptor() throws IOException {
    try (Stream<Path> directories = Files.list(Path.of(".."))) {
      List<String> expected =
          directories
              .filter(directory -> Files.isDirectory(directory.resolve("src/main/java")))
              .map(directory -> "org." + directory.getFileName().toString().replace('-', '.'))
              .sorted()
              .toList();
      assertFalse(expected.isEmpty());
      assertEquals(expected, modules.stream().map(ModuleDescriptor::name).sorted().toList());
      expected.forEach(name -> assertTrue(product.containPackage(name), name));
    }
  }

  @Test
  void everyPackageIsNullMarked() {
    List<String> unmarked =
        product.stream()
            .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
            .map(type -> type.getPackageName())
            .distinct()
            .toList();
    assertEquals(List.of(), unmarked);
  }

  /** The compiler copies constants, so a class file alone does not show every dependency. */
  @Test
  void modulesRequireOnlyWhatTheirLayerAllows() {
    for (ModuleDescriptor module : modules) {
      Layer layer = Layer.owning(module.name()).orElseThrow();
      for (ModuleDescriptor.Requires requires : module.requires()) {
        assertTrue(
            Layer.owning(requires.name()).map(layer::mayUse).orElse(true),
            module.name() + " requires " + requires.name());
      }
    }
  }

  @Test
  void classesUseOnlyWhatTheirLayerAllows() {
    StructureRules.LAYERING.check(product);
  }

  @Test
  void onlyTheGateMakesSolutions() {
    assertEquals(
        Set.of("OriginalGate", "Solution"),
        product.get("org.parabb.tree.replica.Solution").getConstructorCallsToSelf().stream()
            .map(call -> call.getOriginOwner().getSimpleName())
            .collect(Collectors.toSet()));
  }

  @Test
  void onlyAWorkersAssemblyKeepsAWholeReplica() {
    assertEquals(
        Set.of("WorkerAssembly"),
        product.get("org.parabb.tree.replica.Replica").getFieldsWithTypeOfSelf().stream()
            .map(field -> field.getOwner().getSimpleName())
            .collect(Collectors.toSet()));
  }

  @Test
  void packagesFormNoCycle() {
    StructureRules.NO_PACKAGE_CYCLES.check(product);
  }

  @Test
  void theApiShowsNoThirdPartyType() {
    StructureRules.noThirdPartyTypesInApi(modules).check(product);
  }

  @Test
  void mathIsPortable() {
    DeterminismRules.PORTABLE_MATH.check(product);
  }

  @Test
  void iterationOrderIsFixed() {
    DeterminismRules.FIXED_ITERATION_ORDER.check(product);
  }

  @Test
  void noStreamIsParallel() {
    DeterminismRules.NO_PARALLEL_STREAMS.check(product);
  }

  @Test
  void randomnessIsSeeded() {
    DeterminismRules.SEEDED_RANDOMNESS.check(product);
  }

  @Test
  void noStaticIsMutable() {
    DeterminismRules.NO_MUTABLE_STATICS.check(product);
  }

  @Test
  void oneClassReadsTheClock() {
    DeterminismRules.ONE_CLOCK.check(product);
  }

  @Test
  void oneClassLoadsServices() {
    DeterminismRules.ONE_SERVICE_LOADER.check(product);
  }

  @Test
  void concurrencyIsConfinedToTheRuntime() {
    DeterminismRules.CONFINED_CONCURRENCY.check(product);
  }

  @Test
  void onlyTheRuntimeKnowsTheSizeOfTheMachine() {
    DeterminismRules.CONFINED_MACHINE_SIZE.check(product);
  }
}
