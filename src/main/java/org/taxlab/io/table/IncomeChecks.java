package org.taxlab.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.taxlab.io.NumberText;
import org.taxlab.model.Problem;

/**
 * Holds the incomes that were read against the rest of the table. Where the table contradicts a
 * guess, the user is asked; where it contradicts the user, the user is warned.
 */
final class IncomeChecks {
  /** Published figures are rounded, often to three digits. */
  private static final double ROUNDING = 0.02;

  private static final double LEAST_INCOME = 100;

  private final Header header;
  private final Figures figures;
  private final SheetNumbers numbers;
  private final Choices choices;
  private final Notes notes;

  IncomeChecks(Header header, ClassReader reader, Choices choices, Notes notes) {
    this.header = header;
    this.figures = reader.figures();
    this.numbers = reader.numbers();
    this.choices = choices;
    this.notes = notes;
  }

  void run(Map<Integer, Span> bounds) {
    boolean bounded = fitBounds(bounds);
    boolean twinned = matchTheirTwin();
    if (!bounded && !twinned) {
      checkBasis();
    }
    Wording wording = header.heading(figures.income()).wording();
    if (wording.has("median")) {
      notes.warn("The incomes are medians. The model needs means, which are mostly higher.");
    } else if (header
            .heading(figures.income())
            .is(Heading.Kind.LOWER_BOUND, Heading.Kind.UPPER_BOUND)
        || wording.has("threshold cut cutoff split point points")) {
      notes.warn(
          "The incomes look like bounds between classes. The model needs each class's mean.");
    }
    if (header.heading(figures.income()).isPartOfIncome()
        && !choices.has(Setting.INCOME)
        && !choices.has(Setting.TOTAL_INCOME)) {
      notes.warn("By their header, the incomes are only a part of what people earn.");
    }
    if (wording.has("after net")) {
      notes.add(
          "The incomes are net, by their header; the model taxes them as if they were gross.");
    }
    if (wording.has("week weekly month monthly monat monatlich mensuel")) {
      notes.warn("The incomes are for a week or a month, and were not made yearly.");
    }
  }

  /** Whether there are brackets, and each class's income lies in its own. */
  private boolean fitBounds(Map<Integer, Span> bounds) {
    if (bounds.size() < 2) {
      return false;
    }
    List<Integer> outside = outside(bounds, figures::perHead);
    if (outside.isEmpty()) {
      notes.add("Checked: each income lies within its class's bounds.");
      return true;
    }
    Problem problem = problem("outside the classes' bounds in " + header.places().rows(outside));
    for (Unit unit : Unit.OF_AMOUNTS) {
      if (outside(bounds, i -> figures.perHead(i) / figures.scale() * unit.factor()).isEmpty()) {
        doubt(
            problem,
            Units.answer(Setting.INCOME_UNIT, unit),
            "They would fit if read "
                + (unit == Unit.ONES ? "as written" : "in " + Choices.text(unit)));
        return true;
      }
    }
    for (Unit unit : figures.counted() ? Unit.OF_AMOUNTS : List.<Unit>of()) {
      if (outside(bounds, i -> otherBasis(i) / figures.scale() * unit.factor()).isEmpty()) {
        doubtBasis(problem);
        return true;
      }
    }
    notes.warn(
        "The incomes lie outside the classes' bounds in %s. Check that the bounds are of this income.",
        header.places().rows(outside));
    return false;
  }

  private List<Integer> outside(Map<Integer, Span> bounds, IntToDoubleFunction income) {
    return figures
        .indices()
        .filter(
            i -> {
              Span span = bounds.get(figures.rows().get(i));
              double slack = ROUNDING + countRounding(i);
              return span != null
                  && (income.applyAsDouble(i) < span.low() * (1 - slack)
                      || income.applyAsDouble(i) > span.high() * (1 + slack));
            })
        .mapToObj(figures.rows()::get)
        .toList();
  }

  /** Whether the table has both the mean and the sum of this income, and the counts link them. */
  private boolean matchTheirTwin() {
    Kinship kinship = new Kinship(header);
    Column count = figures.count();
    Optional<Column> twin =
        header.columnsOf(Heading.Kind.INCOME).stream()
            .filter(c -> kinship.areMeanAndSum(c, figures.income()))
            .findFirst();
    Optional<double[]> found = twin.flatMap(numbers::readIfWhole);
    if (count == null
        || !figures.counted()
        || found.isEmpty()
        || figures.total() != header.heading(figures.income()).saysTotal()) {
      return false;
    }
    double[] other = found.get();
    double[] ratios =
        figures
            .indices()
            .mapToDouble(
                i ->
                    figures.perHead(i)
                        / (figures.total() ? other[i] : other[i] / figures.weights()[i]))
            .toArray();
    double power = Math.pow(1000, Math.rint(Math.log10(ratios[0]) / 3));
    String twinName = header.name(twin.orElseThrow());
    if (figures
        .indices()
        .anyMatch(
            i ->
                !(Math.abs(ratios[i] / power - 1)
                    <= ROUNDING
                        + countRounding(i)
                        + 0.5 / other[i]
                        + 0.5 / figures.amounts()[i]))) {
      notes.warn(
          "The counts in %s do not link the incomes to %s. They may count other people.",
          header.name(count), twinName);
      return false;
    }
    if (figures.total() && power != 1 && other[other.length / 2] >= 1000) {
      for (Unit unit : Unit.OF_AMOUNTS) {
        if (Population.close(figures.scale() / power, unit.factor())) {
          doubt(
              problem("at odds with the means in " + twinName),
              Units.answer(Setting.INCOME_UNIT, unit),
              "They would agree if read in " + Choices.text(unit));
          return true;
        }
      }
      notes.warn("The incomes are at odds with the means in %s. Check the units.", twinName);
      return true;
    }
    notes.add("Checked: the incomes and counts agree with %s.", twinName);
    return true;
  }

  /** With nothing to hold them against, only their size and order tell totals from means. */
  private void checkBasis() {
    Heading heading = header.heading(figures.income());
    if (!figures.counted()
        || heading.saysAverage()
        || Arrays.stream(figures.weights()).sum() <= 101) {
      return;
    }
    double least = figures.indices().mapToDouble(figures::perHead).min().orElseThrow();
    double leastOther = figures.indices().mapToDouble(this::otherBasis).min().orElseThrow();
    if (figures.total() && least < LEAST_INCOME) {
      if (isOrdered(this::otherBasis) && figures.scale() == 1) {
        doubtBasis(
            problem(
                "as little as "
                    + NumberText.display(least)
                    + " a head, taken as the classes' totals"));
      } else {
        notes.warn(
            "The lowest income is only %s a head. Check the units.", NumberText.display(least));
      }
    } else if (!figures.total()) {
      boolean orderTells = !isOrdered(figures::perHead) && isOrdered(this::otherBasis);
      if ((heading.saysTotal() && (orderTells || leastOther >= LEAST_INCOME))
          || (leastOther >= 5 * LEAST_INCOME && (orderTells || least >= 1e7))) {
        doubtBasis(problem("more like whole classes' totals than incomes per head"));
      } else if (orderTells) {
        Question.Answer total =
            new Question.Answer(
                Setting.TOTAL_INCOME,
                header.reference(figures.income()),
                "It is each class's total");
        notes.warn(
            total,
            "The incomes are in order only once divided by the counts. They may be each class's total.");
      }
    }
  }

  private void doubtBasis(Problem problem) {
    String column = header.reference(figures.income());
    Question.Answer perHead = new Question.Answer(Setting.INCOME, column, "It is per head");
    Question.Answer total =
        new Question.Answer(Setting.TOTAL_INCOME, column, "It is each class's total");
    if (!choices.has(Setting.INCOME) && !choices.has(Setting.TOTAL_INCOME)) {
      throw Question.of(problem, List.of(total, perHead)).stop();
    }
    notes.warn(
        figures.total() ? perHead : total,
        "%s is %s. It may be %s.",
        problem.field(),
        problem.value(),
        figures.total() ? "per head" : "each class's total");
  }

  private void doubt(Problem problem, Question.Answer fitting, String hint) {
    if (!choices.has(fitting.setting())) {
      Stream<Question.Answer> asRead =
          Unit.OF_AMOUNTS.stream()
              .filter(unit -> unit.factor() == figures.scale())
              .map(unit -> Units.answer(fitting.setting(), unit));
      throw Question.of(problem, Stream.concat(Stream.of(fitting), asRead).toList()).stop();
    }
    notes.warn(fitting, "%s is %s. %s.", problem.field(), problem.value(), hint);
  }

  private Problem problem(String state) {
    return new Problem(
        "The income in " + header.name(figures.income()),
        state,
        "must fit the table: say how to read it");
  }

  private double otherBasis(int i) {
    return figures.amounts()[i] * figures.scale() / (figures.total() ? 1 : figures.weights()[i]);
  }

  /** A count of 4 thousand may be anything from 3.5 to 4.5. */
  private double countRounding(int i) {
    return figures.countScale() > 1 ? 0.5 * figures.countScale() / figures.weights()[i] : 0;
  }

  private boolean isOrdered(IntToDoubleFunction value) {
    return figures
            .indices()
            .skip(1)
            .mapToObj(i -> value.applyAsDouble(i) > value.applyAsDouble(i - 1))
            .distinct()
            .count()
        == 1;
  }
}
