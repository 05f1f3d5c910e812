package org.taxlab.ui.charts;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.Measures;
import org.taxlab.model.Accounts;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;

/**
 * A numeric axis.
 *
 * @param percent whether values are shares, shown as percentages
 * @param min NaN to follow the data
 * @param max NaN to follow the data
 * @param firstYear for times shown as calendar years, the year at 0. The values stay model times
 * @param currency for amounts of money, what stands before them, which may be empty
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Axis(
    String label,
    boolean percent,
    double min,
    double max,
    @Nullable Integer firstYear,
    @Nullable String currency) {

  public Axis(String label, boolean percent, double min, double max) {
    this(label, percent, min, max, null, null);
  }

  public static Axis of(String label) {
    return new Axis(label, false, Double.NaN, Double.NaN);
  }

  public static Axis percent(String label) {
    return new Axis(label, true, Double.NaN, Double.NaN);
  }

  public static Axis time() {
    return of("Time (model units)");
  }

  /** Time as the scenario counts it: calendar years, years from the start, or model units. */
  public static Axis time(Scenario scenario) {
    Accounts accounts = scenario.accounts();
    if (accounts == null) {
      return time();
    }
    String label = accounts.firstYear() == null ? "Years from the start" : "Year";
    return new Axis(label, false, Double.NaN, Double.NaN, accounts.firstYear(), null);
  }

  /** The axis for the values of a series, in the scenario's currency where they are money. */
  public static Axis of(Scenario scenario, Series series) {
    Measures measures = Measures.of(scenario);
    if (!measures.isMoney(series)) {
      return of(series);
    }
    String label = series.label() + (series.isYearly() ? ", a year" : "");
    return new Axis(label, false, Double.NaN, Double.NaN, null, measures.currencySign());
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
    return new Axis(label, percent, from, to, firstYear, currency);
  }

  public Axis labelled(String changed) {
    return new Axis(changed, percent, min, max, firstYear, currency);
  }

  public Axis fromZero() {
    return between(0, max);
  }
}
