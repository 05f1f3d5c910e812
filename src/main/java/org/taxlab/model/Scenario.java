package org.taxlab.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that determines a result. Equal scenarios give equal numbers.
 *
 * @param description the user's {@link #notes()}, followed by the {@link #sourceSentences()}
 * @param initial a row per class and a column per sector; a sum within 1e-3 of 1 is normalised
 * @param changes timed reforms, in any order; those at one time apply in the order listed
 * @param sources where the values came from; one that no longer describes them is retired
 * @param accounts null to count in the model's own units alone
 */
public record Scenario(
    String name,
    String description,
    Economy economy,
    Matrix initial,
    @Nullable Audit audit,
    @Nullable Imitation imitation,
    List<Change> changes,
    RunSettings run,
    List<Source> sources,
    @Nullable Accounts accounts) {

  public static final int MAX_NAME_LENGTH = 200;
  public static final int MAX_DESCRIPTION_LENGTH = 10_000;
  public static final int MAX_CHANGES = 200;
  public static final int MAX_SOURCES = 20;

  private static final double SUM_TOLERANCE = 1e-3;

  /** A sum this close to 1 is left alone, so that normalising twice changes no bit. */
  private static final double SUM_ROUNDING = 1e-14;

  /** The description of every field, in the order in which a file has them. */
  @Internal
  public static final Group SHAPE =
      new Group(
          Scenario.class,
          Field.of("name", "Name", "The scenario's title.", new Shape.Text(MAX_NAME_LENGTH))
              .defaulted("Untitled"),
          Field.of(
                  "description",
                  "Notes",
                  "Your own notes, followed by the sentences of the sources.",
                  new Shape.Text(MAX_DESCRIPTION_LENGTH))
              .optional(""),
          Field.of("economy", "Economy", "Classes, sectors and trade.", Economy.SHAPE),
          Field.table(Quantity.INITIAL_SHARE, Axis.CLASS, Axis.SECTOR),
          Field.of("audit", "Audits", "Random audits make evaders compliant.", Audit.SHAPE)
              .switched("Audits", new Audit(Rate.PROPORTIONAL, 1, 0.1)),
          Field.of("imitation", "Imitation", "Random waves spread evasion.", Imitation.SHAPE)
              .switched("Imitation", new Imitation(Rate.PROPORTIONAL, 1, 0.1)),
          Field.of(
                  "accounts",
                  "Accounts",
                  "Counts a country's tax in money and years.",
                  Accounts.SHAPE)
              .switched("Accounts in money and years", new Accounts(1_000_000)),
          Field.of(
                  "changes",
                  "Timed reforms",
                  "Changes of policy during the run.",
                  new Shape.Sequence(Change.SHAPE, Axis.REFORM))
              .optional(List.of()),
          Field.of("run", "Simulation", "How the run is made.", RunSettings.SHAPE),
          Field.of(
                  "sources",
                  "Sources",
                  "Where the values came from.",
                  new Shape.Sequence(Source.SHAPE, Axis.FREE))
              .optional(List.of()));

  public Scenario {
    changes = List.copyOf(changes);
    Checks checks = new Checks();
    checks.shortText("name", name, MAX_NAME_LENGTH);
    String notes = Sources.notes(description, sources);
    checks.shortText("description", notes, MAX_DESCRIPTION_LENGTH);
    if (sources.size() > MAX_SOURCES) {
      checks.fail("sources", Checks.listOf(sources), "must list at most " + MAX_SOURCES);
    }
    checks.shape(
        "initial",
        initial,
        economy.classes(),
        economy.sectors(),
        "a row for each class and a column for each sector");
    checks.allInRange(Quantity.INITIAL_SHARE, initial);
    PolicyChecks.checkWeights(checks, "", audit, economy);
    PolicyChecks.checkChanges(checks, changes, economy);
    if (accounts == null) {
      PolicyChecks.checkNoRecovery(checks, audit, changes);
    }
    checks.throwIfAny();
    initial = normalised(initial);
    if (changes.stream().anyMatch(change -> !change.scale().isEmpty())) {
      // Past the horizon too, so that a longer run cannot make the scenario invalid.
      new Timeline(economy, audit, imitation, changes).upTo(Double.MAX_VALUE);
    }
    if (run.method() == Method.PAPER) {
      checkEulerStep(run.step(), economy);
    }
    sources =
        sources.isEmpty()
            ? List.of()
            : Sources.settled(
                sources,
                new Scenario(
                    "", "", economy, initial, audit, imitation, changes, run, List.of(), accounts));
    description = Sources.description(notes, sources);
  }

  /** A scenario without accounts that does not say where its values came from. */
  public Scenario(
      String name,
      String description,
      Economy economy,
      Matrix initial,
      @Nullable Audit audit,
      @Nullable Imitation imitation,
      List<Change> changes,
      RunSettings run) {
    this(name, description, economy, initial, audit, imitation, changes, run, List.of(), null);
  }

  /** A scenario with no events: the flow alone. */
  public Scenario(String name, Economy economy, Matrix initial, RunSettings run) {
    this(name, "", economy, initial, null, null, List.of(), run);
  }

  /** What the user wrote. */
  public String notes() {
    return Sources.notes(description, sources);
  }

  /** Where the values came from, in paragraphs that are true of them as they now stand. */
  public List<String> sourceSentences() {
    return Sources.paragraphs(sources);
  }

  /** Those of the sources' sentences without which a result would be misread. */
  @Internal
  public List<String> caveats() {
    return sources.stream()
        .filter(source -> source.kind() == Source.Kind.CAVEAT)
        .map(Source::text)
        .toList();
  }

  /** The rules in force over the run, in order. The first starts at 0; one may start at the end. */
  public List<Regime> regimes() {
    return timeline().upTo(run.horizon());
  }

  /** The same without an end: the last are the rules that last. */
  @Internal
  public List<Regime> allRegimes() {
    return timeline().upTo(Double.MAX_VALUE);
  }

  Timeline timeline() {
    return new Timeline(economy, audit, imitation, changes);
  }

  /** Whether an audit or an imitation can ever happen. Without them all paths are the same. */
  public boolean hasEvents() {
    return regimes().stream().anyMatch(regime -> regime.eventRateBound() > 0);
  }

  /** The flow alone: no audits and no imitation, but still any reform of the tax rates. */
  public Scenario withoutEvents() {
    List<Change> taxReforms =
        changes.stream()
            .map(change -> change.without("audit").without("imitation"))
            .filter(change -> !change.isIdle())
            .toList();
    return new Scenario(
        name, description, economy, initial, null, null, taxReforms, run, sources, accounts);
  }

  public Scenario withName(String changed) {
    return new Scenario(
        changed, description, economy, initial, audit, imitation, changes, run, sources, accounts);
  }

  /** Replaces the whole description, and so drops the sources. */
  public Scenario withDescription(String changed) {
    return new Scenario(
        name, changed, economy, initial, audit, imitation, changes, run, List.of(), accounts);
  }

  public Scenario withSources(List<Source> changed) {
    return new Scenario(
        name, notes(), economy, initial, audit, imitation, changes, run, changed, accounts);
  }

  public Scenario withEconomy(Economy changed) {
    return new Scenario(
        name, description, changed, initial, audit, imitation, changes, run, sources, accounts);
  }

  public Scenario withInitial(Matrix changed) {
    return new Scenario(
        name, description, economy, changed, audit, imitation, changes, run, sources, accounts);
  }

  public Scenario withAudit(@Nullable Audit changed) {
    return new Scenario(
        name, description, economy, initial, changed, imitation, changes, run, sources, accounts);
  }

  public Scenario withImitation(@Nullable Imitation changed) {
    return new Scenario(
        name, description, economy, initial, audit, changed, changes, run, sources, accounts);
  }

  public Scenario withChanges(List<Change> changed) {
    return new Scenario(
        name, description, economy, initial, audit, imitation, changed, run, sources, accounts);
  }

  public Scenario withRun(RunSettings changed) {
    return new Scenario(
        name, description, economy, initial, audit, imitation, changes, changed, sources, accounts);
  }

  public Scenario withAccounts(@Nullable Accounts changed) {
    return new Scenario(
        name, description, economy, initial, audit, imitation, changes, run, sources, changed);
  }

  private static Matrix normalised(Matrix initial) {
    double sum = initial.sum();
    double off = Math.abs(sum - 1);
    if (off > SUM_TOLERANCE + SUM_ROUNDING) {
      throw new InvalidInputException(
          "initial", "a table with sum " + Problem.number(sum), "must add up to 1, within 0.001");
    }
    return off <= SUM_ROUNDING ? initial : initial.times(1 / sum);
  }

  private static void checkEulerStep(double step, Economy economy) {
    double largest = 1 / new Flow(economy).turnoverBound();
    if (step > largest) {
      throw new InvalidInputException(
          new Problem(
              Quantity.STEP.path(),
              step,
              "must be at most "
                  + Problem.number(largest)
                  + " in this economy, or Euler's method can make shares negative"));
    }
  }
}
