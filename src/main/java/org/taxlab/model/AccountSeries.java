package org.taxlab.model;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Describes the series that {@link Accounts} add. */
final class AccountSeries {
  static final String CLASS_TAX_PAID = "classTaxPaid_";

  private static final List<Series> ALL =
      List.of(
          money(Series.TAX_DUE, "Tax due", "Tax that all taxpayers owe on a year's income."),
          money(
              Series.TAX_PAID,
              "Tax paid",
              "Tax that all taxpayers pay on a year's income, before back tax and fines."),
          money(Series.TAX_LOST, "Tax lost", "Tax due that is not paid, a year."),
          new Series(
              Series.LOST_SHARE,
              "Share of tax lost",
              "Tax lost as a share of tax due: what tax authorities publish as the tax gap.",
              Series.Kind.SHARE,
              0,
              1),
          money(
              Series.RECOVERED,
              "Back tax and fines",
              "Recovered by all audits so far, not discounted."),
          money(
              Series.AUDIT_SPENDING,
              "Audit spending",
              "Spent on all audits so far, not discounted."),
          new Series(
              Series.TREASURY,
              "Treasury",
              "Tax paid since the start, plus back tax and fines, less audit spending, all discounted to the start.",
              Series.Kind.MONEY,
              Double.NEGATIVE_INFINITY,
              Double.POSITIVE_INFINITY));

  private static final Set<String> YEARLY =
      Set.of(Series.TAX_DUE, Series.TAX_PAID, Series.TAX_LOST);

  private AccountSeries() {}

  /** Where a sector pays more than the compliant one, an audit may hand tax back. */
  static Stream<Series> of(Economy economy) {
    List<Double> compliance = economy.sectorCompliance();
    boolean refunds = Collections.max(compliance) > compliance.get(0);
    return ALL.stream()
        .map(each -> refunds && each.key().equals(Series.RECOVERED) ? signed(each) : each);
  }

  static boolean has(String key) {
    return isYearly(key) || ALL.stream().anyMatch(series -> series.key().equals(key));
  }

  static boolean isYearly(String key) {
    return YEARLY.contains(key) || key.startsWith(CLASS_TAX_PAID);
  }

  static List<Series> byClass(Economy economy) {
    return IntStream.range(0, economy.classes())
        .mapToObj(
            j ->
                money(
                    Series.classTaxPaidKey(j),
                    "Tax paid · " + economy.className(j),
                    "Tax that this class pays on a year's income."))
        .toList();
  }

  /** One of the model's own series, named so that nobody takes it for one of the accounts. */
  static Series beside(Series series) {
    return switch (series.key()) {
      case Series.REVENUE ->
          renamed(
              series,
              "Model tax on trades",
              "Tax on the model's trades, per head and year. It moves people between classes, and is no budget figure: see tax paid.");
      case Series.NET_REVENUE ->
          renamed(
              series,
              "Model net tax on trades",
              "Tax on the model's trades per head since the start, less the cost of audits. It is no budget figure: see the treasury.");
      case Series.TAX_GAP ->
          renamed(
              series,
              "Model gap on trades",
              "Share of the tax on the model's trades that is not paid. It leaves out the richest class: see the share of tax lost.");
      default -> series;
    };
  }

  private static Series signed(Series series) {
    return new Series(
        series.key(), series.label(), series.help(), series.kind(), -series.max(), series.max());
  }

  private static Series renamed(Series series, String label, String help) {
    return new Series(series.key(), label, help, series.kind(), series.min(), series.max());
  }

  private static Series money(String key, String label, String help) {
    return new Series(key, label, help, Series.Kind.MONEY, 0, Double.POSITIVE_INFINITY);
  }
}
