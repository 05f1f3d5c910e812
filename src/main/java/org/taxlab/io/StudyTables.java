package org.taxlab.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.AuditOptimum;
import org.taxlab.analysis.GoalSeek;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Reading;
import org.taxlab.analysis.Sensitivity;
import org.taxlab.analysis.Sweep;
import org.taxlab.analysis.TimeToLevel;
import org.taxlab.simulation.HittingTimes;

/** The results of studies as tidy tables, the same for the browser and the command line. */
public final class StudyTables {
  private StudyTables() {}

  /** A row for each point and series. An invalid point has its rows too, with the reason. */
  public static TidyTable of(Sweep.Result sweep) {
    List<String> series = sweep.experiment().series();
    List<String> columns = new ArrayList<>();
    sweep.experiment().ranges().forEach(range -> columns.add(range.path()));
    columns.addAll(List.of("series", "mean", "standardError", "sd", "invalid"));
    return TidyTable.of(
        "Sweep",
        columns,
        sink -> {
          for (Sweep.Cell cell : sweep.cells()) {
            for (int s = 0; s < series.size(); s++) {
              Reading reading = cell.reading(s);
              List<@Nullable Object> row = new ArrayList<>(cell.values());
              row.addAll(
                  List.of(series.get(s), reading.mean(), reading.standardError(), reading.sd()));
              row.add(cell.isValid() ? null : cell.reason());
              sink.row(row.toArray());
            }
          }
        });
  }

  public static TidyTable of(Sensitivity.Result study) {
    TidyTable.Builder table =
        TidyTable.builder(
            "Sensitivity", "series", "parameter", "from", "to", "index", "value", "low", "high");
    for (int i = 0; i < study.indices().size(); i++) {
      addIndex(table, study, i, "firstOrder", study.indices().get(i).firstOrder());
      addIndex(table, study, i, "total", study.indices().get(i).total());
    }
    return table.build();
  }

  /** One row, whose value and interval are empty if no value meets the target. */
  public static TidyTable of(GoalSeek.Result seek) {
    GoalSeek.Solution solution = seek.solution();
    return TidyTable.builder(
            "Goal seek",
            "parameter",
            "series",
            "target",
            "value",
            "low",
            "high",
            "reachableLow",
            "reachableHigh",
            "verdict",
            "meetings",
            "jumps",
            "resolution",
            "settled")
        .row(
            seek.experiment().ranges().get(0).path(),
            seek.experiment().series().get(0),
            seek.target(),
            solution == null ? null : solution.value(),
            solution == null ? null : solution.interval().low(),
            solution == null ? null : solution.interval().high(),
            seek.reachable().low(),
            seek.reachable().high(),
            StudyJson.word(seek.verdict()),
            seek.meetings().size(),
            seek.jumps().size(),
            seek.coverage().resolution(),
            String.valueOf(seek.coverage().settled()))
        .build();
  }

  /** A row for each place at which the mean meets the target, and for each side of a jump. */
  public static TidyTable places(GoalSeek.Result seek) {
    TidyTable.Builder table =
        TidyTable.builder("Places", "kind", "value", "low", "high", "mean", "standardError");
    for (GoalSeek.Meeting met : seek.meetings()) {
      table.row(
          StudyJson.word(met.contact()),
          met.value(),
          met.interval().low(),
          met.interval().high(),
          met.achieved().mean(),
          met.achieved().standardError());
    }
    for (GoalSeek.Jump jump : seek.jumps()) {
      addSide(table, "before-jump", jump.before());
      addSide(table, "after-jump", jump.after());
    }
    return table.build();
  }

  /** A row for each intensity tried; the verdict marks the best, its equals and other peaks. */
  public static TidyTable of(AuditOptimum.Result search) {
    String objective = search.experiment().series().get(0);
    TidyTable.Builder table =
        TidyTable.builder(
            "Audit optimum",
            "audit.intensity",
            objective,
            objective + "StandardError",
            "compliantShare",
            "compliantShareStandardError",
            "auditCost",
            "auditCostStandardError",
            "verdict");
    for (AuditOptimum.Trial trial : search.curve()) {
      table.row(
          trial.intensity(),
          trial.objective().mean(),
          trial.objective().standardError(),
          trial.compliantShare().mean(),
          trial.compliantShare().standardError(),
          trial.auditCost().mean(),
          trial.auditCost().standardError(),
          verdict(trial, search.optimum()));
    }
    return table.build();
  }

  /** A row for each output time. The last row's share not yet there is the share that never is. */
  public static TidyTable of(TimeToLevel.Result result) {
    HittingTimes.Distribution found = result.distribution();
    TidyTable.Builder table =
        TidyTable.builder(
            "Time to level", "level", "time", "shareReached", "shareNotReached", "prospect");
    String prospect = StudyJson.word(result.prospect());
    for (int t = 0; t < found.times().length; t++) {
      double reached = found.shareReached()[t];
      double waiting =
          (double) (found.paths() - Math.round(reached * found.paths())) / found.paths();
      table.row(found.level(), found.times()[t], reached, waiting, prospect);
    }
    return table.build();
  }

  private static void addSide(TidyTable.Builder table, String kind, GoalSeek.Trial side) {
    Reading reading = side.reading();
    table.row(kind, side.value(), null, null, reading.mean(), reading.standardError());
  }

  private static void addIndex(
      TidyTable.Builder table,
      Sensitivity.Result study,
      int i,
      String kind,
      Sensitivity.Share share) {
    ParameterRange range = study.experiment().ranges().get(i);
    table.row(
        study.experiment().series().get(0),
        range.path(),
        range.from(),
        range.to(),
        kind,
        share.value(),
        share.interval().low(),
        share.interval().high());
  }

  private static @Nullable String verdict(
      AuditOptimum.Trial trial, AuditOptimum.@Nullable Optimum optimum) {
    if (optimum == null) {
      return null;
    }
    if (!optimum.interval().contains(trial.intensity())) {
      return optimum.rivals().stream()
          .filter(rival -> rival.trial().equals(trial))
          .map(rival -> rival.tied() ? "another peak, within noise of the best" : "a lower peak")
          .findFirst()
          .orElse(null);
    }
    return trial.equals(optimum.best()) ? "best" : "within noise of the best";
  }
}
