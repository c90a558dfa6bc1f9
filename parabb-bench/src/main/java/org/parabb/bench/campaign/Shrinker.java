package org.parabb.bench.campaign;

import static org.parabb.bench.campaign.Draft.INFINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.parabb.bench.campaign.Draft.Column;
import org.parabb.bench.campaign.Draft.Line;
import org.parabb.bench.campaign.Draft.OrderedSet;
import org.parabb.bench.campaign.Draft.Term;

/**
 * Makes a failing model smaller, one edit at a time, for as long as it fails in the same way.
 *
 * <p>The witness that convicts the solver goes along: a column or an entry that is removed leaves
 * its share at the witness in the sides of its rows. It is checked anew after each edit, so an edit
 * that rounds it out of the model convicts nobody.
 */
final class Shrinker {
  /** A count, unlike a time, gives the same small model on every machine. */
  private static final int MOST_ATTEMPTS = 2000;

  private Failure smallest;
  private int attempts;

  private Shrinker(Failure failure) {
    smallest = failure;
  }

  static Failure shrink(Failure failure) {
    Shrinker shrinker = new Shrinker(failure);
    Failure before;
    do {
      before = shrinker.smallest;
      shrinker.pass();
    } while (!shrinker.smallest.equals(before));
    return shrinker.smallest;
  }

  private void pass() {
    Setting setting = smallest.setting();
    if (setting.eagerRestarts() || setting.crowded()) {
      attempt(draft(), setting.stressed(false, false), smallest.witness());
    }
    downFrom(draft().sets.size(), set -> edit(copy -> copy.sets.remove(set)));
    downFrom(draft().rows.size(), row -> edit(copy -> copy.rows.remove(row)));
    downFrom(draft().columns.size(), this::removeColumn);
    downFrom(draft().columns.size(), this::simplifyColumn);
    downFrom(draft().rows.size(), this::simplifyRow);
  }

  private static void downFrom(int count, IntConsumer step) {
    for (int index = count - 1; index >= 0; index--) {
      step.accept(index);
    }
  }

  private void removeColumn(int column) {
    double[] point = point();
    Draft copy = draft().copy();
    copy.columns.remove(column);
    copy.rows.removeIf(row -> isSwitchedBy(row, column) && !row.appliesAt(point));
    copy.rows.replaceAll(
        row -> withEntry(isSwitchedBy(row, column) ? unconditional(row) : row, column, 0, point));
    copy.sets.replaceAll(
        set ->
            new OrderedSet(
                set.type(), set.members().stream().filter(member -> member != column).toList()));
    copy.sets.removeIf(set -> set.members().size() <= set.type());
    double[] rest =
        IntStream.range(0, point.length)
            .filter(index -> index != column)
            .mapToDouble(index -> point[index])
            .toArray();
    attempt(
        copy.renumbered(index -> index > column ? index - 1 : index),
        smallest.setting(),
        smallest.witness().map(old -> rest));
  }

  private void simplifyColumn(int index) {
    List<UnaryOperator<Column>> edits =
        List.of(
            column -> column.costing(0),
            column -> column.costing(Math.signum(column.cost())),
            column -> column.costing(rounded(column.cost())),
            column -> column.within(rounded(column.lower()), rounded(column.upper())),
            column ->
                new Column(column.lower(), column.upper(), column.cost(), column.integer(), false));
    for (UnaryOperator<Column> change : edits) {
      edit(copy -> copy.columns.set(index, change.apply(copy.columns.get(index))));
    }
  }

  private void simplifyRow(int index) {
    editRow(index, Shrinker::unconditional);
    for (Term term : draft().rows.get(index).terms()) {
      for (double value : new double[] {0, Math.signum(term.value()), rounded(term.value())}) {
        if (value == term.value()
            || editRow(index, row -> withEntry(row, term.column(), value, point()))) {
          break;
        }
      }
    }
    editRow(index, row -> new Line(-INFINITY, row.terms(), row.upper(), row.condition()));
    editRow(index, row -> new Line(row.lower(), row.terms(), INFINITY, row.condition()));
    editRow(
        index,
        row -> new Line(rounded(row.lower()), row.terms(), rounded(row.upper()), row.condition()));
  }

  /** Changes a coefficient, and moves the sides so that the point keeps its slack. */
  private Line withEntry(Line row, int column, double value, double[] point) {
    List<Term> terms = new ArrayList<>();
    Reading reading = draft().reading;
    BigDecimal shift = BigDecimal.ZERO;
    for (Term term : row.terms()) {
      if (term.column() != column) {
        terms.add(term);
      } else {
        shift =
            reading
                .of(value)
                .subtract(reading.of(term.value()))
                .multiply(reading.of(point[column]));
        if (value != 0) {
          terms.add(new Term(column, value));
        }
      }
    }
    return new Line(
        reading.shifted(row.lower(), shift),
        terms,
        reading.shifted(row.upper(), shift),
        row.condition());
  }

  private static boolean isSwitchedBy(Line row, int column) {
    return row.condition() != null && row.condition().column() == column;
  }

  private static Line unconditional(Line row) {
    return new Line(row.lower(), row.terms(), row.upper(), null);
  }

  /** Rounds to two significant digits. */
  private static double rounded(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(2)).doubleValue()
        : value;
  }

  private Draft draft() {
    return smallest.draft();
  }

  /** Returns the witness or, failing that, the point of the columns' bounds nearest to zero. */
  private double[] point() {
    return smallest
        .witness()
        .orElseGet(() -> draft().columns.stream().mapToDouble(column -> column.clamp(0)).toArray());
  }

  private boolean editRow(int index, UnaryOperator<Line> change) {
    return edit(copy -> copy.rows.set(index, change.apply(copy.rows.get(index))));
  }

  private boolean edit(Consumer<Draft> change) {
    Draft copy = draft().copy();
    change.accept(copy);
    boolean same =
        copy.columns.equals(draft().columns)
            && copy.rows.equals(draft().rows)
            && copy.sets.equals(draft().sets);
    return !same && attempt(copy, smallest.setting(), smallest.witness());
  }

  private boolean attempt(Draft draft, Setting setting, Optional<double[]> point) {
    Optional<double[]> witness = point.flatMap(values -> ExactCheck.witness(draft, values));
    if (witness.isPresent() != point.isPresent() || ++attempts > MOST_ATTEMPTS) {
      return false;
    }
    Judge judge = new Judge(draft, witness);
    Optional<Fault> fault =
        smallest
            .subject()
            .fault(judge, setting)
            .filter(found -> found.kind() == smallest.fault().kind() && Fairness.holds(draft));
    fault.ifPresent(
        found ->
            smallest = new Failure(smallest.subject(), draft, setting, judge.witness(), found));
    return fault.isPresent();
  }
}
