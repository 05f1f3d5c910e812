package org.taxlab.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A refusal of the user's input. Its message is meant for the user; its stack trace is not. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;
  private static final int PROBLEMS_IN_MESSAGE = 10;

  private final List<Problem> problems;

  public InvalidInputException(List<Problem> problems) {
    super(describe(problems));
    this.problems = List.copyOf(problems);
  }

  public InvalidInputException(Problem problem) {
    this(List.of(problem));
  }

  public InvalidInputException(String field, String value, String rule) {
    this(new Problem(field, value, rule));
  }

  public List<Problem> problems() {
    return problems;
  }

  /** The same refusal for a part nested under {@code parent}, such as {@code changes[2]}. */
  public InvalidInputException within(String parent) {
    return renamed(field -> parent + "." + field);
  }

  /** The same problems, with their fields named as the reader knows them. */
  @Internal
  public InvalidInputException renamed(UnaryOperator<String> naming) {
    return new InvalidInputException(
        problems.stream()
            .map(p -> new Problem(naming.apply(p.field()), p.value(), p.rule()))
            .toList());
  }

  private static String describe(List<Problem> problems) {
    String listed =
        problems.stream()
            .limit(PROBLEMS_IN_MESSAGE)
            .map(Problem::message)
            .collect(Collectors.joining("\n"));
    int unlisted = problems.size() - PROBLEMS_IN_MESSAGE;
    return unlisted > 0 ? listed + "\nThere are " + unlisted + " more problems." : listed;
  }
}
