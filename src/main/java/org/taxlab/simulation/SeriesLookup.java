package org.taxlab.simulation;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.taxlab.model.Economy;
import org.taxlab.model.Matrix;
import org.taxlab.model.Series;

/** Reads values that are held by series key. */
final class SeriesLookup {
  private SeriesLookup() {}

  static <T> T get(Map<String, T> bySeries, String key) {
    T value = bySeries.get(key);
    if (value == null) {
      throw new IllegalArgumentException("There is no series " + key + ".");
    }
    return value;
  }

  static Matrix state(Economy economy, ToDoubleFunction<String> valueOf) {
    double[][] state = new double[economy.classes()][economy.sectors()];
    for (int j = 0; j < economy.classes(); j++) {
      for (int a = 0; a < economy.sectors(); a++) {
        state[j][a] = valueOf.applyAsDouble(Series.groupKey(j, a));
      }
    }
    return Matrix.of(state);
  }
}
