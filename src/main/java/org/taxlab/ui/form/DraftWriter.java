package org.taxlab.ui.form;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Economy;
import org.taxlab.model.Imitation;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Matrix;
import org.taxlab.model.Quantity;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;

/** Writes a scenario as text from which {@link DraftReader} reads back an equal one. */
final class DraftWriter {
  // What the user finds on switching on a kind of event that the scenario lacks.
  private static final Audit SUGGESTED_AUDIT = new Audit(Rate.PROPORTIONAL, 1, 0.1);
  private static final Imitation SUGGESTED_IMITATION = new Imitation(Rate.PROPORTIONAL, 1, 0.1);

  private final Draft draft = new Draft(Map.of());

  private DraftWriter() {}

  static Draft write(Scenario scenario) {
    DraftWriter writer = new DraftWriter();
    writer.scenario(scenario);
    return writer.draft;
  }

  static String timeList(List<Double> times) {
    return times.stream().map(NumberText::format).collect(Collectors.joining("; "));
  }

  private void scenario(Scenario scenario) {
    draft.put(Keys.NAME, scenario.name());
    draft.put(Keys.DESCRIPTION, scenario.description());
    economy(scenario.economy());
    table(Keys.INITIAL, scenario.initial());
    audit("", SUGGESTED_AUDIT);
    imitation("", SUGGESTED_IMITATION);
    audit("", scenario.audit());
    imitation("", scenario.imitation());
    draft.put(Keys.REFORM_COUNT, scenario.changes().size());
    for (int i = 0; i < scenario.changes().size(); i++) {
      reform(Keys.reform(i), scenario.changes().get(i));
    }
    run(scenario.run());
  }

  private void economy(Economy economy) {
    draft.put(Keys.CLASS_COUNT, economy.classes());
    draft.put(Keys.SECTOR_COUNT, economy.sectors());
    draft.putList(Keys.INCOMES, economy.incomes());
    draft.putList(Keys.TAX_RATES, economy.taxRates());
    draft.putList(Keys.COMPLIANCE, economy.sectorCompliance());
    draft.put(Quantity.TRANSACTION.path(), economy.transaction());
    names(Keys.CLASS_NAMES, economy.classNames());
    names(Keys.SECTOR_NAMES, economy.sectorNames());
    Matrix payments = economy.paymentProbabilities();
    if (payments != null) {
      draft.turn(Keys.PAYMENTS, true);
      table(Keys.PAYMENTS, payments);
    }
  }

  private void audit(String prefix, @Nullable Audit audit) {
    draft.turn(prefix + EventFields.AUDIT.path(), audit != null);
    if (audit != null) {
      event(prefix, EventFields.AUDIT, audit.rate(), audit.intensity(), audit.effectiveness());
      draft.put(prefix + Quantity.AUDIT_COST.path(), audit.cost());
      optionalList(prefix + Keys.WEIGHTS, audit.classWeights());
    }
  }

  private void imitation(String prefix, @Nullable Imitation wave) {
    draft.turn(prefix + EventFields.IMITATION.path(), wave != null);
    if (wave != null) {
      event(prefix, EventFields.IMITATION, wave.rate(), wave.intensity(), wave.strength());
    }
  }

  private void event(String prefix, EventFields kind, Rate rate, double intensity, JumpSize size) {
    draft.put(prefix + kind.ratePath(), rate.name());
    draft.put(prefix + kind.intensity().path(), intensity);
    String key = prefix + kind.size().path();
    draft.put(key, size.mean());
    Spread spread = Spread.FIXED;
    if (size instanceof JumpSize.Uniform uniform) {
      spread = Spread.UNIFORM;
      draft.put(key + ".min", uniform.min());
      draft.put(key + ".max", uniform.max());
    } else if (size instanceof JumpSize.Beta beta) {
      spread = Spread.BETA;
      draft.put(key + ".alpha", beta.alpha());
      draft.put(key + ".beta", beta.beta());
    }
    draft.put(Keys.distributionOf(key), spread.name());
  }

  private void reform(String prefix, Change change) {
    draft.put(prefix + "at", change.at());
    audit(prefix, change.audit());
    imitation(prefix, change.imitation());
    optionalList(prefix + "taxRates", change.taxRates());
  }

  private void run(RunSettings run) {
    draft.put(Quantity.HORIZON.path(), run.horizon());
    draft.put(Quantity.SAMPLES.path(), run.samples());
    draft.put(Quantity.PATHS.path(), run.paths());
    draft.put(Keys.SEED, Long.toString(run.seed()));
    draft.put(Keys.DENSITY_TIMES, timeList(run.densityTimes()));
    draft.put(Keys.METHOD, run.method().name());
    draft.put(Quantity.STEP.path(), run.step());
  }

  private void optionalList(String list, List<Double> numbers) {
    draft.turn(list, !numbers.isEmpty());
    draft.putList(list, numbers);
  }

  private void names(String list, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      draft.put(Keys.item(list, i), names.get(i));
    }
  }

  private void table(String table, Matrix matrix) {
    for (int row = 0; row < matrix.rows(); row++) {
      draft.putList(Keys.item(table, row), matrix.row(row));
    }
  }
}
