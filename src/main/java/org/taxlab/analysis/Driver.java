package org.taxlab.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.taxlab.model.Internal;

/**
 * What knowing one uncertain number would tell about a reform. It is read from the cases as they
 * are, so it holds for numbers drawn together too; their shares then overlap.
 *
 * @param input its position among the ranges
 * @param explains the share of the effect's variance that goes with it
 * @param decides the same for winning or not; 0 if all cases agree
 * @param low the quarter of the cases in which it is lowest
 * @param breakEven the value that best parts wins from the rest; NaN if none does it well
 */
@Internal
public record Driver(
    int input, double explains, double decides, Quarter low, Quarter high, double breakEven) {

  private static final int CASES_PER_BIN = 16;
  private static final int MOST_BINS = 32;

  /** The mean effect in some cases, and the share of them that win. */
  public record Quarter(double difference, double wins) {}

  static Driver of(RobustResult result, int input) {
    List<RobustResult.Case> sorted =
        result.defined().stream()
            .sorted(Comparator.comparing(each -> each.values().get(input)))
            .toList();
    double[] values = sorted.stream().mapToDouble(each -> each.values().get(input)).toArray();
    double[] effects = sorted.stream().mapToDouble(RobustResult.Case::difference).toArray();
    double[] wins = sorted.stream().mapToDouble(each -> result.wins(each) ? 1 : 0).toArray();
    int count = values.length;
    int lowEnd = afterTies(values, (count + 3) / 4);
    int highStart = count - (count + 3) / 4;
    while (highStart > 0 && values[highStart - 1] == values[highStart]) {
      highStart--;
    }
    return new Driver(
        input,
        explained(values, effects),
        explained(values, wins),
        new Quarter(mean(effects, 0, lowEnd), mean(wins, 0, lowEnd)),
        new Quarter(mean(effects, highStart, count), mean(wins, highStart, count)),
        breakEven(values, wins));
  }

  /** The correlation ratio over bins of equal count, less what chance alone would give. */
  private static double explained(double[] values, double[] outcomes) {
    int count = values.length;
    int wanted = Math.max(2, Math.min(MOST_BINS, count / CASES_PER_BIN));
    int bins = 0;
    double withinBins = 0;
    for (int from = 0; from < count; bins++) {
      int to = afterTies(values, Math.min(count, from + (count + wanted - 1) / wanted));
      withinBins += squares(outcomes, from, to);
      from = to;
    }
    double share = 1 - withinBins / (count - bins) / (squares(outcomes, 0, count) / (count - 1));
    return share > 0 ? share : 0;
  }

  /** A cut counts if it halves the mistakes of always guessing the likelier outcome. */
  private static double breakEven(double[] values, double[] wins) {
    int count = values.length;
    double all = Arrays.stream(wins).sum();
    double fewest = Math.min(all, count - all) / 2;
    double best = Double.NaN;
    double below = 0;
    for (int cut = 1; cut < count; cut++) {
      below += wins[cut - 1];
      double ifHighWins = below + (count - cut) - (all - below);
      double mistakes = Math.min(ifHighWins, count - ifHighWins);
      if (mistakes < fewest && values[cut - 1] < values[cut]) {
        fewest = mistakes;
        best = (values[cut - 1] + values[cut]) / 2;
      }
    }
    return best;
  }

  private static int afterTies(double[] sorted, int least) {
    int end = least;
    while (end < sorted.length && sorted[end] == sorted[end - 1]) {
      end++;
    }
    return end;
  }

  private static double squares(double[] values, int from, int to) {
    double mean = mean(values, from, to);
    return Arrays.stream(values, from, to).map(value -> (value - mean) * (value - mean)).sum();
  }

  private static double mean(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).average().orElse(Double.NaN);
  }
}
