package org.taxlab.io;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.taxlab.model.Axis;
import org.taxlab.model.Change;
import org.taxlab.model.Field;
import org.taxlab.model.Group;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Shape;

/** The manual's table of fields. As a visitor, it words the values that a field takes. */
final class FieldTable implements Shape.Visitor<String> {
  static final String HEAD = "| Field | Name | Values | When absent | Meaning |\n";

  private final StringBuilder rows = new StringBuilder(HEAD + "| --- | --- | --- | --- | --- |\n");
  private final Set<Group> listed = new HashSet<>();

  static String markdown() {
    FieldTable table = new FieldTable();
    table.add("", Scenario.SHAPE);
    return table.rows.toString();
  }

  private void add(String prefix, Group group) {
    for (Field field : group.fields()) {
      String path = prefix + field.name();
      String values = field.shape().accept(this);
      rows.append(
          Stream.of("`" + path + "`", field.labelWithSymbol(), values, absent(field), field.help())
              .collect(joining(" | ", "| ", " |\n")));
      Shape inside = field.shape() instanceof Shape.Sequence list ? list.element() : field.shape();
      if (inside instanceof Group fields && listed.add(fields)) {
        add(path + (inside == field.shape() ? "." : "[]."), fields);
      }
    }
  }

  private static String absent(Field field) {
    Object absent = field.absent();
    if (field.isRequired()) {
      return "refused";
    } else if (field.shape() instanceof Shape.Table) {
      return "the standard ones";
    } else if (field.shape() instanceof Shape.Sequence && field.offer().start() != null) {
      return "all " + NumberText.format((Double) field.offer().start());
    } else if (absent == null || absent.equals(Change.NEVER)) {
      return "none";
    }
    String json = Json.toText(ScenarioWriter.write(field.shape(), absent)).strip();
    return json.matches("\\[]|\\{}|\"\"") ? "none" : "`" + json + "`";
  }

  @Override
  public String amount(Quantity quantity) {
    return (quantity.isCount() ? "whole, " : "")
        + bound(quantity.min())
        + " to "
        + bound(quantity.max());
  }

  @Override
  public String whole() {
    return "any 64-bit whole number";
  }

  @Override
  public String text(int longest) {
    return "up to " + NumberText.count(longest) + " characters";
  }

  @Override
  public String choice(List<? extends Enum<?>> options) {
    return options.stream().map(o -> "`\"" + JsonField.nameOf(o) + "\"`").collect(joining(" or "));
  }

  @Override
  public String sequence(Shape.Sequence list) {
    if (list.element() instanceof Group) {
      return list.axis() == Axis.FREE ? "a list" : "a list of up to " + list.axis().most();
    }
    String each =
        list.axis() == Axis.FREE ? "a list, each" : "for each " + list.axis().noun() + ",";
    return each + " " + list.element().accept(this);
  }

  @Override
  public String table(Shape.Table table) {
    return "a row for each " + table.rows().noun() + "; " + sequence(table.row());
  }

  @Override
  public String group(Group group) {
    return listed.contains(group) ? "as `" + group.name() + "`" : "an object";
  }

  @Override
  public String oneOf(Shape.OneOf variants) {
    return variants.plainField().shape().accept(this) + ", or a " + variants.tag();
  }

  @Override
  public String curve() {
    return "2 to 50 points `[share, factor]`";
  }

  @Override
  public String factors() {
    return "by path, each " + amount(Quantity.FACTOR);
  }

  private static String bound(double value) {
    boolean extreme = value >= 1e6 || (value > 0 && value < 0.01);
    return extreme ? "1e" + Math.round(Math.log10(value)) : NumberText.display(value);
  }
}
