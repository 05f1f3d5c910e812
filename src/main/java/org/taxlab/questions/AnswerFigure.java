package org.taxlab.questions;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.ui.charts.ChartSpec;

/** A chart of an answer, and the scenarios behind its points if they are scenarios. */
public record AnswerFigure(ChartSpec spec, @Nullable Points points, Section section) {

  /** Finds the scenario at a place in the chart, and refuses one that is invalid. */
  @FunctionalInterface
  public interface Points {
    Optional<Candidate> at(int column, int row);
  }

  /** The heading under which a report gathers figures, and how to read them. */
  public record Section(String heading, String help) {}

  public AnswerFigure(ChartSpec spec, @Nullable Points points) {
    this(spec, points, new Section("Figures", ""));
  }

  public AnswerFigure(ChartSpec spec) {
    this(spec, null);
  }
}
