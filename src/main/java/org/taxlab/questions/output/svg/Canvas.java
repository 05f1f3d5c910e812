package org.taxlab.questions.output.svg;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.text.WordUtils;
import org.jsoup.nodes.Element;
import org.taxlab.io.Words;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Categories;

/** A drawing with its two axes. Places on them are fractions, from 0 to 1. */
final class Canvas {
  static final double WIDTH = 420;
  static final double TOP = 8;
  static final double BOTTOM = 188;

  /** A generous width for one character of the drawing's text. */
  private static final double LETTER = 6;

  private static final double LINE = 12;
  private static final int LONGEST_NAME = 24;
  private static final int MOST_WRAPPED = 6;

  private final Element svg;
  private final double left;
  private final double right;

  /** Leaves room for these labels on the left, and for {@code margin} units on the right. */
  Canvas(Element svg, List<String> leftLabels, double margin) {
    this.svg = svg;
    left = 22 + LETTER * Math.min(LONGEST_NAME, longest(leftLabels));
    right = WIDTH - margin;
  }

  /** A canvas with a numeric vertical axis and its grid. */
  static Canvas withValues(Element svg, Ticks ticks, Axis axis) {
    List<String> labels = ticks.labels(axis);
    Canvas canvas = new Canvas(svg, labels, 20);
    for (int i = 0; i < labels.size(); i++) {
      double tick = ticks.values().get(i);
      double at = ticks.fraction(tick);
      stroke(svg, canvas.line(0, at, 1, at), Palette.named(tick == 0 ? "axis" : "grid"), 1);
      canvas.leftLabel(labels.get(i), at);
    }
    canvas.leftTitle(axis.label());
    return canvas;
  }

  void valuesBelow(Ticks ticks, Axis axis) {
    List<String> labels = ticks.labels(axis);
    int every = (int) Math.ceil(LETTER * longest(labels) * labels.size() / (right - left));
    for (int i = 0; i < labels.size(); i += every) {
      double x = across(ticks.fraction(ticks.values().get(i)));
      stroke(svg, "M" + point(x, BOTTOM) + "v3", Palette.named("axis"), 1);
      text(labels.get(i), x, BOTTOM + 14, "middle");
    }
    finishBelow(axis.label(), LINE);
  }

  /** A few names are wrapped, and many are turned if they do not fit. */
  void namesBelow(Categories categories) {
    List<String> names = categories.names();
    double slot = (right - left) / Math.max(1, names.size());
    int fitting = (int) (slot / LETTER);
    boolean turned = names.size() > MOST_WRAPPED && longest(names) > fitting;
    double depth = LINE;
    for (int i = 0; i < names.size(); i += (int) Math.ceil(LINE / slot)) {
      double x = left + slot * (i + 0.5);
      if (turned) {
        String name = Words.shorten(names.get(i), LONGEST_NAME);
        text(name, x + 3, BOTTOM + 9, "end")
            .attr("transform", "rotate(-60 " + point(x + 3, BOTTOM + 9) + ")");
        depth = Math.max(depth, 0.87 * LETTER * name.length());
      } else {
        String name = Words.shorten(names.get(i), Math.max(2, 3 * fitting));
        List<String> lines = WordUtils.wrap(name, fitting, "\n", true).lines().toList();
        for (int row = 0; row < lines.size(); row++) {
          text(lines.get(row), x, BOTTOM + 14 + LINE * row, "middle");
        }
        depth = Math.max(depth, LINE * lines.size());
      }
    }
    finishBelow(categories.label(), depth);
  }

  void namesLeft(Categories categories) {
    int count = categories.names().size();
    for (int i = 0; i < count; i += (int) Math.ceil(LINE * count / (BOTTOM - TOP))) {
      leftLabel(Words.shorten(categories.names().get(i), LONGEST_NAME), (i + 0.5) / count);
    }
    leftTitle(categories.label());
  }

  /** Where the data go. It cuts off what lies beyond the axes, but for a symbol on the edge. */
  Element area() {
    double margin = 4;
    List<String> box =
        DoubleStream.of(
                left - margin, TOP - margin, right - left + 2 * margin, BOTTOM - TOP + 2 * margin)
            .mapToObj(Canvas::rounded)
            .toList();
    return svg.appendElement("svg")
        .attr("x", box.get(0))
        .attr("y", box.get(1))
        .attr("width", box.get(2))
        .attr("height", box.get(3))
        .attr("viewBox", String.join(" ", box));
  }

  double across(double fraction) {
    return left + (right - left) * fraction;
  }

  double up(double fraction) {
    return BOTTOM + (TOP - BOTTOM) * fraction;
  }

  String at(double x, double y) {
    return point(across(x), up(y));
  }

  String line(double x1, double y1, double x2, double y2) {
    return "M" + at(x1, y1) + at(x2, y2);
  }

  String box(double x1, double y1, double x2, double y2) {
    return "M" + at(x1, y1) + at(x2, y1) + at(x2, y2) + at(x1, y2) + "Z";
  }

  Element text(String text, double x, double y, String anchor) {
    return svg.appendElement("text")
        .attr("x", rounded(x))
        .attr("y", rounded(y))
        .attr("text-anchor", anchor)
        .text(text);
  }

  static Element stroke(Element parent, String path, String colour, double width) {
    return fill(parent, path, "none").attr("stroke", colour).attr("stroke-width", rounded(width));
  }

  static Element fill(Element parent, String path, String colour) {
    return parent.appendElement("path").attr("d", path).attr("fill", colour);
  }

  static String point(double x, double y) {
    return " " + rounded(x) + "," + rounded(y);
  }

  private void leftLabel(String label, double at) {
    text(label, left - 5, up(at) + 3, "end");
  }

  private void leftTitle(String title) {
    text(title, -(TOP + BOTTOM) / 2, 10, "middle").attr("transform", "rotate(-90)");
  }

  private void finishBelow(String title, double depth) {
    stroke(svg, line(0, 0, 1, 0), Palette.named("axis"), 1);
    text(title, (left + right) / 2, BOTTOM + depth + 18, "middle");
    svg.attr("viewBox", "0 0 " + rounded(WIDTH) + " " + rounded(BOTTOM + depth + 23));
  }

  private static int longest(List<String> labels) {
    return labels.stream().mapToInt(String::length).max().orElse(1);
  }

  private static String rounded(double position) {
    return BigDecimal.valueOf(Math.round(position * 10), 1).toPlainString();
  }
}
