package org.taxlab.io.table;

import java.util.List;

/** What a column of a class table can stand for. */
public enum Role {
  /** Income per head. */
  INCOME("income"),
  /** A whole class's income, to be divided by its count. */
  TOTAL_INCOME("total income"),
  /** A share of the population, or a count of people. */
  SHARE("share or count"),
  RATE("tax rate"),
  /** Tax paid, on the same basis as the income. */
  TAX("tax paid"),
  NAME("class name");

  private final String label;

  Role(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  /** The roles of which a table needs only one, this one among them. */
  public List<Role> alternatives() {
    return switch (this) {
      case INCOME, TOTAL_INCOME -> List.of(INCOME, TOTAL_INCOME);
      case RATE, TAX -> List.of(RATE, TAX);
      case SHARE, NAME -> List.of(this);
    };
  }
}
