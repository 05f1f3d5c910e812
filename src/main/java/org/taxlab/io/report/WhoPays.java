package org.taxlab.io.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.analysis.Effect;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/** Words the change in each class's tax. */
final class WhoPays {

  private static final int MOST_LISTED = 6;

  private WhoPays() {}

  static String of(ComparisonResult result, int reform) {
    Scenario baseline = result.comparison().baseline();
    List<Series> classes = Series.classTaxPaid(baseline);
    if (!result.reformsWith(classes.get(0)).contains(reform)) {
      return "The scenarios have different classes, so their taxes are not compared.";
    }
    Amounts amounts = Amounts.of(baseline);
    List<Effect> effects = classes.stream().map(each -> result.atHorizon(reform, each)).toList();
    List<Integer> clear =
        IntStream.range(0, effects.size()).filter(j -> effects.get(j).isClear()).boxed().toList();
    String when = amounts.at(baseline.run().horizon());
    if (clear.isEmpty()) {
      return "No class pays clearly more or less tax " + when + ".";
    }
    String listed =
        clear.stream()
            .sorted(Comparator.comparingDouble(j -> -Math.abs(effects.get(j).difference())))
            .limit(MOST_LISTED)
            .sorted()
            .map(
                j ->
                    Amounts.quoted(baseline.economy().className(j))
                        + " "
                        + amounts.signed(effects.get(j)).replace(" a year", ""))
            .collect(Collectors.joining("; "));
    boolean all = clear.size() <= MOST_LISTED;
    return "%s yearly tax %s, before back tax and fines: %s.%s A class's total also moves as people enter or leave it."
        .formatted(
            all
                ? "The change in each class's"
                : "Of %s classes, the largest changes in".formatted(effects.size()),
            when,
            listed,
            all && clear.size() < effects.size() ? " No clear change for the rest." : "");
  }
}
