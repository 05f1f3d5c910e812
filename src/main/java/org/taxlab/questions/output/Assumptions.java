package org.taxlab.questions.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Audit;
import org.taxlab.model.Difference;
import org.taxlab.model.Differences;
import org.taxlab.model.Economy;
import org.taxlab.model.Imitation;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Matrix;
import org.taxlab.model.Rate;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;

/** A scenario's settings in plain words. */
final class Assumptions {
  private Assumptions() {}

  static String economy(Scenario scenario) {
    Economy economy = scenario.economy();
    return "%s income classes, with incomes of %s and tax rates of %s. %s"
        .formatted(
            economy.classes(),
            span(
                economy.incomes(),
                scenario.accounts() == null ? NumberText::display : Measures.of(scenario)::money),
            span(economy.taxRates(), NumberText::percent),
            start(scenario));
  }

  static String audits(Scenario scenario) {
    Audit audit = scenario.audit();
    if (audit == null || audit.intensity() == 0) {
      return none(scenario);
    }
    return "%s Each makes %s of the evaders %scompliant."
        .formatted(
            howOften(scenario, audit.rate(), audit.intensity(), "evade")
                + lowered(audit.response()),
            share(audit.effectiveness()),
            audit.classWeights().isEmpty() ? "" : "that it covers ");
  }

  static String imitation(Scenario scenario) {
    Imitation imitation = scenario.imitation();
    if (imitation == null || imitation.intensity() == 0) {
      return none(scenario);
    }
    return "%s Each moves %s of people a step further into evasion."
        .formatted(
            howOften(scenario, imitation.rate(), imitation.intensity(), "comply")
                + lowered(imitation.response()),
            share(imitation.strength()));
  }

  /** The main settings in a line, with the paper's symbols. */
  static String inShort(Scenario scenario) {
    Economy economy = scenario.economy();
    List<String> parts = new ArrayList<>();
    parts.add(
        "%s classes, tax rates %s"
            .formatted(economy.classes(), span(economy.taxRates(), NumberText::percent)));
    parts.add(NumberText.percent(compliantAtStart(scenario)) + " compliant at the start");
    Audit audit = scenario.audit();
    parts.add(
        audit == null
            ? "no audits"
            : "audit intensity γ = %s, effectiveness δ = %s"
                .formatted(
                    rate(audit.rate(), audit.intensity()),
                    NumberText.display(audit.effectiveness().mean())));
    Imitation imitation = scenario.imitation();
    parts.add(
        imitation == null
            ? "no imitation"
            : "imitation frequency η = %s, strength ε = %s"
                .formatted(
                    rate(imitation.rate(), imitation.intensity()),
                    NumberText.display(imitation.strength().mean())));
    return String.join("; ", parts);
  }

  /** Whatever is set beyond the paper's model, so that a new parameter needs no words here. */
  static List<String> further(Scenario scenario) {
    Audit audit = scenario.audit();
    Imitation imitation = scenario.imitation();
    Scenario plain =
        new Scenario(
                "",
                "",
                scenario.economy().withPaymentProbabilities(null),
                scenario.initial(),
                audit == null
                    ? null
                    : new Audit(audit.rate(), audit.intensity(), audit.effectiveness().mean()),
                imitation == null
                    ? null
                    : new Imitation(
                        imitation.rate(), imitation.intensity(), imitation.strength().mean()),
                List.of(),
                scenario.run())
            .withAccounts(scenario.accounts());
    return Differences.between(plain, scenario).stream()
        .filter(difference -> difference.kind() != Difference.Kind.ADDED)
        .map(
            difference ->
                difference.label()
                    + ": "
                    + (difference.kind() == Difference.Kind.REPLACED
                        ? "the scenario's own"
                        : difference.after()))
        .toList();
  }

  static List<String> timedReforms(Scenario scenario) {
    return IntStream.range(0, scenario.changes().size())
        .mapToObj(
            index ->
                Differences.timedReform(scenario, index)
                    + (scenario.changes().get(index).at() > scenario.run().horizon()
                        ? " (after the run ends)"
                        : ""))
        .toList();
  }

  private static String start(Scenario scenario) {
    List<Double> paid = scenario.economy().sectorCompliance();
    String first = "pay " + NumberText.percent(paid.get(0)) + " of the tax due";
    return paid.size() == 1
        ? "All people " + first + "."
        : "At the start %s of people comply%s. Those who evade pay %s of the tax due."
            .formatted(
                NumberText.percent(compliantAtStart(scenario)),
                paid.get(0) == 1 ? "" : ", and " + first,
                span(paid.subList(1, paid.size()), NumberText::percent));
  }

  private static double compliantAtStart(Scenario scenario) {
    Matrix initial = scenario.initial();
    return IntStream.range(0, initial.rows()).mapToDouble(row -> initial.get(row, 0)).sum();
  }

  private static String none(Scenario scenario) {
    return scenario.changes().isEmpty() ? "None." : "None, unless a timed reform brings some.";
  }

  private static String howOften(Scenario scenario, Rate rate, double intensity, String verb) {
    String times =
        NumberText.display(intensity)
            + (scenario.accounts() == null ? " per unit of time" : " a year");
    return rate == Rate.CONSTANT
        ? "They come at random, on average " + times + "."
        : "They come at random: on average %s if all people %s, and fewer as fewer do."
            .formatted(times, verb);
  }

  /** The curve itself is among the {@link #further} settings. */
  private static String lowered(Response response) {
    return response.equals(Response.NONE)
        ? ""
        : " That is the full rate, which a response curve lowers according to compliance.";
  }

  private static String rate(Rate rate, double intensity) {
    return NumberText.display(intensity) + " (" + rate.name().toLowerCase(Locale.ROOT) + ")";
  }

  private static String share(JumpSize size) {
    return (size instanceof JumpSize.Fixed ? "" : "on average ")
        + NumberText.display(100 * size.mean())
        + "%";
  }

  private static String span(List<Double> values, DoubleFunction<String> format) {
    String least = format.apply(Collections.min(values));
    String most = format.apply(Collections.max(values));
    return least.equals(most) ? least : least + " to " + most;
  }
}
