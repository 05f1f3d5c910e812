package org.taxlab.ui.paper;

import java.util.List;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

/** Computes one kind of figure from a stop's settings. */
interface Exhibit {

  StopFigure compute(
      List<Setting> settings, Workers workers, ProgressListener<StopFigure> progress);
}
