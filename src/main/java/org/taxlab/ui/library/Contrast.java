package org.taxlab.ui.library;

import java.util.List;
import org.taxlab.library.Document;
import org.taxlab.model.Difference;
import org.taxlab.model.Differences;

/** Tells two versions of a scenario apart, which their names often do not. */
final class Contrast {
  private static final int MOST_NAMED = 3;

  private Contrast() {}

  /** Such as "audit intensity γ from 1 to 2". Empty unless both are scenarios, and differ so. */
  static String between(Document before, Document after) {
    if (!(before instanceof Document.OfScenario was && after instanceof Document.OfScenario now)) {
      return "";
    }
    List<String> phrases =
        Differences.between(was.scenario(), now.scenario()).stream()
            .map(Difference::phrase)
            .toList();
    return Differences.listed(phrases, MOST_NAMED);
  }
}
