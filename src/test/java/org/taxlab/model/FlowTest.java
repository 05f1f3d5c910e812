package org.taxlab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FlowTest {

  @Property(tries = 200, seed = "1")
  void fluxFormEqualsThePapersSumOverAllPairs(@ForAll long seed) {
    RandomScenarios random = new RandomScenarios(seed);
    Economy economy = random.economy(6, 3);
    double[][] x = random.state(economy).toArray();

    double[][] derivative = new Flow(economy).derivative(x);

    TermByTerm paper = new TermByTerm(economy, x);
    for (int j = 0; j < economy.classes(); j++) {
      for (int a = 0; a < economy.sectors(); a++) {
        assertThat(derivative[j][a]).isCloseTo(paper.derivative(j, a), within(1e-14));
      }
    }
  }

  @Property(tries = 200, seed = "2")
  void nobodyLeavesAClassFasterThanTheTurnoverBound(@ForAll long seed) {
    RandomScenarios random = new RandomScenarios(seed);
    Economy economy = random.economy(6, 3);
    Flow flow = new Flow(economy);

    Flow.Trade trade = flow.trade(random.state(economy).toArray());

    for (int j = 0; j < economy.classes(); j++) {
      double rise = j < economy.classes() - 1 ? trade.riseRate(j, 0) : 0;
      double fall = j > 0 ? trade.fallRate(j - 1) : 0;
      assertThat(rise + fall).isBetween(0.0, flow.turnoverBound() * (1 + 1e-12));
    }
  }

  @Example
  void standardPaymentsAreThoseOfThePapersExample() {
    double[] paying = {1.0 / 6, 1.0 / 3, 0};

    assertThat(PaperExample.ECONOMY.payments()).isEqualTo(Matrix.of(new double[3], paying, paying));
  }

  @Example
  void areaUnderTheLorenzCurveGivesTheGini() {
    Lorenz curve = Lorenz.of(PaperExample.ECONOMY, PaperExample.PEAKED);

    assertThat(curve.population()).isEqualTo(List.of(0.0, 0.25, 0.75, 1.0));
    assertThat(curve.income()).isEqualTo(List.of(0.0, 0.125, 0.625, 1.0));
    double area = 0.25 * 0.125 / 2 + 0.5 * (0.125 + 0.625) / 2 + 0.25 * (0.625 + 1) / 2;
    assertThat(new Flow(PaperExample.ECONOMY).indicators(PaperExample.PEAKED).get(Series.GINI))
        .isCloseTo(1 - 2 * area, within(1e-15));
  }

  /** The paper's equation with its coefficients C and T, summed over all pairs of groups. */
  private static final class TermByTerm {
    private final Economy economy;
    private final double[][] x;
    private final Matrix p;
    private final int top;
    private final double total;

    TermByTerm(Economy economy, double[][] x) {
      this.economy = economy;
      this.x = x;
      p = economy.payments();
      top = economy.classes() - 1;
      total = Matrix.of(x).sum();
    }

    double derivative(int j, int a) {
      double gain = 0;
      for (int h = 0; h <= top; h++) {
        for (int b = 0; b < economy.sectors(); b++) {
          for (int l = 0; l <= top; l++) {
            for (int v = 0; v < economy.sectors(); v++) {
              gain += (exchange(j, a, h, b, l, v) + taxation(j, a, h, b, l, v)) * x[h][b] * x[l][v];
            }
          }
        }
      }
      return gain - x[j][a] * total;
    }

    private double exchange(int j, int a, int h, int b, int l, int v) {
      if (a != b) {
        return 0;
      }
      double s = economy.transaction();
      double up = h < top && l > 0 ? p.get(l, h) * s * (1 - theta(h, a)) / gapAbove(h) : 0;
      double down = h > 0 && l < top ? p.get(h, l) * s * (1 - theta(l, v)) / gapAbove(h - 1) : 0;
      return h == j + 1 ? down : h == j - 1 ? up : h == j ? 1 - up - down : 0;
    }

    private double taxation(int j, int a, int h, int b, int l, int v) {
      double tax = p.get(h, l) * economy.transaction() * theta(l, v);
      double shared =
          (j > 0 ? x[j - 1][a] / gapAbove(j - 1) : 0) - (j < top ? x[j][a] / gapAbove(j) : 0);
      double payer =
          (h == j + 1 ? 1 / gapAbove(j) : 0) - (h == j && j > 0 ? 1 / gapAbove(j - 1) : 0);
      double belowTop = total - Matrix.of(x).rowSum(top);
      return tax / total * (shared + (a == b ? payer * belowTop : 0));
    }

    private double theta(int j, int a) {
      return economy.taxRates().get(j) * economy.sectorCompliance().get(a);
    }

    private double gapAbove(int j) {
      return economy.incomes().get(j + 1) - economy.incomes().get(j);
    }
  }
}
