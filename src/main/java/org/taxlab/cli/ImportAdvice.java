package org.taxlab.cli;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taxlab.io.Words;
import org.taxlab.io.table.Choices;
import org.taxlab.io.table.Layout;
import org.taxlab.io.table.Question;
import org.taxlab.io.table.Reading;
import org.taxlab.io.table.Role;
import org.taxlab.io.table.Setting;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;

/** Puts the questions of a table's reading in terms of the import command's options. */
record ImportAdvice(Reading reading) {
  private static final int ANSWERS_LISTED = 4;

  InvalidInputException refusal() {
    return new InvalidInputException(reading.questions().stream().map(this::withWayOn).toList());
  }

  /** Puts the problem in terms of options: the one that caused it, or those that settle it. */
  private Problem withWayOn(Question question) {
    Problem problem = question.problem();
    if (question.settings().isEmpty()) {
      return Stream.of(Setting.values())
          .filter(setting -> setting.field().equals(problem.field()))
          .map(
              setting ->
                  new Problem(option(setting, runsAcross()), problem.value(), problem.rule()))
          .findFirst()
          .orElse(problem);
    }
    boolean ofColumns =
        Stream.of(Role.values()).map(Setting::of).toList().containsAll(question.settings());
    Stream<String> ways =
        question.answers().isEmpty() || (ofColumns && question.answers().size() > 2)
            ? question.settings().stream().map(setting -> option(setting, runsAcross()))
            : question.answers().stream()
                .limit(question.settings().contains(Setting.GROUP) ? 1 : ANSWERS_LISTED)
                .map(this::usage);
    boolean optional =
        question.answers().size() > 2
            && question.answers().stream().anyMatch(a -> a.value().equals(Choices.NO));
    String how =
        (question.settings().contains(Setting.GROUP) ? ", as with " : ", with ")
            + ways.collect(Collectors.joining(" or "));
    return new Problem(
        problem.field(),
        problem.value(),
        problem.rule() + how + (optional ? " (which also takes none)" : ""));
  }

  String usage(Question.Answer answer) {
    String value =
        answer.setting() == Setting.CLASSES ? answer.value().replace(" ", "") : answer.value();
    return option(answer.setting(), runsAcross())
        + " "
        + (value.matches("[\\w=,.-]+") ? value : '"' + Words.shorten(value, 200) + '"');
  }

  private boolean runsAcross() {
    return reading.table().filter(table -> table.layout() == Layout.COLUMNS).isPresent();
  }

  static String option(Setting setting, boolean across) {
    return switch (setting) {
      case NAME -> "--class-name";
      case CLASSES -> across ? "--columns" : "--rows";
      case GROUP -> "--where";
      default -> "--" + Choices.text(setting).replace('_', '-');
    };
  }
}
