package org.taxlab.questions.robust;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taxlab.analysis.Comparison;
import org.taxlab.analysis.Driver;
import org.taxlab.analysis.Effect;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.RobustResult;
import org.taxlab.analysis.Robustness;
import org.taxlab.io.ScenarioTables;
import org.taxlab.io.TidyTable;
import org.taxlab.model.RunSettings;
import org.taxlab.questions.Answer;
import org.taxlab.simulation.Simulation;

/** The study's numbers for other programs. */
final class RobustData {

  private RobustData() {}

  static Answer.Data of(RobustResult result, Comparison comparison) {
    Robustness study = result.study();
    TidyTable cases = cases(result);
    TidyTable reform = ScenarioTables.parameters(study.paired().reform());
    return new Answer.Data(
        json(result, comparison),
        cases,
        List.of(
            cases,
            ScenarioTables.parameters(study.experiment().base()),
            TidyTable.of(
                "Reform",
                reform.columns(),
                sink -> reform.forEachRow(row -> sink.row(row.toArray())))));
  }

  private static Map<String, Object> json(RobustResult result, Comparison comparison) {
    Robustness study = result.study();
    RunSettings run = study.experiment().base().run();
    Map<String, Object> difference = new LinkedHashMap<>();
    difference.put("mean", result.mean(RobustResult.Case::difference));
    difference.put("q05", result.quantile(0.05));
    difference.put("q50", result.quantile(0.5));
    difference.put("q95", result.quantile(0.95));
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("baseline", comparison.labels().get(0));
    document.put("reform", comparison.labels().get(1));
    document.put("engineVersion", Simulation.ENGINE_VERSION);
    document.put("series", study.series().key());
    document.put("better", study.higherIsBetter() ? "higher" : "lower");
    document.put("cases", result.defined().size());
    document.put("paths", run.paths());
    document.put("seed", run.seed());
    document.put("difference", difference);
    document.put("sharePositive", result.share(each -> each.difference() > 0));
    document.put("shareWinning", result.share(result::wins));
    document.put("shareClearlyWinning", Standing.WINS.shareIn(result));
    document.put("shareClearlyLosing", Standing.LOSES.shareIn(result));
    document.put("shareCapped", result.share(RobustResult.Case::capped));
    document.put("noiseShare", result.noiseShare());
    document.put("drivers", result.drivers().stream().map(each -> driver(study, each)).toList());
    return document;
  }

  private static Map<String, Object> driver(Robustness study, Driver driver) {
    ParameterRange range = study.experiment().ranges().get(driver.input());
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("parameter", range.path());
    entry.put("from", range.from());
    entry.put("to", range.to());
    entry.put("explains", driver.explains());
    entry.put("decides", driver.decides());
    entry.put("lowestQuarter", driver.low());
    entry.put("highestQuarter", driver.high());
    entry.put("breakEven", driver.breakEven());
    return entry;
  }

  private static TidyTable cases(RobustResult result) {
    List<String> columns = new ArrayList<>();
    result.study().experiment().ranges().forEach(range -> columns.add(range.path()));
    columns.addAll(List.of("series", "baselineMean", "reformMean", "difference", "standardError"));
    return TidyTable.of(
        "Cases",
        columns,
        sink -> {
          for (RobustResult.Case each : result.cases()) {
            Effect effect = each.effect();
            List<Object> row = new ArrayList<>(each.values());
            row.add(effect.series().key());
            row.addAll(
                List.of(
                    effect.baseline(), effect.reformed(), each.difference(), each.standardError()));
            sink.row(row.toArray());
          }
        });
  }
}
