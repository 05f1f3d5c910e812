package org.taxlab.ui.charts;

/**
 * A colour named by what it means, so that it means the same on every screen. The light and dark
 * values are the {@code --chart-*} variables of {@code frontend/src/styles/palette.css}.
 *
 * @param mix how far the colour lies from {@code from} towards {@code to}, between 0 and 1
 */
public record Colour(String from, String to, double mix) {

  /** The mean over paths, and the bands around it. */
  public static final Colour MEAN = named("variant-0");

  /** The flow with no events: the ODE solution. */
  public static final Colour FLOW = named("ink");

  public static final Colour EQUILIBRIUM = named("equilibrium");
  public static final Colour AUDIT = named("audit");
  public static final Colour IMITATION = named("imitation");
  public static final Colour PATH = named("path");
  public static final Colour REFORM = named("reform");

  /** Aids to the eye, such as a zero line or a diagonal. */
  public static final Colour NEUTRAL = named("muted");

  private static final int VARIANTS = 6;

  /** One of several things compared, counted from 0; the baseline is 0. */
  public static Colour variant(int index) {
    return named("variant-" + index % VARIANTS);
  }

  /** The compliant sector has the colour of audits, and evaders have shades of imitation's. */
  public static Colour sector(int index, int sectors) {
    return index == 0 ? AUDIT : shade("imitation", "evasion", index - 1, sectors - 1);
  }

  /** One of {@code count} things in order, such as times: later ones are stronger. */
  static Colour ordered(int index, int count) {
    return count == 1 ? MEAN : shade("first", "last", index, count);
  }

  private static Colour shade(String from, String to, int index, int count) {
    return new Colour(from, to, count < 2 ? 0 : (double) index / (count - 1));
  }

  private static Colour named(String name) {
    return new Colour(name, name, 0);
  }
}
