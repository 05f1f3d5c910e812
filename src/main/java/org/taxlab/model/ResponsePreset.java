package org.taxlab.model;

import java.util.List;
import java.util.Optional;

/**
 * A response curve that a few numbers describe: the full rate up to a threshold, and a lower one
 * after a step or a slope. A file holds only the points, so a preset is recognised from them.
 */
@Internal
public enum ResponsePreset {
  AUDIT_STEP(Quantity.AUDIT_RESPONSE_THRESHOLD, Quantity.AUDIT_RESPONSE_FACTOR),
  AUDIT_SLOPE(
      Quantity.AUDIT_RESPONSE_THRESHOLD,
      Quantity.AUDIT_RESPONSE_END,
      Quantity.AUDIT_RESPONSE_FACTOR),
  IMITATION_SLOPE(
      Quantity.IMITATION_RESPONSE_THRESHOLD,
      Quantity.IMITATION_RESPONSE_END,
      Quantity.IMITATION_RESPONSE_FACTOR),
  IMITATION_STEP(Quantity.IMITATION_RESPONSE_THRESHOLD, Quantity.IMITATION_RESPONSE_FACTOR);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Quantity> quantities;

  ResponsePreset(Quantity... quantities) {
    this.quantities = List.of(quantities);
  }

  /** The presets for the curve at a path such as {@code changes[2].audit.response}. */
  public static List<ResponsePreset> forPath(String path) {
    return path.endsWith("audit.response")
        ? List.of(AUDIT_STEP, AUDIT_SLOPE)
        : List.of(IMITATION_SLOPE, IMITATION_STEP);
  }

  /** The preset that gives exactly these points to the curve at this path. */
  public static Optional<ResponsePreset> of(String path, Response response) {
    List<Response.Point> points = response.points();
    if (points.size() != 4
        || !points.get(0).equals(new Response.Point(0, 1))
        || points.get(1).factor() != 1
        || !points.get(3).equals(new Response.Point(1, points.get(2).factor()))) {
      return Optional.empty();
    }
    boolean step = points.get(1).share() == points.get(2).share();
    return forPath(path).stream().filter(preset -> preset.isStep() == step).findFirst();
  }

  /** The path of one of a preset's numbers, in the curve at this path. */
  public static String pathOf(String curve, Quantity number) {
    return curve + number.path().substring(number.path().lastIndexOf('.'));
  }

  /** The threshold, the end of a slope, and the factor. */
  public List<Quantity> quantities() {
    return quantities;
  }

  public boolean isStep() {
    return quantities.size() == 2;
  }

  /** The values of the {@link #quantities()} in a curve of this preset. */
  public List<Double> numbersIn(Response response) {
    double threshold = response.points().get(1).share();
    Response.Point lowered = response.points().get(2);
    return isStep()
        ? List.of(threshold, lowered.factor())
        : List.of(threshold, lowered.share(), lowered.factor());
  }

  /**
   * The curve at this path with these values of the {@link #quantities()}.
   *
   * @throws InvalidInputException if a slope has no width, which would make it another preset
   */
  public Response curve(String path, List<Double> numbers) {
    double threshold = numbers.get(0);
    double end = numbers.get(numbers.size() - 2);
    double factor = numbers.get(numbers.size() - 1);
    if (!isStep() && end <= threshold) {
      String rule = "must be above the threshold (" + Problem.number(threshold) + ")";
      throw new InvalidInputException(new Problem(pathOf(path, quantities.get(1)), end, rule));
    }
    return new Response(
        List.of(
            new Response.Point(0, 1),
            new Response.Point(threshold, 1),
            new Response.Point(end, factor),
            new Response.Point(1, factor)));
  }

  /** A curve of this preset in words, for the middle of a sentence. */
  String words(Response response, int digits) {
    Response.Point lowered = response.points().get(2);
    String from = ValueText.percent(response.points().get(1).share(), digits);
    String factor = "×" + ValueText.number(lowered.factor(), digits);
    String slope =
        " as compliance rises (×1 up to %s, %s from %s)"
            .formatted(from, factor, ValueText.percent(lowered.share(), digits));
    if (lowered.factor() == 1) {
      return "the full rate at any compliance";
    }
    return switch (this) {
      case AUDIT_STEP ->
          lowered.factor() == 0
              ? "audit only when compliance is below " + from
              : "audit harder when compliance is below %s (×1 below, %s from there)"
                  .formatted(from, factor);
      case AUDIT_SLOPE -> "audits ease off" + slope;
      case IMITATION_SLOPE -> "evasion spreads less" + slope;
      case IMITATION_STEP -> "evasion spreads less once %s comply (%s)".formatted(from, factor);
    };
  }
}
