package org.taxlab.ui.workbench;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Difference;
import org.taxlab.model.Differences;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.Result;

/**
 * What a run is measured against. It is run with that run's horizon, paths, seed and method, so
 * that only the model differs.
 *
 * @param differences all that the user has changed since
 * @param result null if the model is unchanged, or until the reference has been computed
 * @param refused whether the reference cannot be run with these settings
 */
record Reference(List<Difference> differences, @Nullable Result result, boolean refused) {

  static Reference between(Scenario reference, Scenario current) {
    return new Reference(Differences.between(reference, current), null, false);
  }

  /** The differences that can have an effect. */
  List<Difference> changes() {
    return differences.stream().filter(difference -> !difference.isRunSetting()).toList();
  }

  boolean isAwaited() {
    return result == null && !refused && !changes().isEmpty();
  }

  Reference with(Result computed) {
    return new Reference(differences, computed, false);
  }

  Reference asRefused() {
    return new Reference(differences, null, true);
  }
}
