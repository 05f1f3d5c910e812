package org.taxlab.ui.form;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.taxlab.model.Method;
import org.taxlab.model.Quantity;

/** The seed, and the folded settings of the simulation. */
final class RunSections {
  /** New seeds are short enough to read out to a class. */
  private static final int SEED_BOUND = 1_000_000;

  private RunSections() {}

  static Component seed(Controls controls) {
    TextField seed = new TextField("Seed");
    controls.words(Keys.SEED, seed);
    Button renew =
        controls.action(
            "New seed", d -> d.put(Keys.SEED, ThreadLocalRandom.current().nextInt(SEED_BOUND)));
    renew.setId("new-seed");
    Div section =
        new Div(
            Controls.row(seed, renew),
            Controls.help(
                "The seed fixes the model's luck: the same seed gives the same results."));
    section.addClassName("form-seed");
    return section;
  }

  static Component settings(Controls controls) {
    return new Fold(
        controls,
        "Simulation",
        draft ->
            draft.text(Quantity.PATHS.path())
                + (draft.isOn(Keys.ACCOUNTS) ? " paths to year " : " paths to t = ")
                + draft.text(Quantity.HORIZON.path()),
        RunSections::content,
        Quantity.PATHS.path(),
        Quantity.HORIZON.path(),
        Quantity.SAMPLES.path(),
        Quantity.STEP.path(),
        Keys.DENSITY_TIMES);
  }

  private static Component content(Controls controls) {
    FormState state = controls.state();
    TextField times = new TextField("Density times");
    times.setPlaceholder("the horizon");
    controls.words(Keys.DENSITY_TIMES, times);
    controls.onRefresh(draft -> times.setHelperText(explainTimes(draft)));
    Button trim = controls.action("Move late times to the horizon", RunSections::trimTimes);
    controls.onRefresh(draft -> trim.setVisible(hasLateTimes(draft)));
    List<Method> methods = List.of(Method.values());
    RadioButtonGroup<Method> method =
        controls.choice(Keys.METHOD, "Method", methods, Method::name, d -> {});
    method.setItemLabelGenerator(each -> each == Method.EXACT ? "Exact" : "The paper's");
    method.setHelperText(
        "The paper's method moves in small fixed steps. It agrees, but is slower.");
    String step = Quantity.STEP.path();
    return new Div(
        controls.number(Quantity.PATHS.path(), Quantity.PATHS),
        controls.number(Quantity.HORIZON.path(), Quantity.HORIZON),
        times,
        trim,
        controls.number(Quantity.SAMPLES.path(), Quantity.SAMPLES),
        method,
        controls.when(
            d ->
                d.choice(Keys.METHOD, methods, Method::name) == Method.PAPER
                    || state.problem(step).isPresent(),
            inner -> inner.number(step, Quantity.STEP)));
  }

  /** Repeats what was understood, because "10,20" is one time and "10, 20" is two. */
  private static String explainTimes(Draft draft) {
    List<Double> times = timesOf(draft);
    String help = "When to show the whole spread of outcomes; separate times with semicolons.";
    return times.isEmpty() ? help : help + " Read as t = " + DraftWriter.timeList(times) + ".";
  }

  private static boolean hasLateTimes(Draft draft) {
    double horizon = horizonOf(draft);
    return horizon > 0 && timesOf(draft).stream().anyMatch(time -> time > horizon);
  }

  private static void trimTimes(Draft draft) {
    double horizon = horizonOf(draft);
    List<Double> kept = timesOf(draft).stream().map(t -> Math.min(t, horizon)).distinct().toList();
    draft.put(Keys.DENSITY_TIMES, DraftWriter.timeList(kept));
  }

  private static double horizonOf(Draft draft) {
    return draft.number(Quantity.HORIZON.path()).orElse(0);
  }

  private static List<Double> timesOf(Draft draft) {
    try {
      return DraftReader.timeList(draft.text(Keys.DENSITY_TIMES));
    } catch (NumberFormatException e) {
      return List.of();
    }
  }
}
