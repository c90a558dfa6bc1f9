package org.parabb.bench.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.parabb.bench.peers.Job;
import org.parabb.model.Indicator;
import org.parabb.model.Model;
import org.parabb.model.ModelBuilder;
import org.parabb.model.Sense;
import org.parabb.model.SpecialOrderedSet;

/** A model that is easy to edit. Its parts are immutable, so a copy is cheap. */
final class Draft {
  static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A column; one that is {@code semi} may also be zero. */
  record Column(double lower, double upper, double cost, boolean integer, boolean semi) {
    boolean isBinary() {
      return integer && !semi && lower == 0 && upper == 1;
    }

    boolean isBounded() {
      return Double.isFinite(lower) && Double.isFinite(upper);
    }

    /** Returns the value within the bounds that is nearest to this one. */
    double clamp(double value) {
      return Math.max(lower, Math.min(upper, value));
    }

    Column within(double newLower, double newUpper) {
      return new Column(newLower, newUpper, cost, integer, semi);
    }

    Column costing(double newCost) {
      return new Column(lower, upper, newCost, integer, semi);
    }
  }

  record Term(int column, double value) {}

  /** A row, which applies always or under a condition. */
  record Line(double lower, List<Term> terms, double upper, @Nullable Indicator condition) {
    Line {
      terms = List.copyOf(terms);
    }

    boolean isEquation() {
      return lower == upper;
    }

    Line within(double newLower, double newUpper) {
      return new Line(newLower, terms, newUpper, condition);
    }

    Line plus(Term term) {
      List<Term> longer = new ArrayList<>(terms);
      longer.add(term);
      return new Line(lower, longer, upper, condition);
    }

    /** Returns the column's coefficient, which may be zero. */
    double entry(int column) {
      return terms.stream().filter(term -> term.column() == column).mapToDouble(Term::value).sum();
    }

    boolean appliesAt(double[] point) {
      return condition == null || (point[condition.column()] > 0.5) == condition.value();
    }
  }

  /** A special ordered set of type 1 or 2, with its members in order. */
  record OrderedSet(int type, List<Integer> members) {
    /** Says whether the members beyond {@code zero} in magnitude are few and adjacent enough. */
    boolean holdsAt(double[] point, double zero) {
      int first = -1;
      for (int place = 0; place < members.size(); place++) {
        if (Math.abs(point[members.get(place)]) > zero) {
          first = first < 0 ? place : first;
          if (place - first >= type) {
            return false;
          }
        }
      }
      return true;
    }
  }

  final List<Column> columns = new ArrayList<>();
  final List<Line> rows = new ArrayList<>();
  final List<OrderedSet> sets = new ArrayList<>();
  boolean maximize;
  Reading reading = Reading.BINARY;

  Draft copy() {
    Draft copy = new Draft();
    copy.columns.addAll(columns);
    copy.rows.addAll(rows);
    copy.sets.addAll(sets);
    copy.maximize = maximize;
    copy.reading = reading;
    return copy;
  }

  /** Returns a copy whose rows and sets name their columns anew; the columns are left alone. */
  Draft renumbered(IntUnaryOperator place) {
    Draft copy = copy();
    copy.rows.replaceAll(
        row -> {
          Indicator old = row.condition();
          return new Line(
              row.lower(),
              row.terms().stream()
                  .map(term -> new Term(place.applyAsInt(term.column()), term.value()))
                  .toList(),
              row.upper(),
              old == null ? null : new Indicator(place.applyAsInt(old.column()), old.value()));
        });
    copy.sets.replaceAll(
        set -> new OrderedSet(set.type(), set.members().stream().map(place::applyAsInt).toList()));
    return copy;
  }

  int add(Column column) {
    columns.add(column);
    return columns.size() - 1;
  }

  int binary(double cost) {
    return integer(0, 1, cost);
  }

  int integer(double lower, double upper, double cost) {
    return add(new Column(lower, upper, cost, true, false));
  }

  int continuous(double lower, double upper, double cost) {
    return add(new Column(lower, upper, cost, false, false));
  }

  void row(double lower, List<Term> terms, double upper) {
    rows.add(new Line(lower, terms, upper, null));
  }

  void atMost(double upper, Term... terms) {
    row(-INFINITY, List.of(terms), upper);
  }

  /** Returns 1 if less is better, and -1 otherwise. */
  double sign() {
    return maximize ? -1 : 1;
  }

  double objective(double[] point) {
    double sum = 0;
    for (int column = 0; column < point.length; column++) {
      sum += columns.get(column).cost() * point[column];
    }
    return sum;
  }

  static double activity(List<Term> terms, double[] point) {
    double sum = 0;
    for (Term term : terms) {
      sum += term.value() * point[term.column()];
    }
    return sum;
  }

  /** Says whether there are no integers and no disjunctions. */
  boolean isLp() {
    return !hasSetsOrIndicators()
        && columns.stream().noneMatch(column -> column.integer() || column.semi());
  }

  boolean hasSetsOrIndicators() {
    return !sets.isEmpty() || rows.stream().anyMatch(row -> row.condition() != null);
  }

  /** Says whether the columns' bounds alone limit the objective. */
  boolean isPlainlyBounded() {
    return columns.stream()
        .allMatch(
            column ->
                column.cost() == 0
                    || Double.isFinite(
                        sign() * column.cost() > 0 ? column.lower() : column.upper()));
  }

  static String columnName(int column) {
    return Job.columnName(column);
  }

  Model toModel() {
    ModelBuilder builder = Model.builder().setSense(maximize ? Sense.MAXIMIZE : Sense.MINIMIZE);
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      builder.addColumn(columnName(index), column.lower(), column.upper());
      builder.setCost(index, column.cost()).setInteger(index, column.integer());
      builder.setSemiContinuous(index, column.semi());
    }
    for (int index = 0; index < rows.size(); index++) {
      Line row = rows.get(index);
      builder.addRow("r" + index, row.lower(), row.upper());
      for (Term term : row.terms()) {
        builder.addCoefficient(index, term.column(), term.value());
      }
      if (row.condition() != null) {
        builder.setIndicator(index, row.condition());
      }
    }
    for (int index = 0; index < sets.size(); index++) {
      OrderedSet set = sets.get(index);
      List<Double> weights =
          IntStream.rangeClosed(1, set.members().size()).asDoubleStream().boxed().toList();
      builder.addSpecialOrderedSet(
          new SpecialOrderedSet("s" + index, set.type(), set.members(), weights));
    }
    return builder.build();
  }
}
