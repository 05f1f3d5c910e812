package org.taxlab.ui.classes;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import org.taxlab.classroom.exercise.Reveal;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.charts.Plot;

/** The class against the model, and what to take away from it. */
public final class RevealPanel extends Div {
  public RevealPanel(Reveal reveal, String takeaway) {
    Paragraph headline = new Paragraph(reveal.headline());
    headline.setId("reveal-headline");
    headline.addClassName("headline");
    addClassNames("stack", "class-reveal");
    add(headline);
    if (!takeaway.isEmpty()) {
      Paragraph lesson = new Paragraph(takeaway);
      lesson.addClassName("class-takeaway");
      add(lesson);
    }
    Div charts = Parts.box("chart-grid");
    for (Plot plot : reveal.charts()) {
      Chart chart = new Chart();
      chart.show(plot);
      charts.add(chart);
    }
    add(charts, Parts.muted(String.join(" ", reveal.details())));
  }
}
