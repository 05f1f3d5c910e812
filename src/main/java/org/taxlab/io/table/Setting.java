package org.taxlab.io.table;

import java.util.List;
import org.taxlab.model.Internal;

/** Something about a table that is guessed unless the user says it. */
@Internal
public enum Setting {
  /** The name of a {@link Layout}. */
  LAYOUT("The layout"),
  /** Row numbers, or {@link Choices#NO}. */
  HEADER("The header"),
  /** This and the next five take a column's header or letter, or {@link Choices#NO}. */
  INCOME("The income column"),
  TOTAL_INCOME("The total income column"),
  SHARE("The share or count column"),
  RATE("The tax rate column"),
  TAX("The tax paid column"),
  NAME("The class name column"),
  /** Row numbers; or column letters, where classes run across. */
  CLASSES("The choice of classes"),
  /** A breakdown and one of its groups: {@code Sex=All}. There may be one for each breakdown. */
  GROUP("The group"),
  /** The name of a {@link org.taxlab.io.DecimalMark}. */
  DECIMAL("The decimal mark"),
  /** This and the next two take the name of a {@link Unit}. */
  INCOME_UNIT("The unit of the incomes"),
  COUNT_UNIT("The unit of the counts"),
  TAX_UNIT("The unit of the taxes");

  private final String field;

  Setting(String field) {
    this.field = field;
  }

  public static Setting of(Role role) {
    return valueOf(role.name());
  }

  /** What a refusal of the user's text calls it. */
  public String field() {
    return field;
  }

  /** The settings of which a table takes only one, this one among them. */
  public List<Setting> alternatives() {
    return switch (this) {
      case INCOME, TOTAL_INCOME -> List.of(INCOME, TOTAL_INCOME);
      case RATE, TAX -> List.of(RATE, TAX);
      default -> List.of(this);
    };
  }
}
