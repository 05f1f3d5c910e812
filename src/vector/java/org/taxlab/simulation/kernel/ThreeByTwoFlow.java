package org.taxlab.simulation.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.taxlab.simulation.kernel.Vectors.SPECIES;
import static org.taxlab.simulation.kernel.Vectors.WIDTH;

import java.util.Objects;
import jdk.incubator.vector.DoubleVector;

/**
 * {@link LaneFlow} with {@link StandardPayments}, operation for operation, for the paper's three
 * classes and two sectors. A whole stage then fits into the processor's registers.
 */
final class ThreeByTwoFlow extends LaneFlow {
  private final double[] rowScale;
  private final double[] level;

  ThreeByTwoFlow(LaneFlow plain) {
    super(plain);
    rowScale = Objects.requireNonNull(economy.rowScales);
    level = StandardPayments.levels(economy.incomes);
  }

  /** Digits in names count the classes from 0; sectors are a and b. */
  @Override
  void stage(double[][] out, double[][] base, double weight, double[][] at) {
    double paid = weight * economy.transaction;
    double mobility0 = paid / (economy.incomes[1] - economy.incomes[0]);
    double mobility1 = paid / (economy.incomes[2] - economy.incomes[1]);
    double rateA0 = taxRates[0] * economy.compliance[0];
    double rateB0 = taxRates[0] * economy.compliance[1];
    double rateA1 = taxRates[1] * economy.compliance[0];
    double rateB1 = taxRates[1] * economy.compliance[1];
    double scale0 = rowScale[0];
    double scale1 = rowScale[1];
    double scale2 = rowScale[2];
    double level0 = level[0];
    double level1 = level[1];
    for (int i = 0; i < lanes; i += WIDTH) {
      DoubleVector h = fromArray(SPECIES, step, i);
      DoubleVector a0 = fromArray(SPECIES, at[0], i);
      DoubleVector b0 = fromArray(SPECIES, at[1], i);
      DoubleVector a1 = fromArray(SPECIES, at[2], i);
      DoubleVector b1 = fromArray(SPECIES, at[3], i);
      DoubleVector a2 = fromArray(SPECIES, at[4], i);
      DoubleVector b2 = fromArray(SPECIES, at[5], i);
      DoubleVector share0 = a0.add(b0);
      DoubleVector share1 = a1.add(b1);
      DoubleVector share2 = a2.add(b2);
      DoubleVector taxed0 = a0.mul(rateA0).add(b0.mul(rateB0));
      DoubleVector taxed1 = a1.mul(rateA1).add(b1.mul(rateB1));

      DoubleVector payers1 = share2.mul(2 * scale2).add(share1.mul(scale1));
      DoubleVector payers0 = payers1.add(share0.mul(scale0));
      DoubleVector receiving0 = h.mul(2 * level0).mul(payers0.sub(share2.mul(scale2)));
      DoubleVector received = payers0.mul(level0).add(payers1.mul(level1 - level0));
      DoubleVector receiving1 = h.mul(received.add(share1.mul(level1 * scale1)));
      DoubleVector collected = receiving0.mul(taxed0).add(receiving1.mul(taxed1));

      DoubleVector receivers1 = share1.sub(taxed1.mul(share2));
      DoubleVector receivers0 = receivers1.add(share0.sub(taxed0.mul(share2)));
      DoubleVector toPoorest = receivers0.sub(receivers1).mul(level0);
      DoubleVector sum = receivers0.mul(level0).add(toPoorest).add(receivers1.mul(level1 - level0));
      DoubleVector paying1 = h.mul(scale1).mul(sum.add(receivers1.mul(level1)));
      DoubleVector paying2 = h.mul(2 * scale2).mul(sum.sub(toPoorest));

      DoubleVector upA0 = receiving0.mul(1 - rateA0).add(collected).mul(a0);
      DoubleVector upB0 = receiving0.mul(1 - rateB0).add(collected).mul(b0);
      DoubleVector upA1 = receiving1.mul(1 - rateA1).add(collected).mul(a1);
      DoubleVector upB1 = receiving1.mul(1 - rateB1).add(collected).mul(b1);
      DoubleVector risingA0 = upA0.sub(paying1.mul(a1)).mul(mobility0);
      DoubleVector risingB0 = upB0.sub(paying1.mul(b1)).mul(mobility0);
      DoubleVector risingA1 = upA1.sub(paying2.mul(a2)).mul(mobility1);
      DoubleVector risingB1 = upB1.sub(paying2.mul(b2)).mul(mobility1);

      fromArray(SPECIES, base[0], i).sub(risingA0).intoArray(out[0], i);
      fromArray(SPECIES, base[1], i).sub(risingB0).intoArray(out[1], i);
      fromArray(SPECIES, base[2], i).add(risingA0.sub(risingA1)).intoArray(out[2], i);
      fromArray(SPECIES, base[3], i).add(risingB0.sub(risingB1)).intoArray(out[3], i);
      fromArray(SPECIES, base[4], i).add(risingA1).intoArray(out[4], i);
      fromArray(SPECIES, base[5], i).add(risingB1).intoArray(out[5], i);
      fromArray(SPECIES, base[6], i).add(collected.mul(paid)).intoArray(out[6], i);
    }
  }
}
