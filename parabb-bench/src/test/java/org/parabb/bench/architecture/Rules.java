package org.parabb.bench.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Builds ArchUnit rules from functions that list what is wrong with a class. */
final class Rules {
  private Rules() {}

  /** Finds the places where a class breaks a rule. */
  interface Offences {
    /** Returns one description, with its location, for each offence. */
    Stream<String> in(JavaClass type);

    default Offences or(Offences other) {
      return type -> Stream.concat(in(type), other.in(type));
    }

    /** Exempts packages and classes, by full name, along with all that they contain. */
    default Offences outside(String... owners) {
      return type ->
          Stream.of(owners).anyMatch(owner -> isWithin(type, owner)) ? Stream.empty() : in(type);
    }
  }

  /** Returns the rule "classes that {@code which} should {@code demand}". */
  static ArchRule rule(String which, Predicate<JavaClass> scope, String demand, Offences offences) {
    ArchCondition<JavaClass> condition =
        new ArchCondition<>(demand) {
          @Override
          public void check(JavaClass type, ConditionEvents events) {
            offences
                .in(type)
                .forEach(text -> events.add(SimpleConditionEvent.violated(type, text)));
          }
        };
    return classes().that(DescribedPredicate.describe(which, scope)).should(condition);
  }

  /** Returns whether a type is the named class, is nested in it, or lies in the named package. */
  static boolean isWithin(JavaClass type, String owner) {
    return (type.getName().replace('$', '.') + ".").startsWith(owner + ".");
  }
}
