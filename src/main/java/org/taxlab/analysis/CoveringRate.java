package org.taxlab.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Imitation;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;

/**
 * A rate of events that no point of a study exceeds at any time. It counts every reform, since
 * varying a time can bring any of them into force.
 */
record CoveringRate(Scenario base, List<ParameterRange> ranges) {
  private static final Quantity AUDITS = Quantity.AUDIT_INTENSITY;
  private static final Quantity IMITATION = Quantity.IMITATION_INTENSITY;

  double value() {
    double audits = highest("", base.audit());
    double imitation = highest("", base.imitation());
    for (int i = 0; i < base.changes().size(); i++) {
      Change change = base.changes().get(i);
      audits = Math.max(audits, highest(reform(i), change.audit()));
      imitation = Math.max(imitation, highest(reform(i), change.imitation()));
    }
    return scaled(audits, AUDITS) + scaled(imitation, IMITATION);
  }

  /** Factors pile up only when a reform begins. */
  private double scaled(double intensity, Quantity quantity) {
    double factor =
        IntStream.range(0, base.changes().size())
            .mapToDouble(i -> largestFactor(quantity.path(), earliestStart(i)))
            .max()
            .orElse(1);
    // Multiplied in another order, the factors may round the other way.
    return factor == 1 ? intensity : Math.min(quantity.max(), intensity * factor * (1 + 1e-12));
  }

  private double largestFactor(String path, double time) {
    double product = 1;
    for (int i = 0; i < base.changes().size(); i++) {
      Change change = base.changes().get(i);
      Double factor = change.scale().get(path);
      if (factor != null
          && earliestStart(i) <= time
          && time < highest(reform(i) + "until", Quantity.CHANGE_END, change.until())) {
        product *= Math.max(1, highest(reform(i) + "scale." + path, Quantity.FACTOR, factor));
      }
    }
    return Math.min(product, Double.MAX_VALUE);
  }

  private double earliestStart(int reform) {
    return rangeOf(reform(reform) + "at")
        .map(ParameterRange::from)
        .orElse(base.changes().get(reform).at());
  }

  private double highest(String prefix, @Nullable Audit audit) {
    return audit == null ? 0 : highest(prefix + AUDITS.path(), AUDITS, audit.intensity());
  }

  private double highest(String prefix, @Nullable Imitation wave) {
    return wave == null ? 0 : highest(prefix + IMITATION.path(), IMITATION, wave.intensity());
  }

  private double highest(String path, Quantity quantity, double unlessVaried) {
    return rangeOf(path)
        .map(range -> Math.max(quantity.min(), Math.min(quantity.max(), range.to())))
        .orElse(unlessVaried);
  }

  private Optional<ParameterRange> rangeOf(String path) {
    return ranges.stream().filter(range -> range.path().equals(path)).findFirst();
  }

  private static String reform(int index) {
    return "changes[" + (index + 1) + "].";
  }
}
