package org.taxlab.ui.workbench;

import java.util.List;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Matrix;
import org.taxlab.model.Series;
import org.taxlab.simulation.EventKind;
import org.taxlab.simulation.SamplePath;

/** One path at one time. */
record PathMoment(SamplePath path, double time) {

  /** The state at the latest output time or event; the path is not recorded in between. */
  Matrix state() {
    double[] times = path.times();
    int index = 0;
    while (index + 1 < times.length && times[index + 1] <= time) {
      index++;
    }
    List<SamplePath.Event> past = past();
    boolean eventIsLater = !past.isEmpty() && past.get(past.size() - 1).time() > times[index];
    return eventIsLater ? past.get(past.size() - 1).after() : path.state(index);
  }

  String describe() {
    List<SamplePath.Event> past = past();
    if (past.isEmpty()) {
      return "No audit and no imitation so far.";
    }
    long audits = past.stream().filter(event -> event.kind() == EventKind.AUDIT).count();
    SamplePath.Event last = past.get(past.size() - 1);
    return "Audits so far: %s. Imitations: %s. The latest %s, %s, took compliance from %s to %s."
        .formatted(
            NumberText.count(audits),
            NumberText.count(past.size() - audits),
            last.kind() == EventKind.AUDIT ? "audit" : "imitation",
            path.scenario().accounts() == null
                ? "at t = " + NumberText.display(last.time(), 3)
                : Measures.of(path.scenario()).at(last.time()),
            NumberText.percent(last.valueBefore(Series.COMPLIANT_SHARE)),
            NumberText.percent(last.valueAfter(Series.COMPLIANT_SHARE)));
  }

  private List<SamplePath.Event> past() {
    return path.events().stream().takeWhile(event -> event.time() <= time).toList();
  }
}
