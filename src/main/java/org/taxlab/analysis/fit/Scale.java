package org.taxlab.analysis.fit;

/**
 * A searched range as the unit interval. It is logarithmic, since events act by their products and
 * ratios; a range from 0 turns linear near there.
 */
record Scale(double from, double to) {
  private static final double LINEAR_PART = 1.0 / 400;

  double at(double unit) {
    if (unit <= 0 || unit >= 1) {
      return unit <= 0 ? from : to;
    }
    double shift = from > 0 ? 0 : LINEAR_PART * to;
    double value = (from + shift) * Math.pow((to + shift) / (from + shift), unit) - shift;
    return Math.max(from, Math.min(to, value));
  }
}
