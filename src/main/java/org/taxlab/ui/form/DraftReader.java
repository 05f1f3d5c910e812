package org.taxlab.ui.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.Change;
import org.taxlab.model.Field;
import org.taxlab.model.Group;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Matrix;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;
import org.taxlab.model.Response;
import org.taxlab.model.ResponsePreset;
import org.taxlab.model.Scenario;
import org.taxlab.model.Shape;

/**
 * Reads the value under one key of a draft. It goes on after a bad field, with NaN in its place, so
 * that all problems show at once. Rules that span fields are the model's.
 */
record DraftReader(Draft draft, Map<String, Problem> problems, String key)
    implements Shape.Visitor<Object> {

  /** A comma separates times only before a space: without one, it is a decimal comma. */
  private static final Pattern BETWEEN_TIMES = Pattern.compile(",?[;\\s]+");

  /** Stands for a record that could not be built. */
  private static final Object REFUSED = new Object();

  static ParsedDraft read(Draft draft) {
    Map<String, Problem> problems = new LinkedHashMap<>();
    Object scenario = Scenario.SHAPE.accept(new DraftReader(draft, problems, ""));
    return new ParsedDraft(
        problems.isEmpty() ? Optional.of((Scenario) scenario) : Optional.empty(), problems);
  }

  /** The response curve under this key, if it is valid, whatever the rest of the draft holds. */
  static Optional<Response> curveAt(Draft draft, String key) {
    Map<String, Problem> problems = new HashMap<>();
    Response curve = (Response) new DraftReader(draft, problems, key).curve();
    return problems.isEmpty() && curve.isValid() ? Optional.of(curve) : Optional.empty();
  }

  /** Throws {@link NumberFormatException} if an entry is no number. */
  static List<Double> timeList(String text) {
    return BETWEEN_TIMES
        .splitAsStream(text)
        .filter(time -> !time.isEmpty())
        .map(NumberText::parse)
        .toList();
  }

  @Override
  public Object amount(Quantity quantity) {
    Double number = parsed(text -> NumberInput.read(text, quantity, draft::parse), Double.NaN);
    return quantity.isCount() ? (Object) number.intValue() : number;
  }

  @Override
  public Object whole() {
    return parsed(NumberText::parseWhole, 0L);
  }

  @Override
  public Object text(int longest) {
    return draft.text(key);
  }

  @Override
  public Object choice(List<? extends Enum<?>> options) {
    return draft.choice(key, options, Enum::name);
  }

  @Override
  public Object sequence(Shape.Sequence sequence) {
    if (Keys.isOneText(sequence)) {
      return parsed(DraftReader::timeList, List.of());
    }
    int size = draft.size(key, sequence.axis());
    if (sequence.element() instanceof Shape.Text) {
      return draft.list(key, size);
    }
    List<Object> entries = entries(sequence.element(), size);
    return entries.contains(REFUSED) ? REFUSED : entries;
  }

  @Override
  public Object table(Shape.Table table) {
    return Matrix.ofRows(key, entries(table.row(), draft.size(key, table.rows())));
  }

  @Override
  public Object group(Group group) {
    List<Field> fields = group.fields();
    List<@Nullable Object> values = new ArrayList<>(Collections.nCopies(fields.size(), null));
    // The form starts with the parts that can be switched off, and so do its problems.
    fields.stream()
        .sorted(Comparator.comparing(field -> !(key.isEmpty() && field.isSwitched())))
        .forEachOrdered(field -> values.set(fields.indexOf(field), read(field)));
    if (values.contains(REFUSED) || (key.isEmpty() && !problems.isEmpty())) {
      return REFUSED;
    }
    try {
      return group.build(values);
    } catch (InvalidInputException refusal) {
      refusal.problems().forEach(this::report);
      return REFUSED;
    }
  }

  @Override
  public Object oneOf(Shape.OneOf variants) {
    Group variant = draft.variant(key, variants);
    return variant.equals(variants.plain())
        ? variant.build(List.of(variants.plainField().shape().accept(this)))
        : group(variant);
  }

  @Override
  public Object curve() {
    CurveDraft entries = new CurveDraft(draft, key);
    ResponsePreset preset = entries.preset().orElse(null);
    if (preset == null) {
      return entries.choice().equals(CurveDraft.OWN)
          ? parsed(CurveText::read, Response.NONE)
          : Response.NONE;
    }
    List<Double> numbers =
        preset.quantities().stream()
            .map(number -> (Double) at(ResponsePreset.pathOf(key, number)).amount(number))
            .toList();
    try {
      return numbers.contains(Double.NaN) ? Response.NONE : preset.curve(key, numbers);
    } catch (InvalidInputException refusal) {
      refusal.problems().forEach(problem -> problems.put(problem.field(), problem));
      return Response.NONE;
    }
  }

  @Override
  public Object factors() {
    Map<String, Object> factors = new HashMap<>();
    for (String factor : draft.keysUnder(key + ".")) {
      if (!draft.text(factor).isBlank()) {
        factors.put(factor.substring(key.length() + 1), at(factor).amount(Quantity.FACTOR));
      }
    }
    return factors;
  }

  private @Nullable Object read(Field field) {
    String inner = Keys.field(key, field);
    if (field.isSwitched()) {
      return draft.isOn(inner) ? field.shape().accept(at(inner)) : field.absent();
    }
    // A draft that a browser kept may be older than the field.
    boolean missing = field.shape() instanceof Shape.Amount && !draft.has(inner);
    boolean mayBeBlank =
        Double.valueOf(Change.NEVER).equals(field.absent())
            || field.quantity() == Quantity.FIRST_YEAR;
    return (missing && !field.isRequired()) || (mayBeBlank && draft.text(inner).isBlank())
        ? field.absent()
        : field.shape().accept(at(inner));
  }

  private List<Object> entries(Shape element, int size) {
    List<Object> entries = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      entries.add(element.accept(at(Keys.item(key, i))));
    }
    return entries;
  }

  private DraftReader at(String other) {
    return new DraftReader(draft, problems, other);
  }

  private <T> T parsed(Function<String, T> parser, T placeholder) {
    String text = draft.text(key);
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      String value = text.isBlank() ? "empty" : Words.quote(text);
      problems.put(key, new Problem(key, value, String.valueOf(e.getMessage())));
      return placeholder;
    }
  }

  /** A record inside a list does not know its position. */
  private void report(Problem problem) {
    int position = key.lastIndexOf(']');
    String field = (position < 0 ? "" : key.substring(0, position + 1) + ".") + problem.field();
    // All density times share one field.
    String shownAt = field.startsWith(Keys.DENSITY_TIMES) ? Keys.DENSITY_TIMES : field;
    Problem shown =
        CurveDraft.atItsField(new Problem(shownAt, problem.value(), problem.rule()), draft);
    problems.putIfAbsent(shown.field(), shown);
  }
}
