package org.taxlab.questions.seek;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.taxlab.analysis.GoalSeek;
import org.taxlab.analysis.GoalSeek.Contact;
import org.taxlab.analysis.GoalSeek.Jump;
import org.taxlab.analysis.GoalSeek.Meeting;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.io.NumberText;
import org.taxlab.model.Series;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Options;
import org.taxlab.questions.study.Phrases;
import org.taxlab.ui.charts.ResultPlots;

/** Says what a finished goal seek found, and where else the target is or may be met. */
final class SeekWords {

  private final GoalSeek.Result seek;
  private final Series series;
  private final ParameterRange range;
  private final String setting;
  private final String target;

  SeekWords(GoalSeek.Result seek) {
    this.seek = seek;
    series = Phrases.series(seek.experiment());
    range = seek.experiment().ranges().get(0);
    setting = Phrases.name(Phrases.parameter(seek.experiment(), 0));
    target = ResultPlots.format(seek.experiment().base(), series, seek.target());
  }

  String finding() {
    return switch (seek.verdict()) {
      case SEARCHING -> "Searching: values tried so far, " + seek.trials().size() + ".";
      case MET_ONCE, NOT_UNIQUE -> Phrases.paragraph(met(solution()), others(), between());
      case WITHIN_ERROR ->
          "No value of %s clearly gives %s. %s comes within sampling error of it at %s."
              .formatted(setting, target, Phrases.subject(series), places(seek.meetings()));
      case JUMPED_OVER ->
          "No value of %s gives %s. %s".formatted(setting, target, jump(seek.jumps().get(0)));
      case OUT_OF_REACH -> outOfReach();
      case UNDEFINED ->
          "No value of %s gives %s. %s is undefined wherever it might."
              .formatted(setting, target, Phrases.subject(series));
    };
  }

  List<Caveat> caveats() {
    List<Caveat> caveats = new ArrayList<>();
    if (seek.verdict() == GoalSeek.Verdict.SEARCHING) {
      return caveats;
    }
    if (seek.verdict() == GoalSeek.Verdict.WITHIN_ERROR
        || seek.meetings().stream().anyMatch(met -> met.contact() == Contact.GRAZES)) {
      caveats.add(
          new Caveat(
              "The target lies so near a turn of the curve that the true mean may meet it twice there, or not at all. More paths may tell.",
              Options.PATHS));
    }
    if (seek.solution() != null) {
      Interval interval = solution().interval();
      if (solution().contact() != Contact.STAYS
          && interval.low() < interval.high()
          && (interval.contains(range.from()) || interval.contains(range.to()))) {
        caveats.add(
            new Caveat(
                "The interval stops at an end of the range that was searched, and may go further.",
                SeekQuestion.VARY));
      }
      seek.jumps().stream().findFirst().ifPresent(jump -> caveats.add(new Caveat(jump(jump))));
    }
    if (!seek.coverage().settled()) {
      caveats.add(
          new Caveat(
              "The search ran out of tries before it had ruled out every other value. Narrow the range.",
              SeekQuestion.VARY));
    }
    return caveats;
  }

  private Meeting solution() {
    return seek.meetings().stream()
        .filter(met -> met.contact() != Contact.NEAR)
        .findFirst()
        .orElseThrow();
  }

  private String met(Meeting met) {
    Interval interval = met.interval();
    if (met.contact() == Contact.STAYS) {
      return "%s is %s at any %s from %s."
          .formatted(Phrases.subject(series), target, setting, Phrases.span(interval));
    }
    List<String> numbers = Phrases.distinct(List.of(met.value(), interval.low(), interval.high()));
    String value =
        interval.low() < interval.high()
            ? "%s (95%% interval %s to %s)"
                .formatted(numbers.get(0), numbers.get(1), numbers.get(2))
            : NumberText.display(met.value());
    return "%s %s %s at %s %s."
        .formatted(
            Phrases.subject(series),
            met.contact() == Contact.GRAZES ? "just touches" : "reaches",
            target,
            setting,
            value);
  }

  private String others() {
    List<Meeting> others = seek.meetings().stream().filter(met -> !met.equals(solution())).toList();
    return others.isEmpty()
        ? ""
        : "That is not the only answer: within sampling error, it is also %s at %s."
            .formatted(target, places(others));
  }

  /** Two answers have a hump or a dip between them, which may be what the user is really after. */
  private String between() {
    Interval span =
        new Interval(
            seek.meetings().get(0).value(),
            seek.meetings().get(seek.meetings().size() - 1).value());
    return seek.trials().stream()
        .filter(
            trial ->
                seek.meetings().size() > 1
                    && span.contains(trial.value())
                    && !Double.isNaN(trial.reading().mean()))
        .max(Comparator.comparingDouble(trial -> Math.abs(trial.reading().mean() - seek.target())))
        .map(
            turn ->
                "In between it goes as %s as %s, near %s."
                    .formatted(
                        turn.reading().mean() > seek.target() ? "high" : "low",
                        ResultPlots.format(seek.experiment().base(), series, turn.reading().mean()),
                        NumberText.display(turn.value(), 2)))
        .orElse("");
  }

  private String places(List<Meeting> meetings) {
    return setting
        + " "
        + String.join(
            " and ", meetings.stream().map(met -> NumberText.display(met.value(), 3)).toList());
  }

  private String jump(Jump jump) {
    return "%s jumps over it, from %s to %s, at %s %s."
        .formatted(
            Phrases.subject(series),
            ResultPlots.format(seek.experiment().base(), series, jump.before().reading().mean()),
            ResultPlots.format(seek.experiment().base(), series, jump.after().reading().mean()),
            setting,
            NumberText.display(jump.before().value()));
  }

  private String outOfReach() {
    String low = ResultPlots.format(seek.experiment().base(), series, seek.reachable().low());
    String high = ResultPlots.format(seek.experiment().base(), series, seek.reachable().high());
    return "%s is out of reach. %s %s with %s from %s."
        .formatted(
            target,
            Phrases.subject(series),
            low.equals(high) ? "stays at " + low : "only goes from " + low + " to " + high,
            setting,
            Phrases.span(range.from(), range.to()));
  }
}
