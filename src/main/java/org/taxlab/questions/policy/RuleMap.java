package org.taxlab.questions.policy;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.policy.AuditRule;
import org.taxlab.analysis.policy.BestPolicy;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Scenario;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Draws where a rule audits, by time and compliance. */
record RuleMap(Scenario scenario, BestPolicy.Result found) {
  Plot plot() {
    AuditRule rule = found.policy().rule();
    double horizon = scenario.run().horizon();
    Plot.Builder map =
        Plot.builder(
            "Where to audit",
            "Audit while the path is inside the shaded region. "
                + RuleWords.of(rule, horizon, Measures.of(scenario)),
            Axis.time(scenario).between(0, horizon),
            Axis.percent("Compliant share").between(0, 1));
    int zones =
        rule.intensity() == 0
            ? 0
            : rule.periods().stream().mapToInt(period -> period.zones().size()).max().orElse(0);
    double[] times =
        IntStream.range(0, 2 * rule.periods().size())
            .mapToDouble(
                i -> i % 2 == 0 ? rule.periods().get(i / 2).start() : rule.end(i / 2, horizon))
            .toArray();
    for (int zone = 0; zone < Math.max(1, zones); zone++) {
      map.band(
          "Audit at intensity " + NumberText.display(rule.intensity(), 3),
          Colour.AUDIT,
          times,
          edge(zone, Interval::low),
          edge(zone, Interval::high));
    }
    double[] at = scenario.run().withSamples(BestPolicy.COURSE_TIMES).times();
    map.dashed("Mean with steady audits", Colour.FLOW, at, found.steady().meanShare())
        .line("Mean under the rule", Colour.variant(1), at, found.policy().meanShare());
    return map.build();
  }

  /** One edge of a zone at the start and the end of each period; undefined where there is none. */
  private double[] edge(int zone, ToDoubleFunction<Interval> side) {
    AuditRule rule = found.policy().rule();
    return rule.periods().stream()
        .flatMapToDouble(
            period -> {
              double value =
                  zone < period.zones().size() && rule.intensity() > 0
                      ? side.applyAsDouble(period.zones().get(zone))
                      : Double.NaN;
              return DoubleStream.of(value, value);
            })
        .toArray();
  }
}
