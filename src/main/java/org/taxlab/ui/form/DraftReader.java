package org.taxlab.ui.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Economy;
import org.taxlab.model.Imitation;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Matrix;
import org.taxlab.model.Method;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;

/**
 * Reads a draft as a scenario. It goes on after a bad field, with NaN in its place, so that all
 * problems show at once. Rules that span fields are the model's.
 */
final class DraftReader {
  /** A comma separates times only before a space: without one, it is a decimal comma. */
  private static final Pattern BETWEEN_TIMES = Pattern.compile(",?[;\\s]+");

  private final Draft draft;
  private final Map<String, Problem> problems = new LinkedHashMap<>();

  private DraftReader(Draft draft) {
    this.draft = draft;
  }

  static ParsedDraft read(Draft draft) {
    DraftReader reader = new DraftReader(draft);
    Optional<Scenario> scenario = Optional.ofNullable(reader.scenario());
    return new ParsedDraft(scenario, reader.problems);
  }

  /** Throws {@link NumberFormatException} if an entry is no number. */
  static List<Double> timeList(String text) {
    return BETWEEN_TIMES
        .splitAsStream(text)
        .filter(time -> !time.isEmpty())
        .map(NumberText::parse)
        .toList();
  }

  private @Nullable Scenario scenario() {
    Audit audit = audit("");
    Imitation imitation = imitation("");
    Economy economy = checked("", this::economy);
    Matrix initial = table(Quantity.INITIAL_SHARE, draft.sectors());
    List<Change> reforms = IntStream.range(0, draft.reforms()).mapToObj(this::reform).toList();
    RunSettings run = checked("", this::run);
    if (economy == null || run == null || !problems.isEmpty()) {
      return null;
    }
    String name = draft.text(Keys.NAME);
    String description = draft.text(Keys.DESCRIPTION);
    return checked(
        "",
        () -> new Scenario(name, description, economy, initial, audit, imitation, reforms, run));
  }

  private Economy economy() {
    return new Economy(
        numbers(Keys.INCOMES, Quantity.INCOME, draft.classes()),
        numbers(Keys.TAX_RATES, Quantity.TAX_RATE, draft.classes()),
        numbers(Keys.COMPLIANCE, Quantity.SECTOR_COMPLIANCE, draft.sectors()),
        number("", Quantity.TRANSACTION),
        draft.isOn(Keys.PAYMENTS) ? table(Quantity.PAYMENT_PROBABILITY, draft.classes()) : null,
        draft.list(Keys.CLASS_NAMES, draft.classes()),
        draft.list(Keys.SECTOR_NAMES, draft.sectors()));
  }

  private @Nullable Audit audit(String prefix) {
    EventFields kind = EventFields.AUDIT;
    if (!draft.isOn(prefix + kind.path())) {
      return null;
    }
    return checked(
        prefix,
        () ->
            new Audit(
                rate(prefix, kind),
                number(prefix, kind.intensity()),
                size(prefix, kind.size()),
                optionalPerClass(prefix + Keys.WEIGHTS, Quantity.AUDIT_CLASS_WEIGHT),
                number(prefix, Quantity.AUDIT_COST)));
  }

  private @Nullable Imitation imitation(String prefix) {
    EventFields kind = EventFields.IMITATION;
    if (!draft.isOn(prefix + kind.path())) {
      return null;
    }
    return checked(
        prefix,
        () ->
            new Imitation(
                rate(prefix, kind), number(prefix, kind.intensity()), size(prefix, kind.size())));
  }

  private Rate rate(String prefix, EventFields kind) {
    return draft.choice(prefix + kind.ratePath(), Rate.PROPORTIONAL);
  }

  private JumpSize size(String prefix, Quantity quantity) {
    String key = prefix + quantity.path();
    Quantity shape = Quantity.BETA_SHAPE;
    return switch (draft.choice(Keys.distributionOf(key), Spread.FIXED)) {
      case FIXED -> new JumpSize.Fixed(at(key, quantity));
      case UNIFORM -> new JumpSize.Uniform(at(key + ".min", quantity), at(key + ".max", quantity));
      case BETA -> new JumpSize.Beta(at(key + ".alpha", shape), at(key + ".beta", shape));
    };
  }

  private Change reform(int index) {
    String prefix = Keys.reform(index);
    return new Change(
        at(prefix + "at", Quantity.CHANGE_TIME),
        audit(prefix),
        imitation(prefix),
        optionalPerClass(prefix + "taxRates", Quantity.TAX_RATE));
  }

  private RunSettings run() {
    return new RunSettings(
        number("", Quantity.HORIZON),
        (int) number("", Quantity.SAMPLES),
        (int) number("", Quantity.PATHS),
        parsed(Keys.SEED, NumberText::parseWhole, 0L),
        parsed(Keys.DENSITY_TIMES, DraftReader::timeList, List.of()),
        draft.choice(Keys.METHOD, Method.EXACT),
        number("", Quantity.STEP));
  }

  private Matrix table(Quantity quantity, int columns) {
    double[][] cells = new double[draft.classes()][columns];
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < columns; column++) {
        cells[row][column] = at(Keys.cell(quantity.path(), row, column), quantity);
      }
    }
    return Matrix.of(cells);
  }

  private List<Double> optionalPerClass(String list, Quantity quantity) {
    return draft.isOn(list) ? numbers(list, quantity, draft.classes()) : List.of();
  }

  private List<Double> numbers(String list, Quantity quantity, int size) {
    return IntStream.range(0, size).mapToObj(i -> at(Keys.item(list, i), quantity)).toList();
  }

  private double number(String prefix, Quantity quantity) {
    return at(prefix + quantity.path(), quantity);
  }

  private double at(String key, Quantity quantity) {
    return parsed(key, text -> NumberInput.read(text, quantity, draft::parse), Double.NaN);
  }

  private <T> T parsed(String key, Function<String, T> parser, T placeholder) {
    String text = draft.text(key);
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      String value = text.isBlank() ? "empty" : Words.quote(text);
      problems.put(key, new Problem(key, value, String.valueOf(e.getMessage())));
      return placeholder;
    }
  }

  private <T> @Nullable T checked(String prefix, Supplier<T> part) {
    try {
      return part.get();
    } catch (InvalidInputException refusal) {
      for (Problem problem : refusal.problems()) {
        String field = prefix + problem.field();
        // All density times share one field.
        String key = field.startsWith(Keys.DENSITY_TIMES) ? Keys.DENSITY_TIMES : field;
        problems.putIfAbsent(key, new Problem(key, problem.value(), problem.rule()));
      }
      return null;
    }
  }
}
