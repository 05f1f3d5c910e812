package org.taxlab.ui.calibration;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.model.Flow;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Equilibrium;
import org.taxlab.ui.shell.DataTable;

/** A calibrated scenario, with what the user needs to judge it. */
record Proposal(Scenario scenario, List<String> sentences, @Nullable Drift drift) {
  /** Where the flow settles before and after the distribution is held. */
  record Drift(Equilibrium before, Equilibrium after) {}

  Optional<DataTable> table() {
    if (drift == null) {
      return Optional.empty();
    }
    List<Matrix> states =
        List.of(scenario.initial(), drift.before().state(), drift.after().state());
    DataTable table =
        new DataTable(
            "Where the classes settle", "Class", "Observed", "Uncalibrated", "Calibrated");
    for (int j = 0; j < scenario.economy().classes(); j++) {
      table.addRow(
          scenario.economy().className(j),
          share(states.get(0), j),
          share(states.get(1), j),
          share(states.get(2), j));
    }
    table.addRow("Gini coefficient", gini(states.get(0)), gini(states.get(1)), gini(states.get(2)));
    return Optional.of(table);
  }

  private String gini(Matrix state) {
    return NumberText.display(
        new Flow(scenario.economy()).indicators(state).getOrDefault(Series.GINI, Double.NaN));
  }

  private static String share(Matrix state, int classIndex) {
    return NumberText.percent(state.rowSum(classIndex), 2);
  }
}
