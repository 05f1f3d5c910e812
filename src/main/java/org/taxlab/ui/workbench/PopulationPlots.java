package org.taxlab.ui.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

  /** One bar for each class. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Column(String name, Colour colour, double[] shares) {}

  /** How each sector's members spread over the classes, at the output time with this index. */
  static ChartSpec incomesBySector(Findings findings, int index) {
    Economy economy = findings.economy();
    Matrix state = findings.result().meanState(index);
    Optional<Matrix> reference =
        Gap.of(findings, Series.all(economy).get(0)).map(gap -> gap.reference().meanState(index));
    List<Column> columns = new ArrayList<>();
    for (int a = 0; a < economy.sectors(); a++) {
      Column now = column(economy, state, a, state.columnSum(a));
      if (reference.isPresent()) {
        double[] then = column(economy, reference.get(), a, reference.get().columnSum(a)).shares();
        columns.add(
            new Column(now.name() + ", reference", ReferencePlots.faded(now.colour()), then));
      }
      columns.add(now);
    }
    String title = "Income distribution by sector";
    String summary = "Mean income: " + meanIncomes(economy, state) + ".";
    Axis share = Axis.percent("Share of the sector").fromZero();
    if (economy.classes() * economy.sectors() <= MOST_BARS) {
      return bars(economy, title, summary, share, columns).build();
    }
    Plot.Builder plot = Plot.builder(title, summary, Axis.of("Income"), share);
    columns.forEach(c -> plot.line(c.name(), c.colour(), array(economy.incomes()), c.shares()));
    return plot.build();
  }

  /** The whole population by class, stacked by sector, on an axis that ends at {@code top}. */
  static Bars population(Economy economy, Matrix state, double top) {
    String summary = NumberText.percent(state.columnSum(0)) + " of the population is compliant.";
    Axis share = Axis.percent("Share of population").between(0, top);
    List<Column> columns =
        IntStream.range(0, economy.sectors()).mapToObj(a -> column(economy, state, a, 1)).toList();
    return bars(economy, "Who is where", summary, share, columns).stacked().build();
  }

  static Plot lorenz(Findings findings, int index) {
    Economy economy = findings.economy();
    Matrix start = findings.scenario().initial();
    Matrix state = findings.result().meanState(index);
    double time = findings.result().times()[index];
    double[] gini = findings.result().summary(Series.GINI).mean();
    Optional<Gap> gap = Gap.of(findings, findings.indicator(Series.GINI));
    String summary =
        "The further a curve sags below the diagonal, the more unequal incomes are. The Gini coefficient measures that: %s at the start, %s %s.%s"
            .formatted(
                NumberText.display(gini[0]),
                NumberText.display(gini[index]),
                findings.measures().at("t = ", time),
                gap.map(g -> " " + EffectWords.caption(g.at(index), "it", g)).orElse(""));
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
    gap.map(Gap::reference)
        .map(run -> Lorenz.of(run.scenario().economy(), run.meanState(index)))
        .ifPresent(
            then ->
                plot.behind(
                    ReferencePlots.NAME,
                    ReferencePlots.COLOUR,
                    array(then.population()),
                    array(then.income())));
    Lorenz now = Lorenz.of(economy, state);
    return plot.line(
            findings.measures().time("t = ", time),
            Colour.MEAN,
            array(now.population()),
            array(now.income()))
        .build();
  }

  private static Bars.Builder bars(
      Economy economy, String title, String summary, Axis axis, List<Column> columns) {
    Bars.Builder bars =
        Bars.builder(title, summary, "Income class", GroupCharts.classNames(economy), axis);
    columns.forEach(column -> bars.add(column.name(), column.colour(), column.shares()));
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

  private static Column column(Economy economy, Matrix state, int sector, double whole) {
    double[] shares =
        IntStream.range(0, state.rows()).mapToDouble(j -> state.get(j, sector) / whole).toArray();
    return new Column(economy.sectorName(sector), Colour.sector(sector, economy.sectors()), shares);
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
