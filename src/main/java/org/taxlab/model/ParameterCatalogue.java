package org.taxlab.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** Finds the numbers in one scenario. */
final class ParameterCatalogue {
  private final Scenario scenario;
  private final Economy economy;
  private final List<Parameter> found = new ArrayList<>();

  ParameterCatalogue(Scenario scenario) {
    this.scenario = scenario;
    this.economy = scenario.economy();
    Part<Scenario> whole = Part.WHOLE;
    if (scenario.audit() != null) {
      addAudit(whole.field("audit", s -> requireNonNull(s.audit()), Scenario::withAudit), "");
    }
    if (scenario.imitation() != null) {
      addImitation(
          whole.field("imitation", s -> requireNonNull(s.imitation()), Scenario::withImitation),
          "");
    }
    Part<Economy> inEconomy = whole.field("economy", Scenario::economy, Scenario::withEconomy);
    addEconomy(inEconomy);
    Part<RunSettings> run = whole.field("run", Scenario::run, Scenario::withRun);
    add(run.field("horizon", RunSettings::horizon, RunSettings::withHorizon), Quantity.HORIZON, "");
    Part<List<Change>> changes = whole.field("changes", Scenario::changes, Scenario::withChanges);
    for (int i = 0; i < scenario.changes().size(); i++) {
      addChange(Part.element(changes, i), " · reform " + (i + 1));
    }
    addInitial(whole.field("initial", Scenario::initial, Scenario::withInitial));
    if (economy.paymentProbabilities() != null) {
      addPayments(
          inEconomy.field(
              "paymentProbabilities", Economy::payments, Economy::withPaymentProbabilities));
    }
  }

  List<Parameter> parameters() {
    return List.copyOf(found);
  }

  private void addAudit(Part<Audit> audit, String note) {
    add(
        audit.field("intensity", Audit::intensity, Audit::withIntensity),
        Quantity.AUDIT_INTENSITY,
        note);
    addSize(
        audit.field("effectiveness", Audit::effectiveness, Audit::withEffectiveness),
        Quantity.AUDIT_EFFECTIVENESS,
        note);
    add(audit.field("cost", Audit::cost, Audit::withCost), Quantity.AUDIT_COST, note);
    List<Double> blanket = Collections.nCopies(economy.classes(), 1.0);
    addEach(
        audit.field(
            "classWeights",
            a -> a.classWeights().isEmpty() ? blanket : a.classWeights(),
            Audit::withClassWeights),
        Quantity.AUDIT_CLASS_WEIGHT,
        j -> economy.className(j) + note);
  }

  private void addImitation(Part<Imitation> imitation, String note) {
    add(
        imitation.field("intensity", Imitation::intensity, Imitation::withIntensity),
        Quantity.IMITATION_INTENSITY,
        note);
    addSize(
        imitation.field("strength", Imitation::strength, Imitation::withStrength),
        Quantity.IMITATION_STRENGTH,
        note);
  }

  private void addSize(Part<JumpSize> size, Quantity quantity, String note) {
    JumpSize current = size.get().apply(scenario);
    if (current instanceof JumpSize.Uniform) {
      Part<JumpSize.Uniform> range =
          size.nested(size.path(), JumpSize.Uniform.class::cast, (old, changed) -> changed);
      add(
          range.field("min", JumpSize.Uniform::min, (u, min) -> new JumpSize.Uniform(min, u.max())),
          quantity,
          " · lowest" + note);
      add(
          range.field("max", JumpSize.Uniform::max, (u, max) -> new JumpSize.Uniform(u.min(), max)),
          quantity,
          " · highest" + note);
    } else if (current instanceof JumpSize.Beta) {
      Part<JumpSize.Beta> shape =
          size.nested(size.path(), JumpSize.Beta.class::cast, (old, changed) -> changed);
      addLabelled(
          shape.field(
              "alpha", JumpSize.Beta::alpha, (b, alpha) -> new JumpSize.Beta(alpha, b.beta())),
          Quantity.BETA_SHAPE,
          quantity.label() + " · alpha" + note);
      addLabelled(
          shape.field("beta", JumpSize.Beta::beta, (b, beta) -> new JumpSize.Beta(b.alpha(), beta)),
          Quantity.BETA_SHAPE,
          quantity.label() + " · beta" + note);
    } else {
      add(
          size.nested(size.path(), JumpSize::mean, (old, value) -> new JumpSize.Fixed(value)),
          quantity,
          note);
    }
  }

  private void addEconomy(Part<Economy> part) {
    addEach(
        part.field("taxRates", Economy::taxRates, Economy::withTaxRates),
        Quantity.TAX_RATE,
        economy::className);
    addEach(
        part.field("sectorCompliance", Economy::sectorCompliance, Economy::withSectorCompliance),
        Quantity.SECTOR_COMPLIANCE,
        economy::sectorName);
    addEach(
        part.field("incomes", Economy::incomes, Economy::withIncomes),
        Quantity.INCOME,
        economy::className);
    add(
        part.field("transaction", Economy::transaction, Economy::withTransaction),
        Quantity.TRANSACTION,
        "");
  }

  private void addChange(Part<Change> part, String note) {
    Change change = part.get().apply(scenario);
    add(
        part.field(
            "at", Change::at, (c, at) -> new Change(at, c.audit(), c.imitation(), c.taxRates())),
        Quantity.CHANGE_TIME,
        note);
    if (change.audit() != null) {
      addAudit(
          part.field(
              "audit",
              c -> requireNonNull(c.audit()),
              (c, audit) -> new Change(c.at(), audit, c.imitation(), c.taxRates())),
          note);
    }
    if (change.imitation() != null) {
      addImitation(
          part.field(
              "imitation",
              c -> requireNonNull(c.imitation()),
              (c, imitation) -> new Change(c.at(), c.audit(), imitation, c.taxRates())),
          note);
    }
    addEach(
        part.field(
            "taxRates",
            Change::taxRates,
            (c, rates) -> new Change(c.at(), c.audit(), c.imitation(), rates)),
        Quantity.TAX_RATE,
        j -> economy.className(j) + note);
  }

  private void addInitial(Part<Matrix> initial) {
    for (int j = 0; j < economy.classes(); j++) {
      for (int a = 0; a < economy.sectors(); a++) {
        int row = j;
        int column = a;
        add(
            initial.nested(
                Checks.cell(initial.path(), j, a),
                x -> x.get(row, column),
                (x, share) -> withShare(x, row, column, share)),
            Quantity.INITIAL_SHARE,
            " · " + economy.className(j) + " · " + economy.sectorName(a));
      }
    }
  }

  private static Matrix withShare(Matrix state, int row, int column, double share) {
    Matrix others = state.with(row, column, 0);
    double rest = others.sum();
    return others.times(rest > 0 ? (1 - share) / rest : 0).with(row, column, share);
  }

  private void addPayments(Part<Matrix> payments) {
    for (int h = 1; h < economy.classes(); h++) {
      for (int l = 0; l < economy.classes() - 1; l++) {
        int row = h;
        int column = l;
        add(
            payments.nested(
                Checks.cell(payments.path(), h, l),
                p -> p.get(row, column),
                (p, value) -> p.with(row, column, value)),
            Quantity.PAYMENT_PROBABILITY,
            " · " + economy.className(h) + " to " + economy.className(l));
      }
    }
  }

  private void addEach(Part<List<Double>> list, Quantity quantity, IntFunction<String> name) {
    int size = list.get().apply(scenario).size();
    for (int i = 0; i < size; i++) {
      add(Part.element(list, i), quantity, " · " + name.apply(i));
    }
  }

  private void add(Part<Double> number, Quantity quantity, String note) {
    addLabelled(number, quantity, quantity.label() + note);
  }

  private void addLabelled(Part<Double> number, Quantity quantity, String label) {
    found.add(new Parameter(number.path(), label, quantity, number.get()::apply, number.set()));
  }
}
