package org.taxlab.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taxlab.io.Words;
import org.taxlab.model.Problem;
import org.taxlab.model.Response;
import org.taxlab.model.ResponsePreset;

/**
 * The entries of a draft for the response curve under one key: a choice, a preset's numbers, and
 * the points of the user's own curve. Those that are not chosen keep their text.
 */
record CurveDraft(Draft draft, String key) {
  static final String NONE = "NONE";
  static final String OWN = "OWN";
  static final Response FLAT =
      new Response(List.of(new Response.Point(0, 1), new Response.Point(1, 1)));

  private static final Pattern CELL = Pattern.compile("(.*response)\\[(\\d+)]\\[(\\d)]");

  static String choiceKey(String key) {
    return key + ".preset";
  }

  static List<String> choices(String key) {
    List<String> choices = new ArrayList<>(List.of(NONE));
    ResponsePreset.forPath(key).forEach(preset -> choices.add(preset.name()));
    choices.add(OWN);
    return choices;
  }

  /** All points share one field, so a problem with one of them must name it. */
  static Problem atItsField(Problem problem, Draft draft) {
    Matcher cell = CELL.matcher(problem.field());
    if (!cell.matches()) {
      return problem;
    }
    String rule =
        "must change at point %s: its %s of %s %s"
            .formatted(
                cell.group(2),
                cell.group(3).equals("1") ? "share" : "factor",
                problem.value(),
                problem.rule());
    return new Problem(cell.group(1), Words.quote(draft.text(cell.group(1))), rule);
  }

  String choice() {
    return draft.choice(choiceKey(key), choices(key), name -> name);
  }

  Optional<ResponsePreset> preset() {
    String choice = choice();
    return ResponsePreset.forPath(key).stream().filter(p -> p.name().equals(choice)).findFirst();
  }

  /** Enters a curve as the preset that it is, or else as the user's own. */
  void write(Response response) {
    ResponsePreset preset = ResponsePreset.of(key, response).orElse(null);
    if (preset == null) {
      writeOwn(response);
      return;
    }
    draft.put(choiceKey(key), preset.name());
    List<Double> numbers = preset.numbersIn(response);
    for (int i = 0; i < numbers.size(); i++) {
      draft.put(ResponsePreset.pathOf(key, preset.quantities().get(i)), numbers.get(i));
    }
  }

  void writeOwn(Response response) {
    draft.put(choiceKey(key), response.points().isEmpty() ? NONE : OWN);
    draft.put(key, CurveText.write(response));
  }

  /** Fills in what a new choice lacks. An own curve starts as the one that was shown before. */
  void suggest(Response before) {
    if (choice().equals(OWN) && draft.text(key).isBlank()) {
      writeOwn(before);
    }
    preset().ifPresent(this::suggestNumbers);
  }

  private void suggestNumbers(ResponsePreset preset) {
    List<String> keys =
        preset.quantities().stream().map(number -> ResponsePreset.pathOf(key, number)).toList();
    if (!draft.has(keys.get(0))) {
      draft.put(keys.get(0), preset.isStep() ? 0.5 : 0.45);
      draft.put(keys.get(keys.size() - 1), preset == ResponsePreset.AUDIT_STEP ? 0.25 : 0.1);
    }
    double threshold = draft.number(keys.get(0)).orElse(0);
    if (!preset.isStep() && draft.number(keys.get(1)).orElse(0) <= threshold) {
      draft.putComputed(keys.get(1), Math.min(1, threshold + 0.2));
    }
  }
}
