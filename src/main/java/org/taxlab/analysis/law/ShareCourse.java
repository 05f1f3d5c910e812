package org.taxlab.analysis.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taxlab.analysis.law.ShareDistribution.Summary;
import org.taxlab.model.Regime;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Workers;

/**
 * The law of the compliant share up to the horizon, on one grid.
 *
 * @param summaries one for each output time
 * @param densities one for each density time
 * @param averageShare over time and paths
 * @param audits their mean number by the horizon
 */
public record ShareCourse(
    int cells,
    List<Summary> summaries,
    List<ShareDistribution> densities,
    ShareDistribution atHorizon,
    double averageShare,
    double audits) {

  public static ShareCourse of(Scenario scenario, int cells, Workers workers) {
    double start = scenario.initial().columnSum(0);
    List<Regime> regimes = scenario.regimes();
    List<ShareRules> rules =
        regimes.stream().map(regime -> ShareRules.of(regime, scenario.initial())).toList();
    ShareGrid grid = new ShareGrid(cells, start, rules);
    Set<Double> outputs = Arrays.stream(scenario.run().times()).boxed().collect(Collectors.toSet());
    Set<Double> densityTimes =
        Arrays.stream(scenario.run().effectiveDensityTimes()).boxed().collect(Collectors.toSet());
    TreeSet<Double> stops = new TreeSet<>(outputs);
    stops.addAll(densityTimes);
    regimes.forEach(regime -> stops.add(regime.start()));

    List<Summary> summaries = new ArrayList<>();
    List<ShareDistribution> densities = new ArrayList<>();
    double[] shares = grid.each(share -> share);
    double[] mass = grid.certainly(start);
    double now = 0;
    double untouched = 1;
    double shareTime = 0;
    double audits = 0;
    int regime = 0;
    ShareChain chain = new ShareChain(grid, rules.get(0));
    for (double stop : stops) {
      ShareChain.Passage passage = chain.advance(mass, stop - now, workers);
      mass = passage.mass();
      shareTime += ShareChain.dot(passage.timeAt(), shares);
      audits += chain.auditsIn(passage);
      untouched *= Math.exp(-(stop - now) * rules.get(regime).movingRate(start));
      now = stop;
      ShareDistribution distribution = new ShareDistribution(grid, mass, start, untouched);
      if (outputs.contains(stop)) {
        summaries.add(distribution.summary());
      }
      if (densityTimes.contains(stop)) {
        densities.add(distribution);
      }
      if (regime + 1 < regimes.size() && regimes.get(regime + 1).start() == stop) {
        chain = new ShareChain(grid, rules.get(++regime));
      }
    }
    return new ShareCourse(
        cells,
        summaries,
        densities,
        new ShareDistribution(grid, mass, start, untouched),
        shareTime / now,
        audits);
  }

  /** In the units of a {@link Budget}. */
  public static double work(Scenario scenario, int cells) {
    List<ShareRules> rules =
        scenario.regimes().stream()
            .map(regime -> ShareRules.of(regime, scenario.initial()))
            .toList();
    double rate =
        rules.stream()
            .mapToDouble(each -> each.audit().intensity() + each.imitation().intensity())
            .max()
            .orElse(0);
    double stops =
        (double) scenario.run().samples() + scenario.run().densityTimes().size() + rules.size();
    return stops
        * ShareChain.steps(rate, scenario.run().horizon() / stops)
        * rules.stream().mapToDouble(each -> each.workOfStep(cells)).max().orElse(0);
  }

  double distance(ShareCourse other) {
    return IntStream.range(0, summaries.size())
        .mapToDouble(i -> summaries.get(i).distance(other.summaries.get(i)))
        .max()
        .orElse(0);
  }
}
