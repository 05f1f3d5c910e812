package org.taxlab.ui.charts;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.Route;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.taxlab.library.PaperScenarios;
import org.taxlab.ui.download.ChartCaption;
import org.taxlab.ui.shell.MainLayout;

/** One chart of each kind, with markup wherever a user's text can stand. */
@Route(value = "test-gallery", layout = MainLayout.class)
public class GalleryView extends Div {

  static final String MARKUP = "<b>x</b> & {a|b}";

  private static final double[] TIMES = IntStream.rangeClosed(0, 100).asDoubleStream().toArray();

  public GalleryView() {
    addClassNames("page", "stack");
    ChartGrid grid = new ChartGrid();
    grid.show(List.of(plot(0.5), bars(), heatMap()));
    ChartCaption.set(this, List.of(PaperScenarios.combined().withName(MARKUP)), true);
    Paragraph clicked = new Paragraph();
    clicked.setId("clicked");
    grid.charts().forEach(chart -> chart.onPointClick(point -> clicked.setText(point.toString())));
    Chart first = grid.charts().get(0);
    Div spacer = new Div();
    spacer.setHeight("1200px");
    add(
        new Div(
            new NativeButton("Change", click -> first.show(plot(0.25))),
            new NativeButton("Cursor", click -> first.setCursor(50)),
            new NativeButton("Remove", click -> grid.show(List.of()))),
        grid,
        clicked,
        new Chart(),
        spacer,
        new Chart(plot(0.5)));
  }

  private static Plot plot(double start) {
    DoubleUnaryOperator mean = t -> start - t / 1000;
    double[] low = over(t -> t > 60 && t < 70 ? Double.NaN : mean.applyAsDouble(t) - t / 800);
    return Plot.builder("Plot " + MARKUP, "It falls. " + MARKUP, Axis.time(), Axis.percent("Share"))
        .band("90% of paths", Colour.MEAN, TIMES, low, over(t -> start + t / 2000))
        .line(MARKUP, Colour.MEAN, TIMES, over(mean))
        .dashed("Flow", Colour.FLOW, TIMES, over(t -> 0.5))
        .path("Path", Colour.PATH, new double[] {0, 30, 30, 100}, new double[] {0.5, 0.5, 0.6, 0.6})
        .points("Audit", Colour.AUDIT, Plot.Symbol.UP, new double[] {30}, new double[] {0.6})
        .points(
            "Imitation", Colour.IMITATION, Plot.Symbol.DOWN, new double[] {9}, new double[] {0.4})
        .level("Equilibrium", Colour.EQUILIBRIUM, 0.65)
        .mark("Reform", Colour.REFORM, 20)
        .period("Reform period", Colour.REFORM, 40, 60)
        .build();
  }

  private static Bars bars() {
    double[] values = {23_812, -52_400};
    return Bars.builder("Bars", "Two.", "Class", List.of(MARKUP, "Rich"), Axis.of("Income"))
        .add(
            "Honest",
            Colour.sector(0, 2),
            values,
            new double[] {2e4, -6e4},
            new double[] {3e4, -5e4})
        .add("Evading", Colour.sector(1, 2), new double[] {1e4, Double.NaN})
        .build();
  }

  private static HeatMap heatMap() {
    return HeatMap.builder("Heat", "Six cells.", Axis.of("Gini"))
        .columns("Across", List.of("1", "2", "3"))
        .rows("Up", List.of("low", MARKUP))
        .cell(0, 0, 0.1)
        .cell(1, 0, 0.2)
        .cell(2, 0, 0.3)
        .cell(2, 1, 0.4)
        .invalid(0, 1, "too large")
        .build();
  }

  private static double[] over(DoubleUnaryOperator function) {
    return Arrays.stream(TIMES).map(function).toArray();
  }
}
