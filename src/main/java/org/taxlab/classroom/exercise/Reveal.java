package org.taxlab.classroom.exercise;

import java.util.List;
import org.taxlab.ui.charts.Plot;

/**
 * What everyone sees once an exercise is revealed.
 *
 * @param headline what the model says, and how the class did
 * @param details further sentences
 * @param charts the first shows the class's answers, if it gave any
 */
public record Reveal(String headline, List<String> details, List<Plot> charts) {
  public Reveal {
    details = List.copyOf(details);
    charts = List.copyOf(charts);
  }
}
