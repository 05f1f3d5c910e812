package org.taxlab.ui.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.taxlab.io.NumberText;
import org.taxlab.model.Axis;
import org.taxlab.model.Change;
import org.taxlab.model.Field;
import org.taxlab.model.Group;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Matrix;
import org.taxlab.model.Quantity;
import org.taxlab.model.Response;
import org.taxlab.model.Scenario;
import org.taxlab.model.Shape;

/** Writes one value as text from which {@link DraftReader} reads back an equal one. */
record DraftWriter(Draft draft, String key, Object value) implements Shape.Visitor<Draft> {

  static Draft write(Scenario scenario) {
    Draft draft = new Draft(Map.of());
    draft.put(Keys.CLASS_COUNT, scenario.economy().classes());
    draft.put(Keys.SECTOR_COUNT, scenario.economy().sectors());
    write(draft, "", Scenario.SHAPE, scenario).put(Keys.DESCRIPTION, scenario.notes());
    return draft;
  }

  static Draft write(Draft draft, String key, Shape shape, Object value) {
    return shape.accept(new DraftWriter(draft, key, value));
  }

  static String timeList(List<?> times) {
    return times.stream().map(t -> NumberText.format((Double) t)).collect(Collectors.joining("; "));
  }

  @Override
  public Draft amount(Quantity quantity) {
    return put(value.equals(Change.NEVER) ? "" : NumberText.format(((Number) value).doubleValue()));
  }

  @Override
  public Draft whole() {
    return put(value.toString());
  }

  @Override
  public Draft text(int longest) {
    return put((String) value);
  }

  @Override
  public Draft choice(List<? extends Enum<?>> options) {
    return put(((Enum<?>) value).name());
  }

  @Override
  public Draft sequence(Shape.Sequence sequence) {
    List<?> entries = (List<?>) value;
    if (Keys.isOneText(sequence)) {
      return put(timeList(entries));
    } else if (sequence.axis() == Axis.REFORM || sequence.axis() == Axis.FREE) {
      draft.put(Keys.countOf(key), entries.size());
    }
    for (int i = 0; i < entries.size(); i++) {
      write(draft, Keys.item(key, i), sequence.element(), entries.get(i));
    }
    return draft;
  }

  @Override
  public Draft table(Shape.Table table) {
    Matrix matrix = (Matrix) value;
    for (int row = 0; row < matrix.rows(); row++) {
      draft.putList(Keys.item(key, row), matrix.row(row));
    }
    return draft;
  }

  @Override
  public Draft group(Group group) {
    for (Field field : group.fields()) {
      String inner = Keys.field(key, field);
      Object part = group.get(value, field);
      if (field.isSwitched()) {
        draft.turn(inner, part != null && !field.isLeftOut(part));
      }
      // What the user finds on switching on a part that the scenario lacks.
      Object shown = part != null ? part : field.offer().start();
      if (shown != null) {
        write(draft, inner, field.shape(), shown);
      }
    }
    return draft;
  }

  @Override
  public Draft oneOf(Shape.OneOf variants) {
    Group variant = variants.variantOf(value);
    draft.put(Keys.tagOf(key, variants), Keys.nameOf(variant));
    if (value instanceof JumpSize size) {
      // Going back to a fixed size then keeps the mean.
      draft.put(key, size.mean());
    }
    Field only = variants.plainField();
    return variant.equals(variants.plain())
        ? write(draft, key, only.shape(), requireNonNull(variant.get(value, only)))
        : group(variant);
  }

  @Override
  public Draft curve() {
    new CurveDraft(draft, key).write((Response) value);
    return draft;
  }

  @Override
  public Draft factors() {
    ((Map<?, ?>) value).forEach((path, factor) -> draft.put(key + "." + path, (Double) factor));
    return draft;
  }

  private Draft put(String text) {
    draft.put(key, text);
    return draft;
  }
}
