package org.taxlab.ui.compare;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.ComparisonJson;
import org.taxlab.model.InvalidInputException;
import org.taxlab.ui.navigation.ComparedScenarios;

/**
 * All that the user would miss after a reload, and its form in the browser's storage.
 *
 * @param opened what Reset returns to
 */
record Work(@Nullable Comparison comparison, @Nullable Comparison opened, @Nullable Edit edit) {
  private static final String NAME = "name";
  private static final String COMPARISON = ComparedScenarios.ENTRY;
  private static final String OPENED = "opened";
  private static final String POSITION = "position";
  static final String FORM = "form:";

  /**
   * The text in an open editor.
   *
   * @param position 0 for the baseline; one past the last reform for a new one
   */
  record Edit(int position, Map<String, String> form) {}

  /** What cannot be read, as after a change of format, counts as no work. */
  static Work from(Map<String, String> draft) {
    try {
      Comparison comparison = ComparisonJson.read(draft.getOrDefault(COMPARISON, ""));
      Comparison opened =
          draft.containsKey(OPENED) ? ComparisonJson.read(draft.get(OPENED)) : comparison;
      int position = Integer.parseInt(draft.getOrDefault(POSITION, "-1"));
      Map<String, String> form = new HashMap<>();
      draft.forEach(
          (key, text) -> {
            if (key.startsWith(FORM)) {
              form.put(key.substring(FORM.length()), text);
            }
          });
      int last = Math.min(comparison.reforms().size() + 1, Comparison.MAX_REFORMS);
      return new Work(
          comparison, opened, position >= 0 && position <= last ? new Edit(position, form) : null);
    } catch (InvalidInputException | NumberFormatException unreadable) {
      return new Work(null, null, null);
    }
  }

  Map<String, String> toDraft() {
    Map<String, String> draft = new HashMap<>();
    if (comparison != null) {
      draft.put(NAME, comparison.name());
      draft.put(COMPARISON, ComparisonJson.toTree(comparison).toString());
    }
    if (opened != null && !opened.equals(comparison)) {
      draft.put(OPENED, ComparisonJson.toTree(opened).toString());
    }
    if (edit != null) {
      draft.put(POSITION, Integer.toString(edit.position()));
      edit.form().forEach((key, text) -> draft.put(FORM + key, text));
    }
    return draft;
  }
}
