package org.taxlab.ui.charts;

/** What a {@link Chart} shows. Specs are immutable and can be built off the session lock. */
public sealed interface ChartSpec permits Plot, Bars, HeatMap {

  String title();

  /**
   * What the chart says, in a sentence or two, for those who cannot or would rather not read it.
   */
  String summary();
}
