package org.taxlab.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.WordUtils;
import org.taxlab.model.Difference;
import org.taxlab.model.Differences;
import org.taxlab.model.Scenario;

/** Names a reform for what it changes. */
final class ReformName {
  private static final int LONGEST = 60;
  private static final char[] NO_WORD_BREAKS = {};

  /** What a scenario file without a name is given. */
  private static final String UNTITLED = "Untitled";

  private ReformName() {}

  /** A copy of the baseline that was never renamed counts too. */
  static boolean isMissing(Scenario baseline, Scenario reform) {
    String name = reform.name().strip();
    return name.isEmpty() || name.equals(UNTITLED) || name.equals(baseline.name().strip());
  }

  /** Whether the name only spells out the changes. Release 1.0 gave each a capital. */
  static boolean isMadeUp(Scenario baseline, Scenario reform) {
    return partsOf(reform.name()).equals(partsOf(of(baseline, reform)));
  }

  /** Empty if it changes nothing. */
  static String of(Scenario baseline, Scenario reform) {
    List<String> changes =
        Differences.between(baseline, reform).stream()
            .filter(difference -> !difference.isRunSetting())
            .map(ReformName::inShort)
            .toList();

    String name = String.join(", ", changes);
    int more = changes.size() - 1;
    if (name.length() > LONGEST) {
      name =
          shortened(changes.get(0))
              + (more == 0 ? "" : ", and " + more + (more == 1 ? " more change" : " more changes"));
    }
    return WordUtils.capitalize(name, NO_WORD_BREAKS);
  }

  /** One change can run long, with the names of classes or the parts of a timed reform. */
  private static String shortened(String change) {
    return change.length() <= 2 * LONGEST
        ? change
        : change.substring(0, change.lastIndexOf(' ', 2 * LONGEST)) + "…";
  }

  private static String inShort(Difference difference) {
    String setting = WordUtils.uncapitalize(difference.labelWithSymbol(), NO_WORD_BREAKS);
    return switch (difference.kind()) {
      case CHANGED -> setting + " = " + difference.after();
      case REPLACED -> "new " + setting;
      case SWITCHED_ON, SWITCHED_OFF -> difference.phrase();
      case ADDED -> difference.after();
      case REMOVED -> "without " + difference.before();
    };
  }

  private static List<String> partsOf(String name) {
    return Arrays.stream(name.toLowerCase(Locale.ROOT).split(", ")).sorted().toList();
  }
}
