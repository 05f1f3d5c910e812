package org.taxlab.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A quantity that a run reports over time.
 *
 * @param key its name in results, such as {@code x_1_2} or {@code gini}
 * @param label its name for people; it may hold names that the user gave
 * @param min the least value it can take, possibly infinite
 * @param max the greatest value it can take, possibly infinite
 */
public record Series(String key, String label, String help, Kind kind, double min, double max) {

  public static final String COMPLIANT_SHARE = "compliantShare";
  public static final String REVENUE = "revenue";
  public static final String TAX_GAP = "taxGap";
  public static final String GINI = "gini";
  public static final String AUDITS = "audits";
  public static final String IMITATIONS = "imitations";
  public static final String NET_REVENUE = "netRevenue";
  public static final String AUDIT_COST = "auditCost";
  public static final String TAX_DUE = "taxDue";
  public static final String TAX_PAID = "taxPaid";
  public static final String TAX_LOST = "taxLost";
  public static final String LOST_SHARE = "lostShare";
  public static final String RECOVERED = "recovered";
  public static final String AUDIT_SPENDING = "auditSpending";
  public static final String TREASURY = "treasury";

  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  /** What the numbers of a series measure. */
  public enum Kind {
    /** The population share of one class and sector. */
    GROUP,
    /** Another share, best read as a percentage. */
    SHARE,
    /** A number between 0 and 1 that is not a share. */
    INDEX,
    MONEY,
    COUNT
  }

  /** Whether its values are best read as percentages. */
  public boolean isShare() {
    return kind == Kind.GROUP || kind == Kind.SHARE;
  }

  /** Whether only a scenario with {@link Accounts} has it. */
  public boolean isAccount() {
    return AccountSeries.has(key);
  }

  /** Whether it is an amount of money a year, and not a total so far. */
  public boolean isYearly() {
    return AccountSeries.isYearly(key);
  }

  /** The key of the group whose class and sector are counted from 0. */
  public static String groupKey(int classIndex, int sectorIndex) {
    return "x_" + (classIndex + 1) + "_" + (sectorIndex + 1);
  }

  /** The key of the mean income in the sector counted from 0. */
  public static String meanIncomeKey(int sectorIndex) {
    return "meanIncome_" + (sectorIndex + 1);
  }

  /** Every series in the order of results: the groups class by class, then the indicators. */
  public static List<Series> all(Economy economy) {
    List<Series> all = new ArrayList<>();
    for (int j = 0; j < economy.classes(); j++) {
      for (int a = 0; a < economy.sectors(); a++) {
        String label = economy.className(j) + " · " + economy.sectorName(a);
        String help = "Share of the whole population in this class and sector.";
        all.add(new Series(groupKey(j, a), label, help, Kind.GROUP, 0, 1));
      }
    }
    all.addAll(indicators(economy));
    return List.copyOf(all);
  }

  /** Every series in the order of results: those of the economy, then any accounts. */
  public static List<Series> all(Scenario scenario) {
    List<Series> model = all(scenario.economy());
    return scenario.accounts() == null
        ? model
        : Stream.concat(
                model.stream().map(AccountSeries::beside), AccountSeries.of(scenario.economy()))
            .toList();
  }

  /** The series other than the groups, in the order in which to show them: any accounts lead. */
  public static List<Series> indicators(Scenario scenario) {
    List<Series> model = indicators(scenario.economy());
    return scenario.accounts() == null
        ? model
        : Stream.concat(
                AccountSeries.of(scenario.economy()), model.stream().map(AccountSeries::beside))
            .toList();
  }

  /** The series other than the groups. */
  public static List<Series> indicators(Economy economy) {
    List<Series> all = new ArrayList<>();
    all.add(
        new Series(
            COMPLIANT_SHARE,
            "Compliant share",
            "Share of the population in the compliant sector.",
            Kind.SHARE,
            0,
            1));
    all.add(
        new Series(
            REVENUE,
            "Tax revenue",
            "Tax collected per head and unit of time.",
            Kind.MONEY,
            0,
            UNBOUNDED));
    all.add(
        new Series(TAX_GAP, "Tax gap", "Share of the tax due that is not paid.", Kind.SHARE, 0, 1));
    all.add(
        new Series(
            GINI,
            "Gini coefficient",
            "Inequality between classes: 0 when all earn the same, near 1 when a few earn everything.",
            Kind.INDEX,
            0,
            1));
    double poorest = economy.incomes().get(0);
    double richest = economy.incomes().get(economy.classes() - 1);
    for (int a = 0; a < economy.sectors(); a++) {
      all.add(
          new Series(
              meanIncomeKey(a),
              "Mean income · " + economy.sectorName(a),
              "Average income in this sector; undefined while it is empty.",
              Kind.MONEY,
              poorest,
              richest));
    }
    all.add(new Series(AUDITS, "Audits", "Number of audits so far.", Kind.COUNT, 0, UNBOUNDED));
    all.add(
        new Series(
            IMITATIONS,
            "Imitations",
            "Number of imitation events so far.",
            Kind.COUNT,
            0,
            UNBOUNDED));
    all.add(
        new Series(
            NET_REVENUE,
            "Net revenue",
            "Tax collected per head since the start, less the cost of audits.",
            Kind.MONEY,
            -UNBOUNDED,
            UNBOUNDED));
    return List.copyOf(all);
  }

  /** The key of the share of the class counted from 0. */
  public static String classShareKey(int classIndex) {
    return "classShare_" + (classIndex + 1);
  }

  /** Each class's share of the population, which comparisons and studies report as well. */
  public static List<Series> classShares(Economy economy) {
    List<Series> all = new ArrayList<>();
    for (int j = 0; j < economy.classes(); j++) {
      all.add(
          new Series(
              classShareKey(j),
              "Share · " + economy.className(j),
              "Share of the population in this class, all sectors together.",
              Kind.SHARE,
              0,
              1));
    }
    return List.copyOf(all);
  }

  /** The key of the tax paid by the class counted from 0. */
  public static String classTaxPaidKey(int classIndex) {
    return AccountSeries.CLASS_TAX_PAID + (classIndex + 1);
  }

  /** The tax that each class pays a year, which comparisons report; none without accounts. */
  public static List<Series> classTaxPaid(Scenario scenario) {
    return scenario.accounts() == null ? List.of() : AccountSeries.byClass(scenario.economy());
  }

  /** The cost of audits so far, which studies report as well. */
  public static Series auditCost() {
    return new Series(
        AUDIT_COST, "Audit cost", "Cost per head of all audits so far.", Kind.MONEY, 0, UNBOUNDED);
  }

  /** The series with this key; an unknown key is refused under the name {@code field}. */
  public static Series named(Economy economy, String field, String key) {
    return named(all(economy), economy, field, key);
  }

  /** The same among all that the scenario has, accounts included. */
  public static Series named(Scenario scenario, String field, String key) {
    return named(all(scenario), scenario.economy(), field, key);
  }

  private static Series named(List<Series> known, Economy economy, String field, String key) {
    for (Series series : known) {
      if (series.key().equals(key)) {
        return series;
      }
    }
    List<String> keys =
        known.stream().filter(series -> series.kind != Kind.GROUP).map(Series::key).toList();
    String lastGroup = groupKey(economy.classes() - 1, economy.sectors() - 1);
    throw new InvalidInputException(
        field,
        "\"" + key + "\"",
        "must be one of "
            + String.join(", ", keys)
            + ", or x_1_1 to "
            + lastGroup
            + (AccountSeries.has(key) && known.stream().noneMatch(Series::isAccount)
                ? "; " + key + " needs a scenario with accounts"
                : ""));
  }
}
