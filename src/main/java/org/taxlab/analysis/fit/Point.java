package org.taxlab.analysis.fit;

import java.util.Comparator;

/** A place in the unit cube of the searched ranges, and its log-likelihood. */
@SuppressWarnings("ArrayRecordComponent")
record Point(double[] at, double height) {
  static final Comparator<Point> HIGHEST_FIRST =
      Comparator.comparingDouble(Point::height).reversed();
}
