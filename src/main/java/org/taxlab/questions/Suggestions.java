package org.taxlab.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Accounts;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Parameter;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.ui.charts.ResultPlots;

/**
 * Defaults that suit a scenario and fit the budget, so that every question can be asked at once.
 */
public final class Suggestions {
  private static final int FEWEST_PATHS = 32;

  /** Leaves room to widen a range without being refused. */
  private static final double SHARE_OF_BUDGET = 0.6;

  private final Scenario scenario;
  private final Budget budget;
  private final List<Parameter> parameters;

  public Suggestions(Scenario scenario, Budget budget) {
    this.scenario = scenario;
    this.budget = budget;
    parameters = Parameter.all(scenario);
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Every setting that the scenario has. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** The tax lost where there are accounts; else this series, if events can move compliance. */
  public String outcome(String withEvents) {
    return scenario.accounts() != null
        ? Series.TAX_LOST
        : scenario.hasEvents() ? withEvents : Series.GINI;
  }

  /** The settings that most people vary first: how often events happen, and how much is evaded. */
  public List<Parameter> usualSettings() {
    List<Quantity> order =
        List.of(
            Quantity.AUDIT_INTENSITY,
            Quantity.IMITATION_INTENSITY,
            Quantity.SECTOR_COMPLIANCE,
            Quantity.AUDIT_EFFECTIVENESS,
            Quantity.IMITATION_STRENGTH,
            Quantity.TAX_RATE);
    String compliantSector = Quantity.SECTOR_COMPLIANCE.path() + "[1]";
    return parameters.stream()
        .filter(parameter -> order.contains(parameter.quantity()))
        .filter(parameter -> !parameter.path().equals(compliantSector))
        .sorted(
            Comparator.comparing((Parameter parameter) -> parameter.path().startsWith("changes"))
                .thenComparing(parameter -> order.indexOf(parameter.quantity())))
        .toList();
  }

  /** A range that shows all that a setting can do. */
  public ParameterRange wide(Parameter parameter) {
    return wide(parameter, 4);
  }

  /** A range in which a target is likely to be met. */
  public ParameterRange search(Parameter parameter) {
    return wide(parameter, 10);
  }

  /** From half to twice the scenario's value, as if that were uncertain. */
  public ParameterRange around(Parameter parameter) {
    double value = parameter.valueIn(scenario);
    return value == 0
            || parameter.quantity() == Quantity.INCOME
            || parameter.quantity() == Quantity.TRANSACTION
            || slopeMiddle(parameter).isPresent()
        ? wide(parameter)
        : range(parameter, value / 2, 2 * value);
  }

  /** The scenario's cost of an audit, or else one of the size of what an audit gains. */
  public double auditCost() {
    if (scenario.audit() != null && scenario.audit().cost() > 0) {
      return scenario.audit().cost();
    }
    Accounts accounts = scenario.accounts();
    double caught = scenario.audit() == null ? 0.1 : scenario.audit().effectiveness().mean();
    double cost =
        accounts == null
            ? atStart(Series.REVENUE) / 10
            : caught * atStart(Series.TAX_LOST) / accounts.taxpayers();
    return round(cost, 1, RoundingMode.HALF_UP);
  }

  /**
   * Something to aim at: 70% compliance, a fifth less tax lost, or about where the series starts.
   */
  public String target(Series series) {
    double part = List.of(Series.TAX_LOST, Series.LOST_SHARE).contains(series.key()) ? 0.8 : 1;
    double target =
        series.key().equals(Series.COMPLIANT_SHARE)
            ? 0.7
            : round(part * atStart(series.key()), 2, RoundingMode.HALF_UP);
    if (series.isAccount() && target >= 1e6) {
      return Measures.money("", target, 2);
    }
    return series.isShare() ? ResultPlots.format(series, target) : NumberText.format(target);
  }

  /** The first of the sizes that leaves enough paths for each point, or else the last. */
  public int size(List<ParameterRange> ranges, IntUnaryOperator points, int... sizes) {
    return IntStream.of(sizes)
        .filter(size -> fits(ranges, points.applyAsInt(size), 4 * FEWEST_PATHS))
        .findFirst()
        .orElse(sizes[sizes.length - 1]);
  }

  /** The field for the paths: as many as usual, halved until so many points fit the budget. */
  public Prompt paths(List<ParameterRange> ranges, int points, int usual) {
    int paths = Math.max(FEWEST_PATHS, Math.min(usual, scenario.run().paths()));
    while (paths >= 2 * FEWEST_PATHS && !fits(ranges, points, paths)) {
      paths /= 2;
    }
    return Prompt.of(Options.PATHS, paths)
        .hinting("Random histories to simulate. More give narrower intervals.");
  }

  private boolean fits(List<ParameterRange> ranges, int points, int paths) {
    try {
      Scenario sized = scenario.withRun(scenario.run().withPaths(paths));
      double dearest =
          new Experiment(sized, ranges, List.of())
              .work(ranges.stream().map(ParameterRange::to).toList());
      return points * dearest <= SHARE_OF_BUDGET * budget.maxWork();
    } catch (InvalidInputException unknownCost) {
      return true;
    }
  }

  private ParameterRange wide(Parameter parameter, int intensityFactor) {
    double value = parameter.valueIn(scenario);
    return switch (parameter.quantity()) {
      case AUDIT_INTENSITY, IMITATION_INTENSITY ->
          range(parameter, 0, intensityFactor * (value > 0 ? value : 1));
      case AUDIT_EFFECTIVENESS, IMITATION_STRENGTH, TAX_RATE, INITIAL_SHARE ->
          range(parameter, 0, Math.max(0.5, 2 * value));
      case AUDIT_COST -> range(parameter, 0, 4 * Math.max(value, auditCost()));
      case INCOME -> range(parameter, value - incomeRoom(value), value + incomeRoom(value));
      case TRANSACTION -> range(parameter, value / 5, value);
      case CHANGE_TIME -> range(parameter, 0, latestStart(parameter));
      case CHANGE_END -> range(parameter, value, Math.max(2 * value, scenario.run().horizon()));
      case FACTOR -> range(parameter, 0, 2 * Math.max(1, value));
      case AUDIT_YEARS_BACK -> range(parameter, 0, Math.max(6, 2 * value));
      case AUDIT_FINE -> range(parameter, 0, Math.max(1, 2 * value));
      case DISCOUNT_RATE -> range(parameter, 0, Math.max(0.1, 2 * value));
      case HORIZON, BETA_SHAPE, TAXPAYERS -> range(parameter, value / 5, 2 * value);
      case AUDIT_RESPONSE_THRESHOLD, IMITATION_RESPONSE_THRESHOLD ->
          range(parameter, 0, slopeMiddle(parameter).orElse(1.0));
      case AUDIT_RESPONSE_END, IMITATION_RESPONSE_END ->
          range(parameter, (value + slopeMiddle(parameter).orElseThrow()) / 2, 1);
      case PAYMENT_PROBABILITY -> range(parameter, 0, 0.5);
      default -> range(parameter, 0, 1);
    };
  }

  /** For either end of a response curve's slope: they stay in order while neither passes this. */
  private Optional<Double> slopeMiddle(Parameter parameter) {
    String curve = parameter.path().replaceFirst("\\.(threshold|end)$", "");
    List<String> ends = List.of(curve + ".threshold", curve + ".end");
    List<Double> values =
        parameters.stream()
            .filter(each -> ends.contains(each.path()))
            .map(each -> each.valueIn(scenario))
            .toList();
    return values.size() == 2 ? Optional.of((values.get(0) + values.get(1)) / 2) : Optional.empty();
  }

  /** A reform must begin before it ends. */
  private double latestStart(Parameter start) {
    int reform = Integer.parseInt(start.path().replaceAll("\\D", "")) - 1;
    return Math.min(scenario.run().horizon(), 0.95 * scenario.changes().get(reform).until());
  }

  /** So little that the incomes stay in order even if a neighbour moves as far. */
  private double incomeRoom(double income) {
    Economy economy = scenario.economy();
    double gap =
        economy.incomes().stream()
            .mapToDouble(other -> Math.abs(other - income))
            .filter(distance -> distance > 0)
            .min()
            .orElseThrow();
    double room = gap > economy.transaction() ? gap - economy.transaction() : gap;
    return round(0.4 * Math.min(room, income), 1, RoundingMode.DOWN);
  }

  private double atStart(String key) {
    Map<String, Double> values =
        new HashMap<>(Equilibrium.indicators(scenario, scenario.initial()));
    Accounts accounts = scenario.accounts();
    if (accounts != null) {
      // Totals start at 0, so these are their rough sizes at the horizon.
      double years = scenario.run().horizon() * accounts.discount(scenario.run().horizon() / 2);
      double lost = values.getOrDefault(Series.TAX_LOST, 0.0);
      values.put(Series.TREASURY, years * values.getOrDefault(Series.TAX_PAID, 0.0));
      values.put(Series.RECOVERED, lost);
      values.put(Series.AUDIT_SPENDING, lost);
    }
    return values.getOrDefault(key, 0.1);
  }

  private static ParameterRange range(Parameter parameter, double from, double to) {
    Quantity quantity = parameter.quantity();
    double top = quantity == Quantity.INITIAL_SHARE ? 1 : quantity.max();
    double start = Math.max(quantity.min(), round(from, 12, RoundingMode.HALF_UP));
    double end = Math.min(top, round(to, 12, RoundingMode.HALF_UP));
    return new ParameterRange(parameter.path(), start, end > start ? end : start + 1);
  }

  private static double round(double value, int digits, RoundingMode mode) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits, mode)).doubleValue()
        : 0;
  }
}
