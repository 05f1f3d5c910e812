package org.taxlab.classroom.exercise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.taxlab.classroom.exercise.Challenge.Trial;
import org.taxlab.classroom.exercise.Submission.Work;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/**
 * Meet a challenge.
 *
 * @param start where every student begins
 * @param best a setting that meets it, or else the nearest miss that a search found
 * @param metAtTheEnds whether pushing the controls to their ends is enough
 */
public record Goal(Challenge challenge, Trial start, Trial best, boolean metAtTheEnds)
    implements Task {
  public static final String KIND = "Reach a goal";

  public static Goal solve(Challenge challenge, Budget budget, Workers workers) {
    challenge.targets().forEach(target -> target.unit(challenge.scenario()));
    GoalSearch search = new GoalSearch(challenge, budget, workers);
    Trial best = challenge.run(search.best(), workers);
    Trial start = challenge.run(challenge.start(), workers);
    boolean onlyTheStart = challenge.metBy(start.values()) && !challenge.metBy(best.values());
    return new Goal(challenge, start, onlyTheStart ? start : best, search.metAtTheEnds());
  }

  /** What the lecturer should know before setting this goal; empty if it is a fair one. */
  public String warning() {
    if (challenge.metBy(start.values())) {
      return "This goal is met at the start, before anyone moves a control. "
          + challenge.verdict(start.values());
    }
    if (!challenge.metBy(best.values())) {
      return (challenge.controls().size() == 1
              ? "This goal cannot be reached: no position of the control meets it."
              : "This goal may be out of reach: a search found no setting that meets it.")
          + " Widen a range or ease a target.";
    }
    return metAtTheEnds
        ? "Pushing the controls to their ends meets this goal. Give a target both bounds, or add a"
            + " second one, such as a limit on audits."
        : "";
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public String brief() {
    return challenge.words();
  }

  @Override
  public Reveal reveal(List<Submission> answers) {
    List<Work> tried = answers.stream().map(Submission::work).toList();
    List<Work> met = tried.stream().filter(Work::done).toList();
    String solution =
        (challenge.metBy(best.values()) ? "One setting that works: " : "The nearest miss found: ")
            + challenge.settings(best.positions())
            + ".";
    List<String> details =
        new ArrayList<>(List.of("With that setting: " + challenge.verdict(best.values())));
    for (int i = 0; i < challenge.controls().size() && met.size() > 1; i++) {
      details.add(range(met, i));
    }
    details.addAll(challenge.scenario().caveats());
    Plot trajectory = challenge.plot(best).toBuilder().title("With that setting").build();
    if (tried.isEmpty()) {
      return new Reveal(solution, details, List.of(trajectory));
    }
    String headline =
        "%d of %d who tried met the goal. %s".formatted(met.size(), tried.size(), solution);
    return new Reveal(headline, details, List.of(plot(tried, headline), trajectory));
  }

  private String range(List<Work> met, int index) {
    Control control = challenge.controls().get(index);
    var chosen = met.stream().mapToInt(work -> work.choices().get(index)).summaryStatistics();
    String least = control.textAt(chosen.getMin());
    return "Those who met it set “%s” to %s."
        .formatted(
            control.label(),
            chosen.getMin() == chosen.getMax()
                ? least
                : "between " + least + " and " + control.textAt(chosen.getMax()));
  }

  /** The first target against the second, or else against the first control. */
  private Plot plot(List<Work> tried, String summary) {
    Scenario scenario = challenge.scenario();
    List<Target> targets = challenge.targets();
    Control control = challenge.controls().get(0);
    boolean two = targets.size() > 1;
    ToDoubleFunction<Work> across =
        work -> two ? work.values().get(1) : control.valueAt(work.choices().get(0));
    Plot.Builder plot =
        Plot.builder(
            "Where the class ended",
            summary + " Students with the same setting share a point.",
            two
                ? Axis.of(scenario, targets.get(1).unit(scenario).series())
                : Axis.of(control.label()).between(control.min(), control.max()),
            Axis.of(scenario, targets.get(0).unit(scenario).series()));
    for (boolean met : List.of(true, false)) {
      List<Work> group =
          tried.stream()
              .filter(work -> work.done() == met)
              .sorted(Comparator.comparingDouble(across))
              .toList();
      plot.points(
          met ? "Met the goal" : "Missed it",
          met ? Dots.CLASS : Colour.NEUTRAL,
          met ? Plot.Symbol.CIRCLE : Plot.Symbol.DIAMOND,
          group.stream().mapToDouble(across).toArray(),
          group.stream().mapToDouble(Work::value).toArray());
    }
    Target first = targets.get(0);
    first.bounds().forEach(bound -> plot.level(first.words(scenario), Colour.REFORM, bound));
    if (two) {
      Target second = targets.get(1);
      second.bounds().forEach(bound -> plot.mark(second.words(scenario), Colour.MEAN, bound));
    }
    return plot.build();
  }
}
