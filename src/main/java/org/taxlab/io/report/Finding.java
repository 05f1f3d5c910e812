package org.taxlab.io.report;

import java.util.List;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.model.Internal;

/**
 * What one reform does, in plain words.
 *
 * @param reform counted from 1
 */
public record Finding(int reform, String headline, List<Point> points) {

  /** One thing to know, under a heading of a few words. */
  public record Point(String heading, String text) {}

  /** What else happens: to the other indicators, and with accounts to each class. */
  @Internal
  public List<String> details() {
    return points.subList(0, points.size() - 2).stream().map(Point::text).toList();
  }

  /** How well the mean effect is known. */
  @Internal
  public String certainty() {
    return points.get(points.size() - 2).text();
  }

  /** How much single paths vary. */
  @Internal
  public String spread() {
    return points.get(points.size() - 1).text();
  }

  /** One for each reform. */
  public static List<Finding> all(ComparisonResult result) {
    return result.reforms().stream()
        .map(reform -> new FindingWords(result, reform).finding())
        .toList();
  }
}
