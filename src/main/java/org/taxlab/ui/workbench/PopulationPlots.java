package org.taxlab.ui.workbench;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taxlab.io.NumberText;
import org.taxlab.model.Economy;
import org.taxlab.model.Flow;
import org.taxlab.model.Lorenz;
import org.taxlab.model.Matrix;
import org.taxlab.model.Series;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Bars;
import org.taxlab.ui.charts.ChartSpec;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;
import org.taxlab.ui.charts.ResultPlots;

/** Charts of the population at one time. */
final class PopulationPlots {
  /** Beyond this many, bars side by side are too thin to read, and curves take over. */
  private static final int MOST_BARS = 40;

  private PopulationPlots() {}

  /** How each sector's members spread over the classes. */
  static ChartSpec incomesBySector(Economy economy, Matrix state) {
    String title = "Income distribution by sector";
    String summary = "Mean income: " + meanIncomes(economy, state) + ".";
    Axis share = Axis.percent("Share of the sector").fromZero();
    IntFunction<double[]> spread = a -> column(state, a, state.columnSum(a));
    if (economy.classes() * economy.sectors() <= MOST_BARS) {
      return bars(economy, title, summary, share, spread).build();
    }
    Plot.Builder plot = Plot.builder(title, summary, Axis.of("Income"), share);
    for (int a = 0; a < economy.sectors(); a++) {
      Colour colour = Colour.sector(a, economy.sectors());
      plot.line(economy.sectorName(a), colour, array(economy.incomes()), spread.apply(a));
    }
    return plot.build();
  }

  /** The whole population by class, stacked by sector, on an axis that ends at {@code top}. */
  static Bars population(Economy economy, Matrix state, double top) {
    String summary = NumberText.percent(state.columnSum(0)) + " of the population is compliant.";
    Axis share = Axis.percent("Share of population").between(0, top);
    return bars(economy, "Who is where", summary, share, a -> column(state, a, 1))
        .stacked()
        .build();
  }

  static Plot lorenz(Findings findings, Matrix state, double time) {
    Economy economy = findings.economy();
    Matrix start = findings.scenario().initial();
    String summary =
        "The further a curve sags below the diagonal, the more unequal incomes are."
            + " Gini: %s at the start, %s at t = %s."
                .formatted(gini(economy, start), gini(economy, state), NumberText.display(time));
    double[] ends = {0, 1};
    Plot.Builder plot =
        Plot.builder(
                "Lorenz curve",
                summary,
                Axis.percent("Poorest share of the population").between(0, 1),
                Axis.percent("Their share of all income").between(0, 1))
            .dashed("Equality", Colour.NEUTRAL, ends, ends);
    Lorenz first = Lorenz.of(economy, start);
    plot.dashed("Start", Colour.FLOW, array(first.population()), array(first.income()));
    findings
        .equilibrium()
        .map(rest -> Lorenz.of(economy, rest.state()))
        .ifPresent(
            rest ->
                plot.dashed(
                    ResultPlots.EQUILIBRIUM,
                    Colour.EQUILIBRIUM,
                    array(rest.population()),
                    array(rest.income())));
    Lorenz now = Lorenz.of(economy, state);
    return plot.line(
            "t = " + NumberText.display(time),
            Colour.MEAN,
            array(now.population()),
            array(now.income()))
        .build();
  }

  private static Bars.Builder bars(
      Economy economy, String title, String summary, Axis axis, IntFunction<double[]> bySector) {
    Bars.Builder bars =
        Bars.builder(title, summary, "Income class", GroupCharts.classNames(economy), axis);
    for (int a = 0; a < economy.sectors(); a++) {
      bars.add(economy.sectorName(a), Colour.sector(a, economy.sectors()), bySector.apply(a));
    }
    return bars;
  }

  private static String meanIncomes(Economy economy, Matrix state) {
    var indicators = new Flow(economy).indicators(state);
    return IntStream.range(0, economy.sectors())
        .mapToObj(
            a -> {
              double income = indicators.getOrDefault(Series.meanIncomeKey(a), Double.NaN);
              String text = Double.isNaN(income) ? "none" : NumberText.display(income);
              return text + " (" + economy.sectorName(a) + ")";
            })
        .collect(Collectors.joining("; "));
  }

  private static String gini(Economy economy, Matrix state) {
    double gini = new Flow(economy).indicators(state).getOrDefault(Series.GINI, Double.NaN);
    return NumberText.display(gini, 3);
  }

  private static double[] column(Matrix state, int sector, double whole) {
    return IntStream.range(0, state.rows())
        .mapToDouble(j -> state.get(j, sector) / whole)
        .toArray();
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
