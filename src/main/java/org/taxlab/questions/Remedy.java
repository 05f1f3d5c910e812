package org.taxlab.questions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.taxlab.io.NumberText;
import org.taxlab.model.InvalidInputException;
import org.taxlab.simulation.Budget;

/**
 * The nearest question that fits a budget.
 *
 * @param adjustments how it differs from the one that was asked
 */
public record Remedy(Question question, List<Adjustment> adjustments) {

  private static final double SEARCH_MARGIN = 3;

  /** One setting that was turned down; {@code field} is its place in a question file. */
  public record Adjustment(String field, String label, double from, double to) {}

  /** "paths: 2,000 instead of 10,000; output times: 11 instead of 101" */
  public String inWords() {
    return String.join(
        "; ",
        adjustments.stream()
            .map(
                change ->
                    "%s: %s instead of %s"
                        .formatted(
                            change.label().toLowerCase(Locale.ROOT),
                            NumberText.display(change.to()),
                            NumberText.display(change.from())))
            .toList());
  }

  /**
   * Turns dials to their least, one after another, until the question fits. Then turns each back up
   * as far as the budget allows, so that those which did not help end where they began.
   */
  static Optional<Remedy> find(Question asked, Budget budget) {
    List<Dial> dials = asked.type().dials();
    Map<Dial, Integer> settings = new LinkedHashMap<>();
    for (Dial dial : dials) {
      if (dial.value().applyAsDouble(asked) > dial.least()) {
        settings.put(dial, dial.least());
        if (fits(asked, settings, budget)) {
          List<Dial> turned = new ArrayList<>(settings.keySet());
          Collections.reverse(turned);
          turned.forEach(each -> raise(each, asked, settings, budget));
          return Optional.of(between(asked, turn(asked, settings)));
        }
      }
    }
    return Optional.empty();
  }

  /** For a search that met the limit on its way, and so would have needed more than the factor. */
  static Optional<Remedy> fewerPaths(Question asked, double factor) {
    double affordable = Dial.PATHS.value().applyAsDouble(asked) / factor / SEARCH_MARGIN;
    if (affordable < Dial.PATHS.least() || !asked.type().dials().contains(Dial.PATHS)) {
      return Optional.empty();
    }
    int paths = roundValues(Dial.PATHS.least(), affordable).getFirst();
    return Optional.of(between(asked, Dial.PATHS.setter().apply(asked, paths)));
  }

  private static void raise(Dial dial, Question asked, Map<Dial, Integer> settings, Budget budget) {
    settings.remove(dial);
    Iterator<Integer> lower =
        roundValues(dial.least(), dial.value().applyAsDouble(asked)).iterator();
    while (!fits(asked, settings, budget) && lower.hasNext()) {
      settings.put(dial, lower.next());
    }
  }

  /** Of 1, 2, 5, 10, 20 and so on, those below {@code end}, downwards and ending in the least. */
  private static Deque<Integer> roundValues(int least, double end) {
    Deque<Integer> values = new ArrayDeque<>(List.of(least));
    for (long power = 1; power < end; power *= 10) {
      for (long value : List.of(power, 2 * power, 5 * power)) {
        if (value > least && value < end) {
          values.push((int) value);
        }
      }
    }
    return values;
  }

  private static boolean fits(Question asked, Map<Dial, Integer> settings, Budget budget) {
    try {
      turn(asked, settings).prepare().check(budget);
      return true;
    } catch (InvalidInputException tooLargeOrInvalid) {
      return false;
    }
  }

  private static Question turn(Question asked, Map<Dial, Integer> settings) {
    Question turned = asked;
    for (Dial dial : asked.type().dials()) {
      Integer value = settings.get(dial);
      turned = value == null ? turned : dial.setter().apply(turned, value);
    }
    return turned;
  }

  private static Remedy between(Question asked, Question fitting) {
    return new Remedy(
        fitting,
        asked.type().dials().stream()
            .map(
                dial ->
                    new Adjustment(
                        dial.field(),
                        dial.label(),
                        dial.value().applyAsDouble(asked),
                        dial.value().applyAsDouble(fitting)))
            .filter(change -> change.from() != change.to())
            .toList());
  }
}
