package org.taxlab.io.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.taxlab.io.NumberText;

/**
 * Draws a figure as plain SVG, which needs no script, prints sharply, and can be made on the
 * command line. The report's style sheet gives the colours and dashes.
 */
final class SvgFigure {
  private static final double WIDTH = 360;
  private static final double HEIGHT = 200;
  private static final double LEFT = 68;
  private static final double RIGHT = WIDTH - 22;
  private static final double TOP = 8;
  private static final double BOTTOM = HEIGHT - 36;

  /** About one point for each unit of the drawing's width. */
  private static final int MOST_POINTS = 300;

  private final Ticks x;
  private final Ticks y;
  private final Element svg;

  private SvgFigure(Figure figure, Element parent) {
    x = Ticks.covering(figure.curves().stream().flatMapToDouble(c -> Arrays.stream(c.xs())));
    Stream<double[]> lines = figure.curves().stream().map(Figure.Curve::ys);
    Stream<double[]> edges = figure.bands().stream().flatMap(b -> Stream.of(b.low(), b.high()));
    DoubleStream origin =
        figure.kind() == Figure.Kind.TRAJECTORIES ? DoubleStream.empty() : DoubleStream.of(0);
    y =
        Ticks.covering(
            DoubleStream.concat(
                origin, Stream.concat(lines, edges).flatMapToDouble(Arrays::stream)));
    svg =
        parent
            .appendElement("svg")
            .attr("viewBox", "0 0 " + WIDTH + " " + HEIGHT)
            .attr("role", "img")
            .attr("aria-label", figure.title() + ". " + figure.summary());
  }

  static void draw(Figure figure, Element parent) {
    SvgFigure drawing = new SvgFigure(figure, parent);
    drawing.axes(figure);
    figure.bands().forEach(drawing::band);
    for (double time : figure.reformTimes()) {
      drawing.line("reform", drawing.across(time), TOP, drawing.across(time), BOTTOM);
    }
    figure.curves().forEach(drawing::curve);
  }

  private void axes(Figure figure) {
    for (double tick : y.values()) {
      line(tick == 0 ? "zero" : "grid", LEFT, up(tick), RIGHT, up(tick));
      text(label(figure.y(), tick), LEFT - 5, up(tick) + 3, "end");
    }
    for (double tick : x.values()) {
      line("zero", across(tick), BOTTOM, across(tick), BOTTOM + 3);
      text(label(figure.x(), tick), across(tick), BOTTOM + 15, "middle");
    }
    text(figure.x().label(), (LEFT + RIGHT) / 2, HEIGHT - 5, "middle");
    text(figure.y().label(), -(TOP + BOTTOM) / 2, 10, "middle").attr("transform", "rotate(-90)");
  }

  private void curve(Figure.Curve curve) {
    StringBuilder path = new StringBuilder();
    for (List<Integer> stretch : stretches(curve.ys())) {
      path.append('M');
      stretch.forEach(i -> path.append(point(curve.xs()[i], curve.ys()[i])));
    }
    shape("curve s" + curve.scenario(), path.toString());
  }

  private void band(Figure.Band band) {
    StringBuilder path = new StringBuilder();
    for (List<Integer> stretch : stretches(band.low())) {
      path.append('M');
      stretch.forEach(i -> path.append(point(band.xs()[i], band.low()[i])));
      for (int back = stretch.size() - 1; back >= 0; back--) {
        int i = stretch.get(back);
        path.append(point(band.xs()[i], band.high()[i]));
      }
      path.append('Z');
    }
    shape("band s" + band.scenario(), path.toString());
  }

  /** The positions to draw, in unbroken runs of defined values. */
  private static List<List<Integer>> stretches(double[] values) {
    int count = Math.min(values.length, MOST_POINTS);
    List<List<Integer>> stretches = new ArrayList<>();
    boolean broken = true;
    for (int i :
        IntStream.range(0, count)
            .map(k -> k * (values.length - 1) / Math.max(1, count - 1))
            .toArray()) {
      if (Double.isFinite(values[i])) {
        if (broken) {
          stretches.add(new ArrayList<>());
        }
        stretches.get(stretches.size() - 1).add(i);
      }
      broken = !Double.isFinite(values[i]);
    }
    return stretches;
  }

  private void line(String style, double x1, double y1, double x2, double y2) {
    shape(style, "M" + rounded(x1) + "," + rounded(y1) + " " + rounded(x2) + "," + rounded(y2));
  }

  private void shape(String style, String path) {
    svg.appendElement("path").attr("class", style).attr("d", path);
  }

  private Element text(String text, double left, double top, String anchor) {
    return svg.appendElement("text")
        .attr("x", rounded(left))
        .attr("y", rounded(top))
        .attr("text-anchor", anchor)
        .text(text);
  }

  private String point(double xValue, double yValue) {
    return " " + rounded(across(xValue)) + "," + rounded(up(yValue));
  }

  private double across(double value) {
    return LEFT + (RIGHT - LEFT) * x.fraction(value);
  }

  private double up(double value) {
    return BOTTOM + (TOP - BOTTOM) * y.fraction(value);
  }

  private static String label(Figure.Scale scale, double tick) {
    return scale.percent()
        ? NumberText.display(100 * tick, 10) + "%"
        : NumberText.display(tick, 10);
  }

  private static String rounded(double position) {
    return Double.toString(Math.round(position * 10) / 10.0);
  }
}
