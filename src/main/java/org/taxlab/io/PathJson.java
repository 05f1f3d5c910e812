package org.taxlab.io;

import java.util.List;
import java.util.Map;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;
import org.taxlab.simulation.SamplePath;
import org.taxlab.simulation.Simulation;

/** The JSON form of one path. */
@SuppressWarnings("ArrayRecordComponent")
record PathJson(
    Scenario scenario,
    String engineVersion,
    int index,
    double[] times,
    Map<String, double[]> series,
    List<Event> events) {

  record Event(double time, String kind, Matrix before, Matrix after) {}

  static PathJson of(SamplePath path) {
    List<Event> events =
        path.events().stream()
            .map(e -> new Event(e.time(), JsonField.nameOf(e.kind()), e.before(), e.after()))
            .toList();
    return new PathJson(
        path.scenario(),
        Simulation.ENGINE_VERSION,
        path.index(),
        path.times(),
        path.series(),
        events);
  }
}
