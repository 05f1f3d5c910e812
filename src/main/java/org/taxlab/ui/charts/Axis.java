package org.taxlab.ui.charts;

import org.taxlab.model.Series;

/**
 * A numeric axis.
 *
 * @param percent whether values are shares, shown as percentages
 * @param min NaN to follow the data
 * @param max NaN to follow the data
 */
public record Axis(String label, boolean percent, double min, double max) {

  public static Axis of(String label) {
    return new Axis(label, false, Double.NaN, Double.NaN);
  }

  public static Axis percent(String label) {
    return new Axis(label, true, Double.NaN, Double.NaN);
  }

  public static Axis time() {
    return of("Time (model units)");
  }

  /** The axis for the values of a series. */
  public static Axis of(Series series) {
    return switch (series.kind()) {
      case GROUP -> percent("Share of population");
      case SHARE -> percent(series.label());
      case INDEX, MONEY, COUNT -> of(series.label());
    };
  }

  public Axis between(double from, double to) {
    return new Axis(label, percent, from, to);
  }

  public Axis fromZero() {
    return between(0, max);
  }
}
