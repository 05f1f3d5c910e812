package org.taxlab.analysis.law;

import java.util.ArrayList;
import java.util.List;

/**
 * Which way fixed rules push the compliant share, on average.
 *
 * @param stableStates the shares towards which it is pushed from both sides, ascending
 * @param tippingPoints one between each two of those, away from which it is pushed
 */
public record Landscape(ShareRules rules, List<Double> stableStates, List<Double> tippingPoints) {

  private static final int SCAN = 4000;
  private static final int HALVINGS = 40;

  /** Pushes that cancel to this part of their size are in balance. */
  private static final double BALANCE = 1e-12;

  public static Landscape of(ShareRules rules) {
    ShareGrid grid = new ShareGrid(SCAN, 0, List.of(rules));
    List<Double> stable = new ArrayList<>();
    List<Double> tipping = new ArrayList<>();
    int previous = -1;
    int direction = 0;
    for (int i = 0; i < grid.size(); i++) {
      int here = direction(rules, grid.node(i));
      if (here != 0 && here != direction) {
        if (direction != 0) {
          (here < 0 ? stable : tipping)
              .add(end(rules, grid.node(previous), grid.node(previous + 1)));
        } else if (here < 0) {
          stable.add(end(rules, grid.node(i), grid.node(i - 1)));
        }
        direction = here;
      }
      previous = here == 0 ? previous : i;
    }
    if (direction > 0) {
      stable.add(end(rules, grid.node(previous), grid.node(previous + 1)));
    }
    return new Landscape(rules, List.copyOf(stable), List.copyOf(tipping));
  }

  private static int direction(ShareRules rules, double share) {
    double drift = rules.drift(share);
    return Math.abs(drift) <= BALANCE * rules.pushUp(share) ? 0 : (int) Math.signum(drift);
  }

  /** Where the push that is felt at {@code inside} ends, on the way to {@code outside}. */
  private static double end(ShareRules rules, double inside, double outside) {
    int felt = direction(rules, inside);
    double in = inside;
    double out = outside;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (in + out) / 2;
      if (direction(rules, middle) == felt) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return Math.round(out * 1e9) / 1e9;
  }
}
