package org.taxlab.simulation.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.taxlab.simulation.kernel.Vectors.SPECIES;
import static org.taxlab.simulation.kernel.Vectors.WIDTH;

import java.util.Objects;
import jdk.incubator.vector.DoubleVector;

/**
 * {@link LaneFlow} with {@link StandardPayments}, operation for operation, for three sectors.
 *
 * <p>Those pass every row through the second-level cache many times in a stage. Here one vector of
 * lanes is copied into a tile, which stays in the nearest cache for the whole step, and running
 * sums stay in registers. The tile has a record for each class, and a last one for the revenue.
 */
final class TiledFlow implements FlowKernel, Stages {
  // A record begins with the sectors a, b and c of each of the three states.
  private static final int B = WIDTH;
  private static final int C = 2 * WIDTH;
  private static final int STATE = 3 * WIDTH;

  // Then come the vectors of LaneTrade; in the last record, two others.
  private static final int SHARE = 3 * STATE;
  private static final int TAXED = SHARE + WIDTH;
  private static final int RECEIVING = TAXED + WIDTH;
  private static final int PAYING = RECEIVING + WIDTH;
  private static final int STEP = SHARE;
  private static final int COLLECTED = TAXED;

  // Then the class's constants: the first two for each sector, the last for each stage.
  private static final int RATE = PAYING + WIDTH;
  private static final int KEPT = RATE + 3;
  private static final int SCALE = KEPT + 3;
  private static final int LEVEL = SCALE + 1;
  private static final int GAP = LEVEL + 1;
  private static final int WITHIN = GAP + 1;
  private static final int MOBILITY = WITHIN + 1;
  private static final int RECORD = RATE + 2 * RowPool.PER_CACHE_LINE;

  private final LaneEconomy economy;
  private final double[] tile;

  // Where the last two records begin.
  private final int top;
  private final int last;

  private int stagesDone;

  /** The weight for which each stage's mobilities were worked out. */
  private final double[] weights = new double[RungeKutta.CLASSICAL.order];

  TiledFlow(LaneFlow plain) {
    economy = plain.economy;
    last = economy.classes * RECORD;
    top = last - RECORD;
    tile = new double[last + RECORD];
    double[] rowScale = Objects.requireNonNull(economy.rowScales);
    double[] level = StandardPayments.levels(economy.incomes);
    for (int j = 0; j < level.length; j++) {
      tile[j * RECORD + SCALE] = rowScale[j];
      tile[j * RECORD + LEVEL] = level[j];
      tile[j * RECORD + GAP] = j > 0 ? level[j] - level[j - 1] : 0;
      tile[j * RECORD + WITHIN] = level[j] * rowScale[j];
    }
  }

  @Override
  public void advance(
      RungeKutta scheme, double[][] x, double[] taxRates, double[] step, int lanes) {
    for (int j = 0; j < economy.classes; j++) {
      for (int a = 0; a < economy.sectors; a++) {
        double rate = taxRates[j] * economy.compliance[a];
        tile[j * RECORD + RATE + a] = rate;
        tile[j * RECORD + KEPT + a] = 1 - rate;
      }
    }
    for (int lane = 0; lane < lanes; lane += WIDTH) {
      copyIn(x, step, lane);
      stagesDone = 0;
      scheme.step(this);
      copyOut(x, lane);
    }
  }

  @Override
  public void stage(int out, int base, double weight, int at) {
    double paid = weight * economy.transaction;
    int mobility = MOBILITY + stagesDone;
    if (weights[stagesDone] != weight) {
      weights[stagesDone] = weight;
      for (int j = 0; j < economy.classes - 1; j++) {
        tile[j * RECORD + mobility] = paid / (economy.incomes[j + 1] - economy.incomes[j]);
      }
    }
    stagesDone++;
    gatherTails(at * STATE);
    accumulateTails();
    cross(out * STATE, base * STATE, at * STATE, paid, mobility);
  }

  @Override
  public void moveTowardFirst(double share) {
    double[] t = tile;
    for (int p = 0; p <= last; p += RECORD) {
      DoubleVector a = fromArray(SPECIES, t, p);
      DoubleVector b = fromArray(SPECIES, t, p + B);
      DoubleVector c = fromArray(SPECIES, t, p + C);
      a.add(fromArray(SPECIES, t, p + STATE).sub(a).mul(share)).intoArray(t, p);
      b.add(fromArray(SPECIES, t, p + STATE + B).sub(b).mul(share)).intoArray(t, p + B);
      c.add(fromArray(SPECIES, t, p + STATE + C).sub(c).mul(share)).intoArray(t, p + C);
    }
  }

  @Override
  public void foldMidpoints() {
    double[] t = tile;
    for (int p = 0; p <= last; p += RECORD) {
      int first = p + STATE;
      int second = first + STATE;
      DoubleVector a = fromArray(SPECIES, t, p);
      DoubleVector b = fromArray(SPECIES, t, p + B);
      DoubleVector c = fromArray(SPECIES, t, p + C);
      fromArray(SPECIES, t, second)
          .add(fromArray(SPECIES, t, first).sub(a).mul(0.5))
          .intoArray(t, p);
      fromArray(SPECIES, t, second + B)
          .add(fromArray(SPECIES, t, first + B).sub(b).mul(0.5))
          .intoArray(t, p + B);
      fromArray(SPECIES, t, second + C)
          .add(fromArray(SPECIES, t, first + C).sub(c).mul(0.5))
          .intoArray(t, p + C);
      a.intoArray(t, first);
      b.intoArray(t, first + B);
      c.intoArray(t, first + C);
    }
  }

  private void copyIn(double[][] x, double[] step, int lane) {
    double[] t = tile;
    for (int p = 0, row = 0; p < last; p += RECORD, row += 3) {
      fromArray(SPECIES, x[row], lane).intoArray(t, p);
      fromArray(SPECIES, x[row + 1], lane).intoArray(t, p + B);
      fromArray(SPECIES, x[row + 2], lane).intoArray(t, p + C);
    }
    fromArray(SPECIES, x[economy.revenueRow()], lane).intoArray(t, last);
    fromArray(SPECIES, step, lane).intoArray(t, last + STEP);
  }

  private void copyOut(double[][] x, int lane) {
    double[] t = tile;
    for (int p = 0, row = 0; p < last; p += RECORD, row += 3) {
      fromArray(SPECIES, t, p).intoArray(x[row], lane);
      fromArray(SPECIES, t, p + B).intoArray(x[row + 1], lane);
      fromArray(SPECIES, t, p + C).intoArray(x[row + 2], lane);
    }
    fromArray(SPECIES, t, last).intoArray(x[economy.revenueRow()], lane);
  }

  /** The pass down the classes. */
  private void gatherTails(int at) {
    double[] t = tile;
    DoubleVector topShare =
        fromArray(SPECIES, t, top + at)
            .add(fromArray(SPECIES, t, top + at + B))
            .add(fromArray(SPECIES, t, top + at + C));
    DoubleVector payers = topShare.mul(2 * t[top + SCALE]);
    DoubleVector receivers = DoubleVector.broadcast(SPECIES, 0.0);
    topShare.intoArray(t, top + SHARE);
    receivers.intoArray(t, top + PAYING);
    for (int p = top - RECORD; p >= 0; p -= RECORD) {
      int own = p + at;
      DoubleVector a = fromArray(SPECIES, t, own);
      DoubleVector b = fromArray(SPECIES, t, own + B);
      DoubleVector c = fromArray(SPECIES, t, own + C);
      DoubleVector share = a.add(b).add(c);
      DoubleVector taxed =
          a.mul(t[p + RATE]).add(b.mul(t[p + RATE + 1])).add(c.mul(t[p + RATE + 2]));
      payers = payers.add(share.mul(t[p + SCALE]));
      receivers = receivers.add(share.sub(taxed.mul(topShare)));
      share.intoArray(t, p + SHARE);
      taxed.intoArray(t, p + TAXED);
      payers.intoArray(t, p + RECEIVING);
      receivers.intoArray(t, p + PAYING);
    }
  }

  /** The pass up the classes, which turns the tails into what each receives and pays. */
  private void accumulateTails() {
    double[] t = tile;
    double base = t[LEVEL];
    DoubleVector step = fromArray(SPECIES, t, last + STEP);
    DoubleVector payers = fromArray(SPECIES, t, RECEIVING);
    DoubleVector toBottom =
        step.mul(2 * base).mul(payers.sub(fromArray(SPECIES, t, top + SHARE).mul(t[top + SCALE])));
    toBottom.intoArray(t, RECEIVING);
    DoubleVector collected = toBottom.mul(fromArray(SPECIES, t, TAXED));
    DoubleVector received = payers.mul(base);
    DoubleVector receivers = fromArray(SPECIES, t, PAYING);
    DoubleVector tail = fromArray(SPECIES, t, RECORD + PAYING);
    DoubleVector toPoorest = receivers.sub(tail).mul(base);
    DoubleVector paid = receivers.mul(base).add(toPoorest);
    for (int p = RECORD; p < top; p += RECORD) {
      received = received.add(fromArray(SPECIES, t, p + RECEIVING).mul(t[p + GAP]));
      DoubleVector receiving =
          step.mul(received.add(fromArray(SPECIES, t, p + SHARE).mul(t[p + WITHIN])));
      collected = collected.add(receiving.mul(fromArray(SPECIES, t, p + TAXED)));
      DoubleVector above = fromArray(SPECIES, t, p + RECORD + PAYING);
      paid = paid.add(tail.mul(t[p + GAP]));
      DoubleVector paying = step.mul(t[p + SCALE]).mul(paid.add(tail.sub(above).mul(t[p + LEVEL])));
      receiving.intoArray(t, p + RECEIVING);
      paying.intoArray(t, p + PAYING);
      tail = above;
    }
    step.mul(2 * t[top + SCALE]).mul(paid.sub(toPoorest)).intoArray(t, top + PAYING);
    collected.intoArray(t, last + COLLECTED);
  }

  /** Moves people across each boundary in turn, and carries the flux to the next. */
  private void cross(int out, int base, int at, double paid, int mobility) {
    double[] t = tile;
    DoubleVector collected = fromArray(SPECIES, t, last + COLLECTED);
    DoubleVector fluxA = DoubleVector.broadcast(SPECIES, 0.0);
    DoubleVector fluxB = fluxA;
    DoubleVector fluxC = fluxA;
    for (int p = 0; p < top; p += RECORD) {
      int own = p + at;
      int from = p + base;
      int to = p + out;
      DoubleVector receiving = fromArray(SPECIES, t, p + RECEIVING);
      DoubleVector paying = fromArray(SPECIES, t, p + RECORD + PAYING);
      DoubleVector upA = receiving.mul(t[p + KEPT]).add(collected).mul(fromArray(SPECIES, t, own));
      DoubleVector upB =
          receiving.mul(t[p + KEPT + 1]).add(collected).mul(fromArray(SPECIES, t, own + B));
      DoubleVector upC =
          receiving.mul(t[p + KEPT + 2]).add(collected).mul(fromArray(SPECIES, t, own + C));
      DoubleVector risingA =
          upA.sub(paying.mul(fromArray(SPECIES, t, own + RECORD))).mul(t[p + mobility]);
      DoubleVector risingB =
          upB.sub(paying.mul(fromArray(SPECIES, t, own + RECORD + B))).mul(t[p + mobility]);
      DoubleVector risingC =
          upC.sub(paying.mul(fromArray(SPECIES, t, own + RECORD + C))).mul(t[p + mobility]);
      fromArray(SPECIES, t, from).add(fluxA.sub(risingA)).intoArray(t, to);
      fromArray(SPECIES, t, from + B).add(fluxB.sub(risingB)).intoArray(t, to + B);
      fromArray(SPECIES, t, from + C).add(fluxC.sub(risingC)).intoArray(t, to + C);
      fluxA = risingA;
      fluxB = risingB;
      fluxC = risingC;
    }
    fromArray(SPECIES, t, top + base).add(fluxA).intoArray(t, top + out);
    fromArray(SPECIES, t, top + base + B).add(fluxB).intoArray(t, top + out + B);
    fromArray(SPECIES, t, top + base + C).add(fluxC).intoArray(t, top + out + C);
    fromArray(SPECIES, t, last + base).add(collected.mul(paid)).intoArray(t, last + out);
  }
}
