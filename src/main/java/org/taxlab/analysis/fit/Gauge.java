package org.taxlab.analysis.fit;

import java.util.List;
import java.util.Locale;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Quantity;
import org.taxlab.model.Series;

/** The observed series, as a straight line in the compliant share. */
public record Gauge(String series, double atNone, double atAll) {

  /** Noise may carry a reading this far beyond what the scenario can show. */
  private static final double SLACK = 0.01;

  static Gauge of(String series, Economy economy) {
    if (!series.equals(Series.LOST_SHARE)) {
      return new Gauge(series, 0, 1);
    }
    List<Double> paid = economy.sectorCompliance();
    if (paid.size() != 2 || paid.get(0).equals(paid.get(1))) {
      throw new InvalidInputException(
          Quantity.SECTOR_COMPLIANCE.path(),
          paid.size() == 2 ? "the same in both sectors" : "a list of " + paid.size(),
          "must have two different sectors, for the tax gap to tell how many comply");
    }
    return new Gauge(series, 1 - paid.get(1), 1 - paid.get(0));
  }

  public boolean isGap() {
    return series.equals(Series.LOST_SHARE);
  }

  /** The compliant share that gives this reading, or comes nearest. */
  public double share(double reading) {
    return Math.max(0, Math.min(1, (reading - atNone) / (atAll - atNone)));
  }

  double reading(double share) {
    return atNone + (atAll - atNone) * share;
  }

  double span() {
    return Math.abs(atAll - atNone);
  }

  void check(Observation seen) {
    if (Math.abs(reading(share(seen.value())) - seen.value()) > SLACK) {
      throw new InvalidInputException(
          "The tax gap at " + seen.when(),
          String.format(Locale.ROOT, "%.1f%%", 100 * seen.value()),
          String.format(
              Locale.ROOT,
              "must lie between %.1f%% and %.1f%%, the gaps when all comply and when all evade. Check that the series is a tax gap, or change what evaders pay",
              100 * atAll,
              100 * atNone));
    }
  }
}
