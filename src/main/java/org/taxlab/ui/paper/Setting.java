package org.taxlab.ui.paper;

import java.util.List;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;

/** One of the scenarios in a figure, with its name in the legend. */
record Setting(String label, Scenario scenario) {

  /** Further apart than the seeds that any one figure uses. */
  private static final int SEEDS_PER_DRAW = 100;

  static Setting of(Scenario scenario) {
    return new Setting(scenario.name(), scenario);
  }

  /** A variant of a built-in scenario, named after it. */
  static Setting variant(Scenario base, String label) {
    return new Setting(label, base.withName(base.name() + ": " + label).withDescription(""));
  }

  /** The scenario from each of the paper's three initial states, each with luck of its own. */
  static List<Setting> fromThreeStarts(Scenario base) {
    return List.of(
        start(base, 1, "even", PaperExample.UNIFORM),
        start(base, 2, "all middle class", PaperExample.MIDDLE_CLASS),
        start(base, 3, "peaked", PaperExample.PEAKED));
  }

  Setting with(String parameter, double value) {
    return new Setting(label, Parameter.named(scenario, parameter).set(scenario, value));
  }

  /** The same with other luck; draw 0 is the setting itself. */
  Setting draw(int draw) {
    return withSeed(scenario.run().seed() + (long) SEEDS_PER_DRAW * draw);
  }

  private Setting withSeed(long seed) {
    return new Setting(label, scenario.withRun(scenario.run().withSeed(seed)));
  }

  private static Setting start(Scenario base, int number, String name, Matrix initial) {
    return variant(base.withInitial(initial), "Start " + number + " (" + name + ")")
        .withSeed(number);
  }
}
