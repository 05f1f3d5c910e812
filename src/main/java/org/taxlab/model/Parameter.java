package org.taxlab.model;

import java.util.List;

/** One number in a scenario, which can be read and varied by its path. */
public final class Parameter {
  private final String path;
  private final String label;
  private final Quantity quantity;

  private Parameter(Place place) {
    this.path = place.path();
    this.label = place.label();
    this.quantity = ParameterCatalogue.quantityOf(place);
  }

  /** The numbers that this scenario has, the policy levers first. */
  public static List<Parameter> all(Scenario scenario) {
    return ParameterCatalogue.all(scenario).stream().map(Parameter::new).toList();
  }

  /** The parameter at a path such as {@code audit.intensity} or {@code economy.taxRates[2]}. */
  public static Parameter named(Scenario scenario, String path) {
    return new Parameter(place(scenario, path));
  }

  private static Place place(Scenario scenario, String path) {
    return ParameterCatalogue.find(scenario, path).orElseThrow(() -> unknown(scenario, path));
  }

  private static InvalidInputException unknown(Scenario scenario, String path) {
    List<Parameter> all = all(scenario);
    List<String> kinds =
        all.stream().map(known -> known.path.replaceAll("\\[\\d+]", "[k]")).distinct().toList();
    return new InvalidInputException(
        "The parameter",
        "\"" + path + "\"",
        "must be a number that this scenario has, with k counted from 1: "
            + String.join(", ", kinds));
  }

  public String path() {
    return path;
  }

  /** Its name for people; it may hold names that the user gave. */
  public String label() {
    return label;
  }

  public Quantity quantity() {
    return quantity;
  }

  /** Its value in a scenario of the same form as the one it was found in. */
  public double valueIn(Scenario scenario) {
    return place(scenario, path).number();
  }

  /**
   * A copy of the scenario with this number changed. Changing a starting share rescales the others.
   *
   * @throws InvalidInputException if the copy is not a valid scenario
   */
  public Scenario set(Scenario scenario, double value) {
    if (!quantity.allows(value)) {
      throw new InvalidInputException(new Problem(path, value, quantity.rule()));
    }
    return ParameterCatalogue.set(scenario, place(scenario, path), value);
  }

  @Override
  public String toString() {
    return path;
  }
}
