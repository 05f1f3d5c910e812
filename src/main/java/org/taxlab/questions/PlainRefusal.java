package org.taxlab.questions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.taxlab.io.NumberText;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;
import org.taxlab.simulation.OverBudgetException;

/** Words a refusal, from its data, for somebody who sees a form and no file. */
public final class PlainRefusal {

  private PlainRefusal() {}

  public static String of(InvalidInputException refusal) {
    return of(refusal, List.of());
  }

  /** Names these options, too, by their labels. */
  public static String of(InvalidInputException refusal, List<Option> options) {
    if (refusal instanceof TooLargeException large) {
      return excess(large.excess())
          + " "
          + large
              .remedy()
              .map(remedy -> "It fits with " + remedy.inWords() + ".")
              .orElseGet(() -> advice(large.excess()));
    }
    if (refusal instanceof OverBudgetException over) {
      return excess(over) + " " + advice(over);
    }
    Map<String, String> labels = new HashMap<>();
    Stream.of(Quantity.PATHS, Quantity.HORIZON, Quantity.SAMPLES, Quantity.STEP)
        .forEach(quantity -> labels.put(quantity.path(), "“" + quantity.label() + "”"));
    options.forEach(option -> labels.put(option.field(), "“" + option.label() + "”"));
    return String.valueOf(refusal.renamed(field -> labels.getOrDefault(field, field)).getMessage());
  }

  private static String excess(OverBudgetException over) {
    // Rounded up, so that a narrow miss does not read as "1 times".
    String times = NumberText.display(Math.ceil(over.factor() * 10) / 10, 2);
    return "This needs %s times the %s that one run may take here."
        .formatted(times, isWork(over) ? "work" : "memory");
  }

  private static String advice(OverBudgetException over) {
    return isWork(over)
        ? "Lower the paths, the horizon or the intensities."
        : "Lower the number of output times, density times, classes or sectors.";
  }

  private static boolean isWork(OverBudgetException over) {
    return over.limit() == OverBudgetException.Limit.WORK;
  }
}
