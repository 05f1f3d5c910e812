package org.taxlab.ui.charts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.shared.Registration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A chart with its title, legend, text summary, data table and downloads, drawn by ECharts in
 * {@code frontend/src/charts}. Until it is given a spec it shows a placeholder of the same size.
 * The CSS variable {@code --chart-height} sets the height of the drawing.
 *
 * <p>Each layer is an attribute of its own, so Flow sends only the layers that changed, and only
 * their newest state.
 */
@Tag("taxlab-chart")
public final class Chart extends Component implements HasSize {

  /**
   * A clicked place, counted from 0.
   *
   * @param column the position in a plot's first line, the category of a bar, or a heat map's
   *     column
   * @param row a heat map's row, and 0 in other charts
   */
  public record Point(int column, int row) {}

  private static final String LAYER = "data-layer-";
  private static final String CURSOR = "data-cursor";
  private static final String COLUMN = "event.detail.column";
  private static final String ROW = "event.detail.row";

  private transient @Nullable ChartSpec spec;

  public Chart() {}

  Chart(ChartSpec spec) {
    show(spec);
  }

  /** Replaces the picture in place. */
  public void show(ChartSpec changed) {
    spec = changed;
    Wire wire = Wire.of(changed);
    Element element = getElement();
    element.setAttribute("data-frame", wire.frame());
    element.setAttribute("data-summary", changed.summary());
    int layer = 0;
    for (String json : wire.layers()) {
      element.setAttribute(LAYER + layer++, json);
    }
    while (element.hasAttribute(LAYER + layer)) {
      element.removeAttribute(LAYER + layer++);
    }
  }

  public Optional<ChartSpec> spec() {
    return Optional.ofNullable(spec);
  }

  /** Moves a vertical line over a plot, without redrawing it. */
  public void setCursor(double x) {
    getElement().setAttribute(CURSOR, Double.toString(x));
  }

  /** Makes points clickable, in the picture and, for the keyboard, in the data table. */
  public Registration onPointClick(Consumer<Point> listener) {
    getElement().setAttribute("data-clickable", true);
    return getElement()
        .addEventListener(
            "point-click",
            event ->
                listener.accept(
                    new Point(
                        (int) event.getEventData().getNumber(COLUMN),
                        (int) event.getEventData().getNumber(ROW))))
        .addEventData(COLUMN)
        .addEventData(ROW);
  }
}
