package org.taxlab.ui.explore;

import java.util.Locale;
import java.util.function.Function;

/** What the screen can be asked. */
enum Question {
  CURVE("Vary one setting", "How does an outcome change with one setting?", SweepForm::curve),
  MAP("Vary two settings", "How do two settings act together?", SweepForm::map),
  SEEK("Reach a target", "Which value of a setting gives the outcome I want?", SeekForm::new),
  OPTIMUM("Audit at a cost", "How much auditing brings the most net revenue?", OptimumForm::new),
  SENSITIVITY("Rank the settings", "Which settings matter most?", SensitivityForm::new),
  TIME("Time to a level", "How long until compliance reaches a level?", TimeForm::new);

  private final String title;
  private final String wording;

  @SuppressWarnings("ImmutableEnumChecker") // Constructor references hold no state.
  private final Function<Fields, QuestionForm> form;

  Question(String title, String wording, Function<Fields, QuestionForm> form) {
    this.title = title;
    this.wording = wording;
    this.form = form;
  }

  /** Names the question in element ids and in the browser's storage. */
  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return title;
  }

  String wording() {
    return wording;
  }

  QuestionForm form(Fields fields) {
    return form.apply(fields);
  }
}
