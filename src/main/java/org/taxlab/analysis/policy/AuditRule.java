package org.taxlab.analysis.policy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.taxlab.analysis.Interval;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;

/**
 * Audits at one intensity, at the times and compliant shares that the periods name, and none
 * otherwise.
 *
 * @param periods in order; the first starts at 0, and each lasts until the next
 */
public record AuditRule(double intensity, List<Period> periods) {

  /** A time from which to audit at the shares in {@code zones}, ascending. */
  public record Period(double start, List<Interval> zones) {

    public boolean audits(double share) {
      return zones.stream().anyMatch(zone -> zone.contains(share));
    }

    Response response() {
      List<Response.Point> points =
          new ArrayList<>(List.of(new Response.Point(0, audits(0) ? 1 : 0)));
      for (Interval zone : zones) {
        if (zone.low() > 0) {
          points.addAll(
              List.of(new Response.Point(zone.low(), 0), new Response.Point(zone.low(), 1)));
        }
        if (zone.high() < 1) {
          points.addAll(
              List.of(new Response.Point(zone.high(), 1), new Response.Point(zone.high(), 0)));
        }
      }
      points.add(new Response.Point(1, audits(1) ? 1 : 0));
      return points.size() == 2 ? Response.NONE : new Response(points);
    }
  }

  /** The same intensity at every time and share. */
  public static AuditRule steady(double intensity) {
    return new AuditRule(intensity, List.of(new Period(0, List.of(new Interval(0, 1)))));
  }

  /** This rule before the time, and the other from then on. */
  AuditRule until(double time, AuditRule other) {
    Stream<Period> early = periods.stream().filter(period -> period.start() < time);
    Stream<Period> late = other.periods.stream().filter(period -> period.start() > time);
    return of(
        intensity,
        Stream.of(early, Stream.of(new Period(time, other.at(time).zones())), late)
            .flatMap(part -> part)
            .toList());
  }

  /** Leaves out the periods that change nothing. */
  static AuditRule of(double intensity, List<Period> periods) {
    return new AuditRule(
        intensity,
        IntStream.range(0, periods.size())
            .filter(i -> i == 0 || !periods.get(i).zones().equals(periods.get(i - 1).zones()))
            .mapToObj(periods::get)
            .toList());
  }

  /** When the period at this position ends. */
  public double end(int period, double horizon) {
    return period + 1 < periods.size() ? periods.get(period + 1).start() : horizon;
  }

  public Period at(double time) {
    return periods.stream()
        .filter(period -> period.start() <= time)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  /**
   * The scenario with this rule in place of its own intensities and response curves. All else about
   * its audits stays as its reforms had it, and so do the reforms' other parts.
   */
  public Scenario applyTo(Scenario scenario) {
    NavigableMap<Double, Audit> own = new TreeMap<>();
    scenario.regimes().forEach(regime -> own.put(regime.start(), regime.audit()));
    Set<Double> times = new TreeSet<>(own.keySet());
    periods.forEach(period -> times.add(period.start()));
    List<Change> changes =
        new ArrayList<>(
            scenario.changes().stream().flatMap(change -> withoutAudits(change).stream()).toList());
    List<Audit> audits = new ArrayList<>();
    for (double time : times) {
      Period period = at(time);
      Audit audit =
          requireNonNull(own.floorEntry(time))
              .getValue()
              .withIntensity(period.zones().isEmpty() ? 0 : intensity)
              .withResponse(period.response());
      if (time > 0 && !audit.equals(audits.get(audits.size() - 1))) {
        changes.add(new Change(time, audit, null, List.of()));
      }
      audits.add(audit);
    }
    return scenario.withChanges(List.of()).withAudit(audits.get(0)).withChanges(changes);
  }

  private static Optional<Change> withoutAudits(Change change) {
    Map<String, Double> scale = new HashMap<>(change.scale());
    scale.keySet().removeIf(path -> path.startsWith("audit."));
    return change.imitation() == null && change.taxRates().isEmpty() && scale.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Change(
                change.at(), null, change.imitation(), change.taxRates(), change.until(), scale));
  }
}
