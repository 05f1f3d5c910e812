package org.taxlab.questions;

import java.util.List;
import java.util.Optional;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.io.NumberText;
import org.taxlab.io.ScenarioTables;
import org.taxlab.io.TidyTable;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;

/**
 * All that is said and shown in reply to a question, on a screen, in a terminal or in a file. Each
 * part is made when it is asked for, so a command that writes JSON draws no figure.
 */
public interface Answer {

  Question question();

  /** The question in words: "At which audit intensity does compliant share reach 70%?" */
  String asked();

  /** The answer in words, a paragraph each. The first is the headline. */
  List<String> findings();

  /** Why the findings may mislead, or what to ask next. */
  default List<Caveat> caveats() {
    return Caveat.all(scenario().caveats());
  }

  /** Whether a script that asked for silence should hear the findings all the same. */
  default boolean isNoteworthy() {
    return false;
  }

  /** What was simulated, and how large the sampling error is. */
  List<String> precision();

  List<AnswerFigure> figures();

  /** The main numbers, for people. */
  List<ReadableTable> tables();

  /** Every number, for programs. Only a finished answer has them. */
  Data data();

  /** The scenario that the headline recommends, if it recommends one. */
  default Optional<Candidate> recommended() {
    return Optional.empty();
  }

  /** Whether the finding at this position is a main one, which a report sets in bold. */
  default boolean isHeadline(int finding) {
    return finding == 0;
  }

  /** The settings that the question sets itself, whatever the scenario says: "… from 1 to 2". */
  default List<String> varied() {
    return question().type().options().stream()
        .filter(option -> option.kind() == Option.Kind.RANGE || option.kind() == Option.Kind.AXIS)
        .flatMap(option -> Assignment.all(question().options(), option).stream())
        .map(given -> inWords(given.range(), scenario()))
        .toList();
  }

  static String inWords(ParameterRange range, Scenario scenario) {
    return "%s from %s to %s"
        .formatted(
            Parameter.named(scenario, range.path()).label(),
            NumberText.display(range.from()),
            NumberText.display(range.to()));
  }

  /** The scenario that the answer rests on, with the paths and the seed that were used. */
  default Scenario scenario() {
    return question().scenarioAsRun();
  }

  /** The scenario without the parts that this question leaves aside. */
  default Scenario modelled() {
    return scenario();
  }

  /**
   * An answer's numbers.
   *
   * @param json anything that {@link org.taxlab.io.Json} writes
   * @param sheets the tidy tables of the workbook
   */
  record Data(Object json, TidyTable csv, List<TidyTable> sheets) {

    /** Data whose workbook is its one table and the scenario's parameters. */
    public static Data of(Object json, TidyTable csv, Scenario scenario) {
      return new Data(json, csv, List.of(csv, ScenarioTables.parameters(scenario)));
    }
  }
}
