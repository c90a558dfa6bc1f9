package org.parabb.bench.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructureRulesTest {
  private static final ArchRule CLEAN_API =
      StructureRules.noThirdPartyTypesInApi(
          List.of(
              ModuleDescriptor.newModule("org.parabb.lp")
                  .exports("org.parabb.lp")
                  .exports("org.parabb.lp.core", Set.of("org.parabb.tree"))
                  .build(),
              ModuleDescriptor.newModule("org.parabb.conflict")
                  .exports("org.parabb.conflict")
                  .build()));

  @TempDir private Path directory;

  @ParameterizedTest
  @CsvSource({
    "lp, model, true",
    "tree.node, cuts.pool, true",
    "bench, cli, true",
    "model, lp, false",
    "presolve, lp, false",
    "heuristics.dive, tree, false",
    "tree, presolve, false",
    "parallel, cli, false"
  })
  void aModuleMayUseOnlyThoseListedForIt(String user, String used, boolean allowed)
      throws IOException {
    Fixture fixture =
        new Fixture(directory)
            .add(user + ".User", "{ org.parabb." + used + ".Used used; }")
            .add(used + ".Used", "{}");
    assertEquals(allowed, fixture.violations(StructureRules.LAYERING).isEmpty());
  }

  @Test
  void aClassOutsideEveryModuleIsRefused() throws IOException {
    assertEquals(
        List.of("org.parabb.lpx.Stray belongs to no module"),
        new Fixture(directory).add("lpx.Stray", "{}").violations(StructureRules.LAYERING));
  }

  @Test
  void aCycleWithinOneModuleIsRefused() throws IOException {
    Fixture fixture =
        new Fixture(directory)
            .add("lp.Simplex", "{ org.parabb.lp.lu.Factor factor; }")
            .add("lp.lu.Factor", "{ org.parabb.lp.Simplex simplex; }");
    assertEquals(1, fixture.violations(StructureRules.NO_PACKAGE_CYCLES).size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ public IntList field; }",
        "{ public Api(IntList parameter) {} }",
        "{ protected IntList[] array() { return null; } }",
        "{ public void wildcard(List<? extends IntList> lists) {} }",
        "{ public <T extends IntList> void bounded() {} }",
        "{ public void run() throws org.opentest4j.TestAbortedException {} }",
        "{ public interface Nested { IntList get(); } }",
        "<T extends IntList> {}",
        "extends IntArrayList {}",
        "extends ArrayList<IntList> {}",
        "extends Base {} class Base { public IntList inherited; }"
      })
  void aThirdPartyTypeInAnExportedSignatureIsRefused(String declaration) throws IOException {
    assertNotEquals(
        List.of(), new Fixture(directory).add("lp.Api", declaration).violations(CLEAN_API));
  }

  @ParameterizedTest
  @CsvSource({
    "conflict.Api, 'org.jgrapht.Graph<String, String>', 0",
    "conflict.Api, 'org.jgrapht.Graph<String, org.jgrapht.graph.DefaultEdge>', 1",
    "conflict.Api, IntList, 1",
    "lp.Api, 'org.jgrapht.Graph<String, String>', 1"
  })
  void onlyTheConflictModuleMayShowAGraph(String name, String type, int violations)
      throws IOException {
    Fixture fixture = new Fixture(directory).add(name, "{ public " + type + " shown; }");
    assertEquals(violations, fixture.violations(CLEAN_API).size());
  }

  @Test
  void aThirdPartyTypeThatUsersCannotSeeIsAccepted() throws IOException {
    Fixture fixture =
        new Fixture(directory)
            .add("lp.Api", "{ IntList hidden; public int[] open; class In { public IntList x; } }")
            .add("lp.core.ForSiblings", "{ public IntList shared; }");
    assertEquals(List.of(), fixture.violations(CLEAN_API));
  }
}
