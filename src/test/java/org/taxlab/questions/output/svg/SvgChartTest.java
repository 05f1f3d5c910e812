package org.taxlab.questions.output.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Bars;
import org.taxlab.ui.charts.ChartSpec;
import org.taxlab.ui.charts.Colour;
import org.taxlab.ui.charts.HeatMap;
import org.taxlab.ui.charts.Plot;

class SvgChartTest {
  private static final Axis UNIT = Axis.of("Value").between(0, 1);
  private static final double PIXEL = 0.002;

  @Test
  void aCurveLiesWhereItsValuesDoAndBreaksAtAGap() {
    Element figure =
        draw(
            Plot.builder("Title", "Summary", UNIT, UNIT)
                .line(
                    "Line", Colour.MEAN, of(0, 0.25, 0.5, 0.75, 1), of(0.1, 0.3, Double.NaN, 1, 0))
                .level("Level", Colour.NEUTRAL, 0.4)
                .mark("Mark", Colour.REFORM, 0.6)
                .band("Band", Colour.MEAN, of(0, 1), of(0.1, 0.2), of(0.5, 0.9))
                .build());

    assertThat(places(figure, 0))
        .containsExactly(of(0, 0.1, 0.25, 0.3, 0.75, 1, 1, 0), within(PIXEL));
    assertThat(figure.select("svg svg path").attr("d").chars().filter(c -> c == 'M')).hasSize(2);
    assertThat(places(figure, 1)).containsExactly(of(0, 0.4, 1, 0.4), within(PIXEL));
    assertThat(places(figure, 2)).containsExactly(of(0.6, 0, 0.6, 1), within(PIXEL));
    assertThat(places(figure, 3))
        .containsExactly(of(0, 0.1, 1, 0.2, 1, 0.9, 0, 0.5), within(PIXEL));
    assertThat(figure.select(".legend li").eachText())
        .containsExactly("Line", "Level", "Mark", "Band");
  }

  @Test
  void aPeriodIsShadedFromItsStartToItsEnd() {
    Element figure =
        draw(
            Plot.builder("Title", "Summary", UNIT, UNIT)
                .period("Reform", Colour.REFORM, 0.2, 0.5)
                .build());

    assertThat(places(figure, 0))
        .containsExactly(of(0.2, 0, 0.5, 0, 0.5, 1, 0.2, 1), within(PIXEL));
  }

  @Test
  void stackedBarsStandOnEachOther() {
    Element figure =
        draw(
            Bars.builder("Title", "Summary", "Kind", List.of("Only"), UNIT)
                .add("Lower", Colour.MEAN, of(0.2))
                .add("Undefined", Colour.PATH, of(Double.NaN))
                .add("Upper", Colour.AUDIT, of(0.5))
                .stacked()
                .build());

    double[] upper = places(figure, 1);
    assertThat(of(upper[1], upper[5])).containsExactly(of(0.2, 0.7), within(PIXEL));
  }

  @Test
  void aHeatMapRunsFromDarkToLightAndMarksInvalidCells() {
    Element figure =
        draw(
            HeatMap.builder("Title", "Summary", Axis.percent("Share"))
                .columns("Across", List.of("<b>a</b>", "b"))
                .rows("Up", List.of("low", "high"))
                .cell(0, 0, 0.1)
                .cell(1, 0, 0.5)
                .invalid(0, 1, "too large")
                .build());

    assertThat(figure.select("g path").eachAttr("fill"))
        .startsWith("#440154", "#fde725", "#ebe9e4");
    assertThat(figure.select("text").eachText()).contains("<b>a</b>", "×", "10%", "50%");
  }

  @Test
  void ticksAreRoundAndCoverTheValues() {
    Axis free = Axis.of("Value");
    assertThat(Ticks.covering(DoubleStream.of(0.31, Double.NaN, 0.68), free).values())
        .containsExactly(0.3, 0.4, 0.5, 0.6, 0.7);
    assertThat(Ticks.spanning(DoubleStream.of(0, 90), free).values())
        .containsExactly(0.0, 20.0, 40.0, 60.0, 80.0);
    assertThat(Ticks.covering(DoubleStream.of(0), free).values()).contains(-1.0, 0.0, 1.0);
    assertThat(Ticks.covering(DoubleStream.of(0), free.fromZero()).values()).startsWith(0.0);
  }

  @Test
  void theColoursAreThoseOfTheScreens() throws IOException {
    String light =
        Files.readString(Path.of("frontend/src/styles/palette.css")).split("theme~=", -1)[0];

    assertThat(Palette.NAMED)
        .isEqualTo(
            Pattern.compile("--chart-([\\w-]+): #(\\w{6});")
                .matcher(light)
                .results()
                .collect(Collectors.toMap(m -> m.group(1), m -> Integer.parseInt(m.group(2), 16))));
  }

  private static Element draw(ChartSpec spec) {
    Element page = new Element("div");
    SvgChart.append(page, spec);
    return page.child(0);
  }

  /** A shape's corners, as x and y in turn, measured against the lowest and highest grid line. */
  private static double[] places(Element figure, int shape) {
    List<Element> grid = figure.select("figure > svg > path");
    double[] bottom = numbers(grid.get(0));
    double top = numbers(grid.get(5))[1];
    double[] places = numbers(figure.select("svg svg path").get(shape));
    for (int i = 0; i < places.length; i += 2) {
      places[i] = (places[i] - bottom[0]) / (bottom[2] - bottom[0]);
      places[i + 1] = (places[i + 1] - bottom[1]) / (top - bottom[1]);
    }
    return places;
  }

  private static double[] numbers(Element path) {
    return Pattern.compile("[-\\d.]+")
        .matcher(path.attr("d"))
        .results()
        .mapToDouble(number -> Double.parseDouble(number.group()))
        .toArray();
  }

  private static double[] of(double... values) {
    return values;
  }
}
