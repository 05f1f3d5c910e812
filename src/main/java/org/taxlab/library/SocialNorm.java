package org.taxlab.library;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Imitation;
import org.taxlab.model.Internal;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Quantity;
import org.taxlab.model.Rate;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.model.Source;

/** Our extension of the paper: an economy in which a social norm gives two stable states. */
@Internal
public final class SocialNorm {

  private static final String INTENSITY = Quantity.AUDIT_INTENSITY.path();
  private static final double EVADING = 0.7 / 3;

  private SocialNorm() {}

  public static Scenario scenario() {
    Response norm =
        new Response(
            List.of(
                new Response.Point(0, 1),
                new Response.Point(0.45, 1),
                new Response.Point(0.65, 0.08),
                new Response.Point(1, 0.08)));
    double[] row = {0.1, EVADING};
    return PaperExample.COMBINED
        .withName("A social norm with a tipping point")
        .withInitial(Matrix.of(new double[][] {row, row, row}))
        .withAudit(new Audit(Rate.CONSTANT, 1, 0.05))
        .withImitation(new Imitation(Rate.CONSTANT, 3, 0.05).withResponse(norm))
        .withRun(PaperExample.COMBINED.run().withDensityTimes(List.of()))
        .withSources(
            List.of(
                Source.of(
                    Source.Kind.EXAMPLE,
                    "Our extension of the paper: evasion hardly spreads once most people comply. The same audits can then hold compliance near 25% or near 81%, with a tipping point at 62%.",
                    "Started from the example of a social norm, and edited since.",
                    "audit",
                    "!audit.cost",
                    "imitation",
                    "economy")));
  }

  /** With so many times the audits from time 20 until 30. */
  public static Scenario crackdown(int factor) {
    return timed(factor + " times the audits for a while", 1, 20, 30, factor);
  }

  /** Three timetables with 80 audits each: even, most at the start, and most at the end. */
  public static List<Scenario> timetables() {
    Scenario norm = scenario();
    return List.of(
        norm.withName("Spread evenly").withAudit(requireNonNull(norm.audit()).withIntensity(0.8)),
        timed("Front-loaded", 0.4, 0, 8, 13.5),
        timed("Back-loaded", 0.4, 92, 100, 13.5));
  }

  static Comparison lastingCrackdown() {
    return new Comparison(
        "A crackdown that lasts",
        "Our extension of the paper. Under a social norm, ten units of time with six times the audits carry compliance over the tipping point, and at t = 100 it is still near 79%. With three times the audits, fewer than half the paths tip.",
        scenario().withName("No crackdown"),
        List.of(crackdown(3), crackdown(6)));
  }

  static Comparison frontLoading() {
    List<Scenario> timetables = timetables();
    return new Comparison(
        "The same audits, early or late",
        "Our extension of the paper. Each timetable makes 80 audits. Spread evenly, they leave compliance far below the tipping point. Front-loaded, they get it there early, and the norm then slows its fall. Back-loaded, they end highest but have the lowest average.",
        timetables.get(0),
        timetables.subList(1, timetables.size()));
  }

  private static Scenario timed(String name, double usual, double at, double until, double factor) {
    Scenario norm = scenario();
    return norm.withName(name)
        .withAudit(requireNonNull(norm.audit()).withIntensity(usual))
        .withChanges(List.of(Change.scaling(at, until, Map.of(INTENSITY, factor))));
  }
}
