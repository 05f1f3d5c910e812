package org.taxlab.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.AuditOptimum;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.GoalSeek;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Reading;
import org.taxlab.analysis.Sensitivity;
import org.taxlab.analysis.Sweep;
import org.taxlab.analysis.TimeToLevel;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.HittingTimes;
import org.taxlab.simulation.Simulation;

/** The results of studies, in the shapes that {@link Json#write} prints for the command line. */
public final class StudyJson {
  private static final List<String> QUANTILES = List.of("q05", "q25", "q50", "q75", "q95");

  private StudyJson() {}

  public static Object of(Sweep.Result sweep) {
    Experiment experiment = sweep.experiment();
    List<String> paths = experiment.ranges().stream().map(ParameterRange::path).toList();
    return header(experiment.base())
        .with("points", sweep.cells().stream().map(cell -> point(paths, experiment, cell)).toList())
        .done();
  }

  public static Object of(Sensitivity.Result study) {
    List<ParameterRange> ranges = study.experiment().ranges();
    return header(study.experiment().base())
        .with("series", study.experiment().series().get(0))
        .with("samples", study.samples())
        .with("mean", study.mean())
        .with("variance", study.variance())
        .with("noiseShare", study.noiseShare())
        .with(
            "indices",
            IntStream.range(0, ranges.size())
                .mapToObj(i -> index(ranges.get(i), study.indices().get(i)))
                .toList())
        .done();
  }

  public static Object of(GoalSeek.Result seek) {
    GoalSeek.Solution solution = seek.solution();
    ParameterRange range = seek.experiment().ranges().get(0);
    return header(seek.experiment().base())
        .with("parameter", range.path())
        .with("range", List.of(range.from(), range.to()))
        .with("series", seek.experiment().series().get(0))
        .with("target", seek.target())
        .with("reached", solution != null)
        .with("value", solution == null ? null : solution.value())
        .with("interval", solution == null ? null : pair(solution.interval()))
        .with("achieved", solution == null ? null : solution.achieved())
        .with("unique", solution == null ? null : solution.unique())
        .with("reachable", pair(seek.reachable()))
        .with("trials", seek.trials().stream().map(StudyJson::trial).toList())
        .with("verdict", word(seek.verdict()))
        .with("meetings", seek.meetings().stream().map(StudyJson::meeting).toList())
        .with("jumps", seek.jumps().stream().map(StudyJson::jump).toList())
        .with("coverage", seek.coverage())
        .done();
  }

  public static Object of(AuditOptimum.Result search) {
    AuditOptimum.Optimum optimum = search.optimum();
    ParameterRange range = search.experiment().ranges().get(0);
    return header(search.experiment().base())
        .with("cost", search.cost())
        .with("range", List.of(range.from(), range.to()))
        .with("value", optimum == null ? null : optimum.best().intensity())
        .with("interval", optimum == null ? null : pair(optimum.interval()))
        .with("best", optimum == null ? null : trial(optimum.best()))
        .with("curve", search.curve().stream().map(StudyJson::trial).toList())
        .with("shape", optimum == null ? null : word(optimum.shape()))
        .with(
            "rivals",
            optimum == null ? null : optimum.rivals().stream().map(StudyJson::rival).toList())
        .with("coverage", optimum == null ? null : optimum.coverage())
        .with("maximize", search.experiment().series().get(0))
        .done();
  }

  public static Object of(TimeToLevel.Result result) {
    HittingTimes.Distribution found = result.distribution();
    Fields time =
        new Fields()
            .with("mean", found.time().mean())
            .with("standardError", found.time().standardError())
            .with("sd", found.time().sd());
    for (int i = 0; i < QUANTILES.size(); i++) {
      time.with(QUANTILES.get(i), found.quantiles()[i]);
    }
    return header(result.scenario())
        .with("level", found.level())
        .with("direction", found.falling() ? "down" : "up")
        .with("shareNever", estimate(found.shareNever(), result.neverInterval()))
        .with("time", time.done())
        .with("times", found.times())
        .with("shareReached", found.shareReached())
        .with("grid", found.density().grid())
        .with("density", found.density().density())
        .with("prospect", word(result.prospect()))
        .done();
  }

  /** A constant as results spell it: {@code MET_ONCE} is {@code met-once}. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Fields header(Scenario scenario) {
    return new Fields()
        .with("scenario", scenario)
        .with("engineVersion", Simulation.ENGINE_VERSION)
        .with("paths", scenario.run().paths());
  }

  private static Object point(List<String> paths, Experiment experiment, Sweep.Cell cell) {
    Fields point =
        new Fields()
            .with("parameters", byName(paths, cell.values()))
            .with("series", byName(experiment.series(), cell.outcome().readings()));
    return (cell.isValid() ? point : point.with("invalid", cell.reason())).done();
  }

  private static Object index(ParameterRange range, Sensitivity.Index index) {
    return new Fields()
        .with("parameter", range.path())
        .with("range", List.of(range.from(), range.to()))
        .with("firstOrder", estimate(index.firstOrder().value(), index.firstOrder().interval()))
        .with("total", estimate(index.total().value(), index.total().interval()))
        .done();
  }

  private static Object trial(GoalSeek.Trial trial) {
    Reading reading = trial.reading();
    return new Fields()
        .with("value", trial.value())
        .with("mean", reading.mean())
        .with("standardError", reading.standardError())
        .done();
  }

  private static Object trial(AuditOptimum.Trial trial) {
    Fields fields =
        new Fields()
            .with("intensity", trial.intensity())
            .with(Series.NET_REVENUE, trial.netRevenue())
            .with(Series.COMPLIANT_SHARE, trial.compliantShare())
            .with(Series.AUDIT_COST, trial.auditCost());
    return (trial.treasury() == null ? fields : fields.with(Series.TREASURY, trial.treasury()))
        .done();
  }

  private static Object rival(AuditOptimum.Rival rival) {
    return new Fields().with("trial", trial(rival.trial())).with("tied", rival.tied()).done();
  }

  private static Object meeting(GoalSeek.Meeting meeting) {
    return new Fields()
        .with("contact", word(meeting.contact()))
        .with("value", meeting.value())
        .with("interval", pair(meeting.interval()))
        .with("achieved", meeting.achieved())
        .done();
  }

  private static Object jump(GoalSeek.Jump jump) {
    return byName(List.of("before", "after"), List.of(trial(jump.before()), trial(jump.after())));
  }

  private static Object estimate(double value, Interval interval) {
    return new Fields().with("value", value).with("interval", pair(interval)).done();
  }

  private static List<Double> pair(Interval interval) {
    return List.of(interval.low(), interval.high());
  }

  private static Object byName(List<String> names, List<?> values) {
    Fields fields = new Fields();
    for (int i = 0; i < values.size(); i++) {
      fields.with(names.get(i), values.get(i));
    }
    return fields.done();
  }

  /** A JSON object whose fields keep their order. */
  private static final class Fields {
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    Fields with(String name, @Nullable Object value) {
      fields.put(name, value);
      return this;
    }

    Object done() {
      return fields;
    }
  }
}
