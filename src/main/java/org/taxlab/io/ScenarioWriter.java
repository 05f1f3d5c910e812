package org.taxlab.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Economy;
import org.taxlab.model.Imitation;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Matrix;
import org.taxlab.model.Method;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;

/** Builds a scenario's JSON, leaving out the optional fields that it does not use. */
final class ScenarioWriter {
  private ScenarioWriter() {}

  static ObjectNode tree(Scenario scenario) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("format", ScenarioJson.FORMAT).put("name", scenario.name());
    if (!scenario.description().isEmpty()) {
      json.put("description", scenario.description());
    }
    economy(json.putObject("economy"), scenario.economy());
    matrix(json, "initial", scenario.initial());
    audit(json, scenario.audit());
    imitation(json, scenario.imitation());
    for (Change change : scenario.changes()) {
      ObjectNode entry = json.withArrayProperty("changes").addObject().put("at", change.at());
      audit(entry, change.audit());
      imitation(entry, change.imitation());
      numbers(entry, "taxRates", change.taxRates());
    }
    run(json.putObject("run"), scenario.run());
    return json;
  }

  private static void economy(ObjectNode json, Economy economy) {
    economy.classNames().forEach(name -> json.withArrayProperty("classNames").add(name));
    numbers(json, "incomes", economy.incomes());
    numbers(json, "taxRates", economy.taxRates());
    economy.sectorNames().forEach(name -> json.withArrayProperty("sectorNames").add(name));
    numbers(json, "sectorCompliance", economy.sectorCompliance());
    json.put("transaction", economy.transaction());
    matrix(json, "paymentProbabilities", economy.paymentProbabilities());
  }

  private static void audit(ObjectNode parent, @Nullable Audit audit) {
    if (audit == null) {
      return;
    }
    ObjectNode json = parent.putObject("audit");
    json.put("rate", JsonField.nameOf(audit.rate())).put("intensity", audit.intensity());
    jumpSize(json, "effectiveness", audit.effectiveness());
    numbers(json, "classWeights", audit.classWeights());
    if (audit.cost() != 0) {
      json.put("cost", audit.cost());
    }
  }

  private static void imitation(ObjectNode parent, @Nullable Imitation imitation) {
    if (imitation == null) {
      return;
    }
    ObjectNode json = parent.putObject("imitation");
    json.put("rate", JsonField.nameOf(imitation.rate())).put("intensity", imitation.intensity());
    jumpSize(json, "strength", imitation.strength());
  }

  private static void jumpSize(ObjectNode parent, String name, JumpSize size) {
    if (size instanceof JumpSize.Uniform uniform) {
      parent
          .putObject(name)
          .put("distribution", "uniform")
          .put("min", uniform.min())
          .put("max", uniform.max());
    } else if (size instanceof JumpSize.Beta beta) {
      parent
          .putObject(name)
          .put("distribution", "beta")
          .put("alpha", beta.alpha())
          .put("beta", beta.beta());
    } else {
      parent.put(name, size.mean());
    }
  }

  private static void run(ObjectNode json, RunSettings run) {
    json.put("horizon", run.horizon()).put("samples", run.samples());
    json.put("paths", run.paths()).put("seed", run.seed());
    numbers(json, "densityTimes", run.densityTimes());
    if (run.method() != Method.EXACT || run.step() != RunSettings.DEFAULT_STEP) {
      json.put("method", JsonField.nameOf(run.method())).put("step", run.step());
    }
  }

  private static void numbers(ObjectNode parent, String name, List<Double> values) {
    values.forEach(value -> parent.withArrayProperty(name).add(value));
  }

  private static void matrix(ObjectNode parent, String name, @Nullable Matrix matrix) {
    for (int row = 0; matrix != null && row < matrix.rows(); row++) {
      ArrayNode entries = parent.withArrayProperty(name).addArray();
      matrix.row(row).forEach(entries::add);
    }
  }
}
