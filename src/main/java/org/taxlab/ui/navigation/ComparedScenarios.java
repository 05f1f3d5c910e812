package org.taxlab.ui.navigation;

import java.util.Optional;
import java.util.function.Consumer;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.ComparisonJson;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;
import org.taxlab.ui.draft.DraftKeeper;

/** What the current tab's Compare screen held last, for other screens to read. */
@Internal
public final class ComparedScenarios {
  /** Where the browser keeps that screen's work, and the comparison's entry in it. */
  public static final String STORAGE_KEY = "taxlab.comparison";

  public static final String ENTRY = "comparison";

  private ComparedScenarios() {}

  /** Hands over the comparison once the browser has answered, if it has one. */
  public static void read(Consumer<Comparison> found) {
    DraftKeeper.peek(STORAGE_KEY, draft -> parse(draft.getOrDefault(ENTRY, "")).ifPresent(found));
  }

  private static Optional<Comparison> parse(String text) {
    try {
      return Optional.of(ComparisonJson.read(text));
    } catch (InvalidInputException absentOrUnreadable) {
      return Optional.empty();
    }
  }
}
