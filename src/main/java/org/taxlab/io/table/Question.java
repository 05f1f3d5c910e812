package org.taxlab.io.table;

import java.util.List;
import org.taxlab.model.Internal;
import org.taxlab.model.Problem;

/**
 * Why a table was not read, and the way on.
 *
 * @param settings those that can settle it; none if only a change to the file can
 * @param answers what the user may have meant
 */
@Internal
public record Question(Problem problem, List<Setting> settings, List<Answer> answers) {
  /** A value for a setting, and what it means in words. */
  @Internal
  public record Answer(Setting setting, String value, String caption) {}

  static Question of(Problem problem, Setting... settings) {
    return new Question(problem, List.of(settings), List.of());
  }

  static Question of(Problem problem, List<Answer> answers) {
    return new Question(
        problem, answers.stream().map(Answer::setting).distinct().toList(), answers);
  }

  /** Ends the reading with this question. */
  Unsettled stop() {
    return new Unsettled(List.of(this));
  }
}
