package org.taxlab.library;

import java.util.List;
import org.taxlab.model.Economy;
import org.taxlab.model.Matrix;
import org.taxlab.model.Source;

/** A tax authority's table of income classes, with its figures as published. */
record TaxTable(List<Row> rows, double countUnit, double moneyUnit) {
  /** The income and the tax are those of the whole class. */
  record Row(String name, double count, double income, double tax) {}

  double taxpayers() {
    return countUnit * rows.stream().mapToDouble(Row::count).sum();
  }

  /** Evaders pay half of their tax. */
  Economy economy(double payment) {
    return new Economy(
            rows.stream().map(row -> row.income * moneyUnit / (row.count * countUnit)).toList(),
            rows.stream().map(row -> row.tax / row.income).toList(),
            List.of(1.0, 0.5),
            payment)
        .withNames(rows.stream().map(Row::name).toList(), List.of());
  }

  /** The same share of every class complies. */
  Matrix population(double compliant) {
    double all = taxpayers() / countUnit;
    return Matrix.of(
        rows.stream()
            .map(
                row ->
                    new double[] {row.count / all * compliant, row.count / all * (1 - compliant)})
            .toArray(double[][]::new));
  }

  /** What a scenario made from such a table assumes, whatever the country. */
  static List<Source> assumptions() {
    return List.of(
        Source.of(
            Source.Kind.ASSUMED,
            "The table's tax is all that is due, though it misses income that was hidden.",
            "",
            "economy.taxRates"),
        Source.of(
            Source.Kind.ASSUMED,
            "Evaders pay half of their tax.",
            "The data do not say how much an evader pays.",
            "economy.sectorCompliance"),
        Source.of(
            Source.Kind.ASSUMED, "Evasion starts equally common in every class.", "", "initial"),
        Source.of(
            Source.Kind.ASSUMED,
            "Trade is so slow that the classes all but keep their sizes.",
            "",
            "economy.incomes",
            "economy.transaction",
            "economy.paymentProbabilities"));
  }
}
