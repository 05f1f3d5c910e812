package org.taxlab.analysis.fit;

import org.hipparchus.special.Erf;
import org.taxlab.analysis.law.ShareChain;

/** The distribution of a reading: the series at the nodes of a grid, plus normal noise. */
final class Forecast {
  private static final double ROOT_TWO = Math.sqrt(2);
  private static final double FAINTEST = 1e-12;

  private final double[] mass;
  private final double[] readings;
  private final double noise;

  Forecast(double[] mass, double[] readings, double noise) {
    this.mass = mass;
    this.readings = readings;
    this.noise = noise;
  }

  double mean() {
    return ShareChain.dot(mass, readings);
  }

  /** The standard normal number that is as far out as this reading, up to about 7. */
  double surprise(double reading) {
    double below = Math.max(FAINTEST, Math.min(1 - FAINTEST, chanceBelow(reading)));
    return ROOT_TWO * Erf.erfInv(2 * below - 1);
  }

  /** Within 0 and 1, as every reading is. */
  double quantile(double chance) {
    double low = 0;
    double high = 1;
    while (high - low > 1e-6) {
      double middle = (low + high) / 2;
      if (chanceBelow(middle) < chance) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  private double chanceBelow(double reading) {
    double chance = 0;
    for (int i = 0; i < mass.length; i++) {
      double off = (reading - readings[i]) / noise;
      if (mass[i] > 0 && off > -8) {
        chance += mass[i] * (off > 8 ? 1 : Erf.erfc(-off / ROOT_TWO) / 2);
      }
    }
    return chance;
  }
}
