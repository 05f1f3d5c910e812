package org.taxlab.io.table;

import java.util.List;
import org.taxlab.model.InvalidInputException;

/** Carries questions from wherever they arise to the {@link Reading}. */
final class Unsettled extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Question> questions;

  Unsettled(List<Question> questions) {
    super(null, null, false, false);
    this.questions = questions;
  }

  List<Question> questions() {
    return questions;
  }

  InvalidInputException asRefusal() {
    return new InvalidInputException(questions.stream().map(Question::problem).toList());
  }
}
