package org.taxlab.analysis.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.law.NarrowChain;
import org.taxlab.analysis.law.ShareGrid;
import org.taxlab.analysis.law.ShareRules;
import org.taxlab.model.Regime;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Workers;

/** Where a reading is expected at one time: its mean, and the range that holds nine in ten. */
public record Band(double time, double low, double mean, double high) {
  static Band of(double time, Forecast forecast) {
    return new Band(time, forecast.quantile(0.05), forecast.mean(), forecast.quantile(0.95));
  }

  /** From the scenarios' common start to their horizon, taking each as equally likely. */
  static List<Band> ahead(
      List<Scenario> scenarios,
      Gauge gauge,
      double noise,
      int cells,
      double from,
      Workers workers) {
    Scenario first = scenarios.get(0);
    double start = Math.min(1, first.initial().columnSum(0));
    double[] times = first.run().withSamples(HistoryFit.BAND_TIMES).times();
    double[] readings = new ShareGrid(cells, start, List.of()).each(gauge::reading);
    double[][] mixed = new double[times.length][readings.length];
    for (Scenario scenario : scenarios) {
      ShareGrid grid = new ShareGrid(cells, start, List.of());
      List<Regime> regimes = scenario.regimes();
      double[] mass = grid.certainly(start);
      double now = 0;
      int stop = 0;
      for (int r = 0; r < regimes.size(); r++) {
        NarrowChain chain =
            new NarrowChain(grid, ShareRules.of(regimes.get(r), scenario.initial()));
        double end = r + 1 < regimes.size() ? regimes.get(r + 1).start() : times[times.length - 1];
        for (; stop < times.length && times[stop] <= end; stop++) {
          mass = chain.advance(mass, times[stop] - now, workers);
          now = times[stop];
          for (int i = 0; i < mass.length; i++) {
            mixed[stop][i] += mass[i] / scenarios.size();
          }
        }
        mass = chain.advance(mass, end - now, workers);
        now = end;
      }
    }
    return IntStream.range(0, times.length)
        .mapToObj(i -> of(from + times[i], new Forecast(mixed[i], readings, noise)))
        .toList();
  }
}
