package org.taxlab.io.table;

import java.util.List;
import java.util.Optional;
import org.taxlab.io.NumberText;
import org.taxlab.io.table.TitleUnits.Subject;
import org.taxlab.model.Problem;

/**
 * Settles each column's unit: by the user's choice, by its header, or by a title, in that order.
 */
final class Units {
  /** Hardly anyone has a thousand thousands a year, so larger figures are in no such unit. */
  private static final double MOST_THOUSANDS = 1000;

  private final Header header;
  private final Choices choices;
  private final TitleUnits titles;
  private final Notes notes;

  Units(Header header, Choices choices, Notes notes) {
    this.header = header;
    this.choices = choices;
    this.titles = new TitleUnits(header.titles());
    this.notes = notes;
  }

  /** A bare "in thousands" is for the counts if it cannot be for the incomes. */
  double ofCounts(Column column, boolean incomesAreWhole) {
    Subject subject =
        incomesAreWhole && !titles.mentions(Subject.COUNTS) ? Subject.UNSAID : Subject.COUNTS;
    return stated(Setting.COUNT_UNIT, column).orElseGet(() -> fromTitle(column, subject));
  }

  /** For a column of whole classes' sums. */
  double ofSums(Setting setting, Column column) {
    return stated(setting, column)
        .orElseGet(
            () -> {
              Optional<String> said = titles.wording(Subject.AMOUNTS, Subject.UNSAID);
              if (said.isPresent()
                  && (titles.of(Subject.AMOUNTS) == 1 || namesPlainCurrency(column))) {
                throw ask(setting, column, said.get());
              }
              return fromTitle(column, Subject.AMOUNTS);
            });
  }

  /** For a column of incomes per head, given a typical one as it is written. */
  double ofIncomesPerHead(Column column, double typical, boolean counted) {
    return stated(Setting.INCOME_UNIT, column)
        .orElseGet(() -> perHeadFromTitle(column, typical, counted));
  }

  /** The unit that the user or the column's own header gives, if either does. */
  Optional<Double> stated(Setting setting, Column column) {
    Optional<Double> chosen = choices.constant(setting, Unit.OF_AMOUNTS).map(Unit::factor);
    double own = header.heading(column).wording().scale();
    return chosen
        .map(scale -> noted(column, scale, "as chosen"))
        .or(
            () ->
                own > 1
                    ? Optional.of(
                        noted(
                            column,
                            own,
                            header.places().layout() == Layout.STACKED
                                ? "as its rows say"
                                : "as its header says"))
                    : Optional.empty());
  }

  /** What a sum in this column would be multiplied by, without settling that it is one. */
  double ofSumsIfAny(Setting setting, Column column) {
    double own = header.heading(column).wording().scale();
    return choices
        .constant(setting, Unit.OF_AMOUNTS)
        .map(Unit::factor)
        .orElse(own > 1 ? own : titles.of(Subject.AMOUNTS));
  }

  static List<Question.Answer> answers(Setting setting) {
    return Unit.OF_AMOUNTS.stream().map(unit -> answer(setting, unit)).toList();
  }

  static Question.Answer answer(Setting setting, Unit unit) {
    return new Question.Answer(
        setting, Choices.text(unit), unit == Unit.ONES ? "As written" : "In " + Choices.text(unit));
  }

  private double perHeadFromTitle(Column column, double typical, boolean counted) {
    if (titles.mentions(Subject.MEANS)) {
      return fromTitle(column, Subject.MEANS);
    }
    Subject subject = titles.mentions(Subject.AMOUNTS) ? Subject.AMOUNTS : Subject.UNSAID;
    Optional<String> said = titles.wording(subject);
    if (said.isEmpty()) {
      return 1;
    }
    if (typical < MOST_THOUSANDS && titles.of(subject) == 1e3 && !namesPlainCurrency(column)) {
      return fromTitle(column, subject);
    }
    boolean forOthers =
        subject == Subject.UNSAID
            ? counted
            : header.columnsOf(Heading.Kind.INCOME, Heading.Kind.TAX).stream()
                .anyMatch(other -> !other.equals(column) && header.heading(other).saysTotal());
    if (typical < MOST_THOUSANDS || (!forOthers && !namesPlainCurrency(column))) {
      throw ask(Setting.INCOME_UNIT, column, said.get());
    }
    notes.add(
        "The unit in the title (%s) was not applied to %s, which is per head.",
        said.get(), header.name(column));
    return 1;
  }

  private boolean namesPlainCurrency(Column column) {
    return header.heading(column).wording().has("currency");
  }

  private double fromTitle(Column column, Subject subject) {
    return noted(
        column,
        titles.of(subject),
        "as the title says (" + titles.wording(subject).orElse("") + ")");
  }

  private double noted(Column column, double scale, String why) {
    if (scale > 1) {
      notes.add(
          "%s was multiplied by %s, %s.", header.name(column), NumberText.count((long) scale), why);
    }
    return scale;
  }

  private Unsettled ask(Setting setting, Column column, String title) {
    Problem problem =
        new Problem(
            "The unit of " + header.name(column),
            "unclear, as the title's " + title + " may or may not be meant for it",
            "must be chosen");
    return Question.of(problem, answers(setting)).stop();
  }
}
