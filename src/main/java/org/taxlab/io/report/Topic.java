package org.taxlab.io.report;

import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.model.Economy;
import org.taxlab.model.Series;

/** The series of a comparison, in the sets in which people look at them. */
public enum Topic {
  INDICATORS("Indicators"),
  CLASS_TAXES("Who pays"),
  SECTOR_INCOMES("Income by sector"),
  CLASS_SHARES("Class shares");

  /** The model's own revenue is left to the data files, where nobody takes it for a budget. */
  private static final List<String> WITH_ACCOUNTS =
      List.of(
          Series.TREASURY,
          Series.TAX_PAID,
          Series.TAX_LOST,
          Series.RECOVERED,
          Series.AUDIT_SPENDING,
          Series.COMPLIANT_SHARE,
          Series.LOST_SHARE,
          Series.TAX_DUE,
          Series.GINI,
          Series.AUDITS);

  private final String label;

  Topic(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Those of its series that the baseline shares with at least one reform. */
  public List<Series> series(ComparisonResult result) {
    List<Series> shared = result.series();
    return keys(
            result.comparison().baseline().economy(), shared.stream().anyMatch(Series::isAccount))
        .stream()
        .flatMap(key -> shared.stream().filter(series -> series.key().equals(key)))
        .toList();
  }

  /** At most this many of its series: the first indicators, or others evenly spread. */
  public List<Series> sample(ComparisonResult result, int most) {
    List<Series> all = series(result);
    return all.size() <= most || this == INDICATORS
        ? all.stream().limit(most).toList()
        : IntStream.range(0, most)
            .mapToObj(i -> all.get(i * (all.size() - 1) / (most - 1)))
            .toList();
  }

  private List<String> keys(Economy economy, boolean accounts) {
    return switch (this) {
      case CLASS_TAXES ->
          IntStream.range(0, economy.classes()).mapToObj(Series::classTaxPaidKey).toList();
      case INDICATORS ->
          accounts
              ? WITH_ACCOUNTS
              : List.of(
                  Series.COMPLIANT_SHARE,
                  Series.REVENUE,
                  Series.TAX_GAP,
                  Series.NET_REVENUE,
                  Series.GINI,
                  Series.AUDITS);
      case SECTOR_INCOMES ->
          IntStream.range(0, economy.sectors()).mapToObj(Series::meanIncomeKey).toList();
      case CLASS_SHARES ->
          IntStream.range(0, economy.classes()).mapToObj(Series::classShareKey).toList();
    };
  }
}
