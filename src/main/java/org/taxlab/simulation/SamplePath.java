package org.taxlab.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.taxlab.model.Economy;
import org.taxlab.model.Matrix;
import org.taxlab.model.Scenario;

/**
 * One path of an ensemble, exactly as it counts there. Its arrays must not be changed.
 *
 * @param index its place in the ensemble, counted from 0
 * @param series the value at each output time, by series key; NaN where undefined
 */
@SuppressWarnings("ArrayRecordComponent")
public record SamplePath(
    Scenario scenario,
    int index,
    double[] times,
    Map<String, double[]> series,
    List<Event> events) {

  public SamplePath {
    series = Collections.unmodifiableMap(new LinkedHashMap<>(series));
    events = List.copyOf(events);
  }

  /** The corners of a line; a jump is two points at one time. */
  public record Trace(double[] times, double[] values) {}

  /** The series with this key, which must exist. */
  public double[] values(String key) {
    return SeriesLookup.get(series, key);
  }

  /** The share of every group at the output time with this index. */
  public Matrix state(int timeIndex) {
    return SeriesLookup.state(scenario.economy(), key -> values(key)[timeIndex]);
  }

  /** One series at the output times and on both sides of every event. */
  public Trace trace(String key) {
    double[] onGrid = values(key);
    double[] at = new double[times.length + 2 * events.size()];
    double[] value = new double[at.length];
    int point = 0;
    int nextEvent = 0;
    for (int t = 0; t < times.length; t++) {
      for (; nextEvent < events.size() && events.get(nextEvent).time() <= times[t]; nextEvent++) {
        Event event = events.get(nextEvent);
        at[point] = event.time();
        value[point++] = event.valueBefore(key);
        at[point] = event.time();
        value[point++] = event.valueAfter(key);
      }
      at[point] = times[t];
      value[point++] = onGrid[t];
    }
    return new Trace(at, value);
  }

  /** An audit or an imitation, with every series just before and just after it. */
  public static final class Event {
    private final double time;
    private final EventKind kind;
    private final Economy economy;
    private final Map<String, Integer> positions;
    private final double[] before;
    private final double[] after;

    Event(
        double time,
        EventKind kind,
        Economy economy,
        Map<String, Integer> positions,
        double[] before,
        double[] after) {
      this.time = time;
      this.kind = kind;
      this.economy = economy;
      this.positions = positions;
      this.before = before;
      this.after = after;
    }

    public double time() {
      return time;
    }

    public EventKind kind() {
      return kind;
    }

    public Matrix before() {
      return SeriesLookup.state(economy, this::valueBefore);
    }

    public Matrix after() {
      return SeriesLookup.state(economy, this::valueAfter);
    }

    public double valueBefore(String key) {
      return before[SeriesLookup.get(positions, key)];
    }

    public double valueAfter(String key) {
      return after[SeriesLookup.get(positions, key)];
    }
  }
}
