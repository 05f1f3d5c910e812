package org.taxlab.classroom.exercise;

import java.util.ArrayList;
import java.util.List;
import org.taxlab.io.Measures;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.Simulation;
import org.taxlab.simulation.Workers;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.Plot;

/** Guess the mean of a series at the end of a scenario. */
public record Prediction(Scenario scenario, String key, Trajectory trajectory) implements Task {
  public static final String KIND = "Predict, then see";

  /** Runs the scenario on its own paths, so the workbench gives the same answer. */
  public static Prediction solve(Scenario scenario, String key, Budget budget, Workers workers) {
    Series series = Series.named(scenario, "The number to guess", key);
    Scenario lean = Trajectory.lean(scenario);
    budget.check(lean);
    Result result = Simulation.run(lean, workers, ProgressListener.none());
    return new Prediction(scenario, key, Trajectory.of(result, series));
  }

  public double answer() {
    return trajectory.end();
  }

  public Unit unit() {
    double start = trajectory.mean().get(0);
    Series series = Series.named(scenario, "The number to guess", key);
    return Unit.of(scenario, series, Math.abs(start) > 0 ? start : answer());
  }

  /** Such as "Compliant share at t = 100". */
  public String asked() {
    return unit().series().label() + " " + Measures.of(scenario).at(scenario.run().horizon());
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public String brief() {
    double start = trajectory.mean().get(0);
    return "Guess: %s%s.%s"
        .formatted(
            asked(),
            scenario.hasEvents() ? ", on average over many random histories" : "",
            Math.abs(start) > 0 ? " It starts at " + unit().text(start) + "." : "");
  }

  @Override
  public Reveal reveal(List<Submission> answers) {
    Unit unit = unit();
    String model = "The model gives " + unit.text(answer()) + ".";
    Plot overTime = trajectory.plot(scenario, unit.series(), asked() + ". " + model).build();
    List<String> details = new ArrayList<>();
    if (scenario.hasEvents()) {
      int last = trajectory.mean().size() - 1;
      details.add(
          "That is the mean. Single histories differ: nine in ten end between %s and %s."
              .formatted(
                  unit.text(trajectory.low().get(last)), unit.text(trajectory.high().get(last))));
      // Or all of a change would be put down to the scenario's audits and imitation.
      trajectory
          .drift()
          .ifPresent(
              end ->
                  details.add(
                      "With no audits or imitation at all, it would end at "
                          + unit.text(end)
                          + "."));
    }
    details.addAll(scenario.caveats());
    if (answers.isEmpty()) {
      return new Reveal(model, details, List.of(overTime));
    }
    if (answers.size() > 1) {
      details.add(
          "“About right” is from %s to %s."
              .formatted(unit.text(answer() - slack()), unit.text(answer() + slack())));
    }
    Dots guesses = new Dots(answers);
    String headline = model + " " + belief(guesses, answers.size());
    Plot dots =
        guesses
            .plot(
                "The class’s guesses",
                headline,
                "A guess",
                Axis.of(scenario, unit.series()).labelled(asked()),
                answer())
            .mark("The model", Colour.MEAN, answer())
            .build();
    return new Reveal(headline, details, List.of(dots, overTime));
  }

  /** A guess this close counts as right, not as high or low. */
  private double slack() {
    return Math.abs(answer()) / 50;
  }

  private String belief(Dots guesses, int count) {
    String middle = unit().text(guesses.quantile(0.5));
    if (count == 1) {
      return "The only guess was " + middle + ".";
    }
    long high = guesses.above(answer() + slack());
    long low = guesses.below(answer() - slack());
    String expected =
        2 * high > count
            ? "The class expected more"
            : 2 * low > count
                ? "The class expected less"
                : 2 * (high + low) < count ? "The class saw it coming" : "The class was divided";
    return "%s: its middle guess was %s (%d too high, %d too low, %d about right)."
        .formatted(expected, middle, high, low, count - high - low);
  }
}
