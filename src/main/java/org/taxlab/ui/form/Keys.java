package org.taxlab.ui.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.taxlab.model.Axis;
import org.taxlab.model.Change;
import org.taxlab.model.Field;
import org.taxlab.model.Group;
import org.taxlab.model.Quantity;
import org.taxlab.model.Scenario;
import org.taxlab.model.Shape;

/**
 * Names of a draft's entries. A field's key is its path in a scenario file, which is also how the
 * model names it in a refusal.
 */
final class Keys {
  static final String ACCOUNTS = "accounts";
  static final String NAME = "name";
  static final String DESCRIPTION = "description";
  static final String CLASS_COUNT = "classes";
  static final String SECTOR_COUNT = "sectors";
  static final String REFORM_COUNT = "reforms";
  static final String CLASS_NAMES = "economy.classNames";
  static final String SECTOR_NAMES = "economy.sectorNames";
  static final String INCOMES = Quantity.INCOME.path();
  static final String TAX_RATES = Quantity.TAX_RATE.path();
  static final String COMPLIANCE = Quantity.SECTOR_COMPLIANCE.path();
  static final String PAYMENTS = Quantity.PAYMENT_PROBABILITY.path();
  static final String INITIAL = Quantity.INITIAL_SHARE.path();
  static final String DENSITY_TIMES = Quantity.DENSITY_TIME.path();
  static final String REFORMS = "changes";
  static final String SOURCES = "sources";
  static final String SEED = "run.seed";
  static final String METHOD = "run.method";

  private static final Pattern POSITION = Pattern.compile("\\[(\\d{1,6})]");

  private Keys() {}

  /** The entry of a list at a position counted from 0. */
  static String item(String list, int index) {
    return list + "[" + (index + 1) + "]";
  }

  static String cell(String table, int row, int column) {
    return item(item(table, row), column);
  }

  /** What the keys of a reform's fields start with. */
  static String reform(int index) {
    return item(REFORMS, index) + ".";
  }

  /** Whether an optional part is in use. A part that is switched off keeps its text. */
  static String switchOf(String part) {
    return part + ".on";
  }

  static String field(String parent, Field field) {
    return parent.isEmpty() ? field.name() : parent + "." + field.name();
  }

  /** Where the name of the chosen variant is kept. */
  static String tagOf(String key, Shape.OneOf variants) {
    return key + "." + variants.tag();
  }

  static String nameOf(Group variant) {
    return variant.name().toUpperCase(Locale.ROOT);
  }

  /** Where the length of a list is kept that is as long as the user likes. */
  static String countOf(String list) {
    return list.equals(REFORMS) ? REFORM_COUNT : list + ".count";
  }

  /** Whether the list is typed into a single field. */
  static boolean isOneText(Shape.Sequence list) {
    return list.axis() == Axis.FREE && list.element() instanceof Shape.Amount;
  }

  static Field topLevel(String name) {
    return Scenario.SHAPE.field(name).orElseThrow();
  }

  /** The fields, by key, of a scenario with so many timed reforms. */
  static Map<String, Field> described(int reforms) {
    Map<String, Field> fields = new LinkedHashMap<>();
    describe("", Scenario.SHAPE, fields);
    for (int i = 0; i < reforms; i++) {
      describe(item(REFORMS, i), Change.SHAPE, fields);
    }
    return fields;
  }

  private static void describe(String key, Group group, Map<String, Field> fields) {
    for (Field field : group.fields()) {
      fields.put(field(key, field), field);
      if (field.shape() instanceof Group inner) {
        describe(field(key, field), inner, fields);
      }
    }
  }

  /** The positions in a key, counted from 0. */
  static List<Integer> positions(String key) {
    return POSITION.matcher(key).results().map(m -> Integer.parseInt(m.group(1)) - 1).toList();
  }

  static String withoutPositions(String key) {
    return POSITION.matcher(key).replaceAll("");
  }

  /** The id of the key's control: {@code audit-intensity}, {@code initial-2-1}. */
  static String elementId(String key) {
    return key.replace("]", "").replace('[', '-').replace('.', '-');
  }
}
