package org.taxlab.questions;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.ui.charts.ChartSpec;

/** A chart of an answer, and the scenarios behind its points if they are scenarios. */
public record AnswerFigure(ChartSpec spec, @Nullable Points points) {

  /** Finds the scenario at a place in the chart, and refuses one that is invalid. */
  @FunctionalInterface
  public interface Points {
    Optional<Candidate> at(int column, int row);
  }

  public AnswerFigure(ChartSpec spec) {
    this(spec, null);
  }
}
