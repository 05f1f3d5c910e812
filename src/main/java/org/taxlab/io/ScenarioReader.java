package org.taxlab.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Economy;
import org.taxlab.model.Imitation;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Method;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Quantity;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;

/** Checks a scenario's names and types; the model's records check its values. */
final class ScenarioReader {
  private static final RunSettings DEFAULTS = PaperExample.COMBINED.run();

  private enum Distribution {
    UNIFORM,
    BETA
  }

  private ScenarioReader() {}

  static Scenario scenario(JsonField file) {
    if (file.find("engineVersion").isPresent() && file.find("scenario").isPresent()) {
      throw new InvalidInputException(
          InputFile.FIELD,
          "a result",
          "must be a scenario, such as the result's \"scenario\" part");
    }
    // A newer format is expected to have unknown fields, and a misspelt "format" is one.
    if (file.find("format").isPresent()) {
      file.format(ScenarioJson.FORMAT);
    }
    file.only(
            "$schema",
            "format",
            "name",
            "description",
            "economy",
            "initial",
            "audit",
            "imitation",
            "changes",
            "run")
        .format(ScenarioJson.FORMAT);
    file.find("$schema").ifPresent(JsonField::text);
    return new Scenario(
        file.find("name").map(JsonField::text).orElse("Untitled"),
        file.find("description").map(JsonField::text).orElse(""),
        economy(file.get("economy")),
        file.get("initial").matrix(),
        auditIn(file),
        imitationIn(file),
        file.find("changes")
            .map(changes -> changes.list(change -> change.nested(ScenarioReader::change)))
            .orElse(List.of()),
        run(file.get("run")));
  }

  private static Economy economy(JsonField economy) {
    economy.only(
        "incomes",
        "taxRates",
        "sectorCompliance",
        "transaction",
        "paymentProbabilities",
        "classNames",
        "sectorNames");
    return new Economy(
        economy.get("incomes").numbers(),
        economy.get("taxRates").numbers(),
        economy.get("sectorCompliance").numbers(),
        economy.get("transaction").number(),
        economy.find("paymentProbabilities").map(JsonField::matrix).orElse(null),
        texts(economy.find("classNames")),
        texts(economy.find("sectorNames")));
  }

  private static @Nullable Audit auditIn(JsonField parent) {
    return parent
        .find("audit")
        .map(audit -> audit.only("rate", "intensity", "effectiveness", "classWeights", "cost"))
        .map(
            audit ->
                new Audit(
                    audit.get("rate").choice(Rate.class),
                    audit.get("intensity").number(),
                    jumpSize(audit.get("effectiveness")),
                    numbers(audit.find("classWeights")),
                    audit.find("cost").map(JsonField::number).orElse(0.0)))
        .orElse(null);
  }

  private static @Nullable Imitation imitationIn(JsonField parent) {
    return parent
        .find("imitation")
        .map(imitation -> imitation.only("rate", "intensity", "strength"))
        .map(
            imitation ->
                new Imitation(
                    imitation.get("rate").choice(Rate.class),
                    imitation.get("intensity").number(),
                    jumpSize(imitation.get("strength"))))
        .orElse(null);
  }

  private static JumpSize jumpSize(JsonField size) {
    if (!size.node().isObject()) {
      return new JumpSize.Fixed(size.number());
    }
    size.only("distribution", "min", "max", "alpha", "beta");
    return switch (size.get("distribution").choice(Distribution.class)) {
      case UNIFORM -> {
        size.only("distribution", "min", "max");
        yield new JumpSize.Uniform(size.get("min").number(), size.get("max").number());
      }
      case BETA -> {
        size.only("distribution", "alpha", "beta");
        yield new JumpSize.Beta(size.get("alpha").number(), size.get("beta").number());
      }
    };
  }

  private static Change change(JsonNode tree) {
    JsonField change = JsonField.root(tree).only("at", "audit", "imitation", "taxRates");
    return new Change(
        change.get("at").number(),
        auditIn(change),
        imitationIn(change),
        numbers(change.find("taxRates")));
  }

  private static RunSettings run(JsonField run) {
    run.only("horizon", "samples", "paths", "seed", "densityTimes", "method", "step");
    return new RunSettings(
        run.get("horizon").number(),
        run.find("samples").map(field -> count(field, Quantity.SAMPLES)).orElse(DEFAULTS.samples()),
        run.find("paths").map(field -> count(field, Quantity.PATHS)).orElse(DEFAULTS.paths()),
        run.find("seed").map(JsonField::whole).orElse(DEFAULTS.seed()),
        numbers(run.find("densityTimes")),
        run.find("method").map(field -> field.choice(Method.class)).orElse(Method.EXACT),
        run.find("step").map(JsonField::number).orElse(RunSettings.DEFAULT_STEP));
  }

  private static int count(JsonField field, Quantity quantity) {
    double value = field.number();
    if (!quantity.allows(value)) {
      throw field.refusal(quantity.rule());
    }
    return (int) value;
  }

  private static List<Double> numbers(Optional<JsonField> field) {
    return field.map(JsonField::numbers).orElse(List.of());
  }

  private static List<String> texts(Optional<JsonField> field) {
    return field.map(names -> names.list(JsonField::text)).orElse(List.of());
  }
}
