package org.taxlab.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Scenario;

/**
 * From settled columns and rows to a scenario, checking the classes against the table on the way.
 */
final class Conversion {
  private final Header header;
  private final Places places;
  private final Map<Role, Column> columns;
  private final ClassRows rows;
  private final Choices choices;
  private final Notes notes;

  Conversion(
      Header header, Map<Role, Column> columns, ClassRows rows, Choices choices, Notes notes) {
    this.header = header;
    this.places = header.places();
    this.columns = columns;
    this.rows = rows;
    this.choices = choices;
    this.notes = notes;
  }

  Imported toScenario(String name) {
    checkRoles();
    rows.check();
    RowLabels labels = new RowLabels(header, rows.rows());
    ClassReader reader = new ClassReader(header, columns, rows, choices, notes);
    Figures figures = reader.figures();
    new IncomeChecks(header, reader, choices, notes).run(labels.incomeBounds());
    double[] rates = reader.taxRates();
    Optional<double[]> labelled =
        figures.count() == null && !choices.has(Setting.SHARE)
            ? sharesFromLabels(labels)
            : Optional.empty();
    double[] weights = labelled.orElse(figures.weights());
    List<IncomeClass> classes =
        figures
            .indices()
            .mapToObj(
                i ->
                    new IncomeClass(
                        rows.rows().get(i),
                        name(labels, rows.rows().get(i)),
                        figures.perHead(i),
                        weights[i],
                        rates[i]))
            .toList();
    Population population =
        new Population(classes, figures.count() != null || labelled.isPresent());
    population.unlabelledTotal().ifPresent(total -> warnOfTotal(total.row()));
    checkWeights(population, figures, reader.numbers());
    new ColumnAccount(header, columns, notes)
        .give(figures, population.weighted() || choices.has(Setting.SHARE));
    Stream<String> texts =
        Stream.of(
                header.titles().stream(),
                header.columns().stream().map(column -> column.header() + " " + column.subheader()),
                classes.stream().map(c -> c.name() + " " + header.text(c.row(), figures.income())))
            .flatMap(Function.identity());
    Totals totals = Totals.of(header.title(), classes, figures.counted(), texts);
    Imported completed =
        Defaults.complete(
            name, population.sorted(places, figures.income()), population.weighted(), notes.all());
    return new Imported(
        completed.scenario(), completed.notes(), completed.defaults(), notes.warnings(), totals);
  }

  /** "Bottom 50%, Next 40%, Top 10%" are not equally large, though no column says so. */
  private Optional<double[]> sharesFromLabels(RowLabels labels) {
    ClassLabels percentiles = labels.percentiles();
    Map<Integer, Span> spans = percentiles.spans();
    if (spans.size() < rows.rows().size() || !percentiles.isCertain()) {
      if (!spans.isEmpty() && percentiles.isCertain()) {
        notes.warn("Some labels give a class's size and others do not, so none was used.");
      }
      return Optional.empty();
    }
    double[] widths = spans.values().stream().mapToDouble(Span::width).toArray();
    double covered = Arrays.stream(widths).sum();
    if (covered < 99.5) {
      notes.warn(
          "By their labels the classes hold only %s of the population.",
          NumberText.percent(covered / 100));
    }
    if (Arrays.stream(widths).allMatch(width -> Math.abs(width - widths[0]) < 1e-9)) {
      return Optional.empty();
    }
    notes.add("Population shares come from the percentiles in the classes' labels.");
    return Optional.of(widths);
  }

  private void checkWeights(Population population, Figures figures, SheetNumbers numbers) {
    Column column = figures.count();
    if (column == null) {
      return;
    }
    if (!figures.counted()) {
      population.checkShares(header.name(column), notes);
      return;
    }
    double sum = Population.weightOf(population.classes());
    notes.add(
        "%s was read as counts, which add up to %s.",
        header.name(column), NumberText.display(sum, 10));
    Map<Integer, Double> covered = new LinkedHashMap<>();
    for (int row : rows.totalRows()) {
      numbers
          .readCell(row, column)
          .filter(total -> total > 0)
          .ifPresent(total -> covered.put(row, sum / (total * figures.countScale())));
    }
    covered.entrySet().stream()
        .min(Comparator.comparingDouble(total -> Math.abs(Math.log(total.getValue()))))
        .ifPresent(total -> compareWithTotal(total.getKey(), total.getValue()));
  }

  private void compareWithTotal(int row, double covered) {
    if (Population.close(covered, 1)) {
      notes.add(
          "Checked: the counts add up to %s of the total in %s.",
          NumberText.percent(covered, 1), places.row(row));
    } else if (covered < 1 || rows.arePicked()) {
      notes.warn(
          "The classes hold %s of the people in the total in %s.",
          NumberText.percent(covered, 1), places.row(row));
    } else {
      Problem problem =
          new Problem(
              "The sum of the counts",
              NumberText.percent(covered, 1) + " of the total in " + places.row(row),
              "must match it: pick the classes, leaving out subtotals and rows that overlap");
      throw Question.of(problem, Setting.CLASSES).stop();
    }
  }

  /** Numbers alone can mislead, so a row that the user picked is kept. */
  private void warnOfTotal(int row) {
    if (!rows.arePicked()) {
      Problem problem =
          new Problem(
              Notes.capital(places.row(row)),
              "by its numbers the total of the other rows",
              "must be a class: pick the rows, leaving it out if it is a total");
      throw rows.withoutRows(problem, List.of(row)).stop();
    }
    notes.warn(
        "%s looks like the total of the other rows. Leave it out if it is one.", places.row(row));
  }

  private String name(RowLabels labels, int row) {
    Column chosen = columns.get(Role.NAME);
    boolean none = choices.get(Setting.NAME).filter(Choices.NO::equalsIgnoreCase).isPresent();
    String name = chosen != null ? header.text(row, chosen) : none ? "" : labels.name(row);
    return Words.shorten(name, Scenario.MAX_NAME_LENGTH).replaceAll("\\s+", " ");
  }

  private void checkRoles() {
    columns.forEach(
        (role, column) ->
            columns.forEach(
                (other, otherColumn) -> {
                  String both = "chosen for both " + role.label() + " and " + other.label();
                  if (role.compareTo(other) < 0 && role.alternatives().contains(other)) {
                    throw new InvalidInputException(
                        "A column", both, "must be chosen for only one of the two");
                  }
                  if (role.compareTo(other) < 0
                      && other != Role.NAME
                      && column.equals(otherColumn)) {
                    throw new InvalidInputException(
                        Notes.capital(header.name(column)), both, "can be only one");
                  }
                }));
  }
}
