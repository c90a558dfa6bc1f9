package org.parabb.bench.architecture;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.lang.ArchRule;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What may depend on what, and what a public signature may show. */
final class StructureRules {
  static final ArchRule LAYERING =
      Rules.rule(
          "are ours",
          type -> Rules.isWithin(type, "org.parabb"),
          "use only the modules that their Layer lists",
          StructureRules::forbiddenDependencies);

  static final ArchRule NO_PACKAGE_CYCLES =
      slices().matching("org.parabb.(**)").should().beFreeOfCycles();

  private StructureRules() {}

  /**
   * Returns the rule that the API of some modules, what they export to all, shows no library but
   * JGraphT's {@code Graph}, and that only in the conflict module.
   */
  static ArchRule noThirdPartyTypesInApi(Collection<ModuleDescriptor> modules) {
    Set<String> exported =
        modules.stream()
            .flatMap(module -> module.exports().stream())
            .filter(exports -> !exports.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet());
    return Rules.rule(
        "are ours",
        type -> Rules.isWithin(type, "org.parabb"),
        "show no third-party type in an exported signature",
        type ->
            exported.contains(type.getPackageName()) && isReachable(type)
                ? thirdPartyTypesShown(type)
                : Stream.empty());
  }

  private static Stream<String> forbiddenDependencies(JavaClass type) {
    Optional<Layer> layer = Layer.owning(type.getPackageName());
    if (layer.isEmpty()) {
      return Stream.of(type.getName() + " belongs to no module");
    }
    return type.getDirectDependenciesFromSelf().stream()
        .filter(
            dependency ->
                Layer.owning(dependency.getTargetClass().getPackageName())
                    .filter(target -> !layer.get().mayUse(target))
                    .isPresent())
        .map(Dependency::getDescription);
  }

  private static Stream<String> thirdPartyTypesShown(JavaClass type) {
    List<JavaType> header = new ArrayList<>(type.getTypeParameters());
    header.addAll(type.getInterfaces());
    header.addAll(type.getAllRawInterfaces());
    header.addAll(type.getAllRawSuperclasses());
    type.getSuperclass().ifPresent(header::add);
    Stream<String> inHeader =
        header.stream()
            .flatMap(part -> thirdParty(type, type.getName(), part.getAllInvolvedRawTypes()));
    Stream<String> inMembers =
        type.getAllMembers().stream()
            .filter(StructureRules::isVisible)
            .flatMap(member -> thirdParty(type, member.getFullName(), signatureTypes(member)));
    return Stream.concat(inHeader, inMembers);
  }

  private static Set<JavaClass> signatureTypes(JavaMember member) {
    Set<JavaClass> types = new HashSet<>(member.getAllInvolvedRawTypes());
    if (member instanceof JavaCodeUnit code) {
      types.addAll(code.getExceptionTypes());
    }
    return types;
  }

  private static Stream<String> thirdParty(JavaClass owner, String place, Set<JavaClass> types) {
    return types.stream()
        .map(JavaClass::getBaseComponentType)
        .filter(type -> !type.isPrimitive())
        .filter(type -> !Rules.isWithin(type, "java") && !Rules.isWithin(type, "org.parabb"))
        .filter(
            type ->
                !(type.getName().equals("org.jgrapht.Graph")
                    && Rules.isWithin(owner, "org.parabb.conflict")))
        .map(type -> place + " shows " + type.getName());
  }

  private static boolean isReachable(JavaClass type) {
    return isVisible(type)
        && type.getEnclosingClass().map(StructureRules::isReachable).orElse(true);
  }

  private static boolean isVisible(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }
}
