package org.taxlab.questions.output.svg;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jsoup.nodes.Element;
import org.taxlab.ui.charts.ChartSpec;
import org.taxlab.ui.charts.Layer;
import org.taxlab.ui.charts.Unpacked;

/** A chart as part of an HTML page. */
public final class SvgChart {
  private SvgChart() {}

  /** Adds a {@code figure} with the title, the drawing, the legend and the summary. */
  public static void append(Element parent, ChartSpec spec) {
    Element figure = parent.appendElement("figure");
    figure.appendElement("h3").text(spec.title());
    Element svg = figure.appendElement("svg").attr("role", "img").attr("aria-label", spec.title());
    Unpacked chart = Unpacked.of(spec);
    if (chart instanceof Unpacked.Curves plot) {
      SvgPlot.draw(plot, svg);
      Pen.legend(figure, plot.layers());
    } else if (chart instanceof Unpacked.Columns bars) {
      SvgBars.draw(bars, svg);
      Pen.legend(figure, bars.layers());
    } else if (chart instanceof Unpacked.Cells map) {
      SvgHeatMap.draw(map, svg);
      SvgHeatMap.legend(figure, map);
    }
    figure.appendElement("figcaption").text(spec.summary());
  }

  static DoubleStream values(List<Layer> layers, String... roles) {
    return layers.stream()
        .flatMap(layer -> Arrays.stream(roles).map(layer::column))
        .flatMapToDouble(Arrays::stream);
  }
}
