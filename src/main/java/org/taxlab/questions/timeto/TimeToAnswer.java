package org.taxlab.questions.timeto;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.TimeToLevel;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.io.StudyJson;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Regime;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.study.Curves;
import org.taxlab.questions.study.Phrases;
import org.taxlab.simulation.HittingTimes;
import org.taxlab.simulation.HittingTimes.Distribution;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Words and draws the time that compliance takes to reach a level. */
record TimeToAnswer(Question question, TimeToLevel.Result result) implements Answer {
  private static final int BINS = 25;

  @Override
  public String asked() {
    Distribution found = result.distribution();
    return "How long until compliance first %s %s?"
        .formatted(found.falling() ? "falls to" : "reaches", NumberText.percent(found.level()));
  }

  @Override
  public List<String> findings() {
    String staying =
        takesTime(result.distribution())
                && result.scenario().regimes().stream().anyMatch(this::pushesBack)
            ? "Getting there is not staying there: a path can leave the level again."
            : "";
    return List.of(Phrases.paragraph(reach(result), timing(result.distribution()), staying));
  }

  @Override
  public boolean isNoteworthy() {
    return result.prospect() != HittingTimes.Prospect.POSSIBLE;
  }

  private boolean pushesBack(Regime regime) {
    return (result.distribution().falling()
            ? regime.audit().intensity() * regime.audit().response().peak()
            : regime.imitation().intensity() * regime.imitation().response().peak())
        > 0;
  }

  @Override
  public List<String> precision() {
    if (result.prospect() != HittingTimes.Prospect.POSSIBLE) {
      return List.of("This follows from the scenario's rules, so there is no sampling error.");
    }
    return List.of(
        "From %s paths with seed %s, using the exact time of each event. A path counts from its first arrival, even if it leaves the level again."
            .formatted(
                NumberText.count(result.distribution().paths()), result.scenario().run().seed()));
  }

  @Override
  public List<AnswerFigure> figures() {
    AnswerFigure reached = new AnswerFigure(shareReached(result));
    return takesTime(result.distribution())
        ? List.of(reached, new AnswerFigure(histogram(result.distribution())))
        : List.of(reached);
  }

  @Override
  public List<ReadableTable> tables() {
    Distribution found = result.distribution();
    int last = found.times().length - 1;
    return List.of(
        new ReadableTable(
            "Paths that have been at " + NumberText.percent(found.level()) + " at least once",
            List.of("By time", "Share of all paths"),
            IntStream.rangeClosed(1, 10)
                .map(tenth -> last * tenth / 10)
                .distinct()
                .mapToObj(
                    i ->
                        List.of(
                            ReadableTable.Cell.time(result.scenario(), found.times()[i]),
                            ReadableTable.Cell.share(found.shareReached()[i])))
                .toList()));
  }

  @Override
  public Data data() {
    return Data.of(StudyJson.of(result), StudyTables.of(result), scenario());
  }

  private static String reach(TimeToLevel.Result result) {
    Distribution found = result.distribution();
    String level = NumberText.percent(found.level());
    String horizon =
        Measures.of(result.scenario()).time("time ", result.scenario().run().horizon());
    String verb = found.falling() ? "falls to" : "reaches";
    Interval never = result.neverInterval();
    switch (result.prospect()) {
      case AT_START -> {
        return "Compliance is at " + level + " from the start.";
      }
      case NO_MECHANISM -> {
        return "Compliance never %s %s: only %s it, and in this scenario nobody is moved that way."
            .formatted(verb, level, found.falling() ? "imitation lowers" : "audits raise");
      }
      case ONLY_APPROACHED -> {
        return "Compliance never %s %s: each %s only a part of those who are left. Ask for a level just short of it."
            .formatted(verb, level, found.falling() ? "imitation moves" : "audit converts");
      }
      case POSSIBLE -> {}
    }
    if (found.time().count() == 0) {
      return "On no path %s %s by %s: the chance is below %s."
          .formatted(
              found.falling() ? "does compliance fall to" : "does compliance reach",
              level,
              horizon,
              share(1 - never.low()));
    }
    if (found.shareNever() == 0) {
      return "Compliance %s %s at least once by %s on every path: the chance that it does not is below %s."
          .formatted(verb, level, horizon, share(never.high()));
    }
    return "Compliance %s %s at least once by %s on %s of paths; %s have not got there by then (95%% interval %s to %s)."
        .formatted(
            verb,
            level,
            horizon,
            share(1 - found.shareNever()),
            share(found.shareNever()),
            share(never.low()),
            share(never.high()));
  }

  private String timing(Distribution found) {
    Measures measures = Measures.of(result.scenario());
    if (!takesTime(found)) {
      return "";
    }
    double[] quantiles = found.quantiles();
    return "Of those that arrive, half do by %s, and nine in ten between %s and %s."
        .formatted(
            measures.time("time ", quantiles[2], 3),
            measures.time("", quantiles[0], 3),
            measures.time("", quantiles[4], 3));
  }

  private static Plot shareReached(TimeToLevel.Result result) {
    Distribution found = result.distribution();
    return Plot.builder(
            "Paths that have reached " + NumberText.percent(found.level()),
            reach(result),
            Axis.time(result.scenario()),
            Axis.percent("Share of all paths").fromZero())
        .area("Have got there", Colour.MEAN, found.times(), found.shareReached())
        .build();
  }

  /** Counts rather than a smooth density, which would put arrivals at time 0. */
  private Plot histogram(Distribution found) {
    double[] reached = found.shareReached();
    int end = reached.length - 1;
    int lastArrival = end;
    while (lastArrival > 1 && reached[lastArrival - 1] == reached[end]) {
      lastArrival--;
    }
    int width = (lastArrival + BINS - 1) / BINS;
    List<Double> xs = new ArrayList<>();
    List<Double> ys = new ArrayList<>();
    for (int from = 0; from < lastArrival; from += width) {
      int to = Math.min(from + width, end);
      // The horizon may cut the last bin short, which must not look like a dip.
      double share = (reached[to] - reached[from]) * width / (to - from);
      xs.addAll(List.of(found.times()[from], found.times()[to]));
      ys.addAll(List.of(share, share));
    }
    String name = "Arrive within a span of " + NumberText.display(found.times()[width], 3);
    return Plot.builder(
            "When they first arrive",
            timing(found),
            Axis.time(result.scenario()),
            Axis.percent("Share of all paths").fromZero())
        .area(
            name,
            Colour.MEAN,
            Curves.each(xs, Double::doubleValue),
            Curves.each(ys, Double::doubleValue))
        .mark("Median", Colour.FLOW, found.quantiles()[2])
        .build();
  }

  private static boolean takesTime(Distribution found) {
    return found.time().count() > 0 && found.shareReached()[0] < 1;
  }

  /** Never rounds a few paths away to 0% or 100%. */
  private static String share(double share) {
    double rarer = Math.min(share, 1 - share);
    int decimals = rarer <= 0 ? 0 : (int) Math.max(1, Math.ceil(-Math.log10(100 * rarer)));
    return NumberText.percent(share, decimals);
  }
}
