package org.taxlab.model;

import java.util.ArrayList;
import java.util.List;

/** Collects a record's problems, so that the user sees all of them at once. */
final class Checks {
  private final List<Problem> problems = new ArrayList<>();

  void fail(String field, String value, String rule) {
    problems.add(new Problem(field, value, rule));
  }

  void fail(String field, double value, String rule) {
    problems.add(new Problem(field, value, rule));
  }

  void inRange(Quantity quantity, double value) {
    inRange(quantity, quantity.path(), value);
  }

  void inRange(Quantity quantity, String field, double value) {
    if (!quantity.allows(value)) {
      fail(field, value, quantity.rule());
    }
  }

  void inRange(Quantity quantity, JumpSize size) {
    String field = quantity.path();
    if (size instanceof JumpSize.Fixed fixed) {
      inRange(quantity, fixed.value());
    } else if (size instanceof JumpSize.Uniform uniform) {
      inRange(quantity, field + ".min", uniform.min());
      inRange(quantity, field + ".max", uniform.max());
      if (uniform.max() < uniform.min()) {
        String rule = "must be at least min (" + Problem.number(uniform.min()) + ")";
        fail(field + ".max", uniform.max(), rule);
      }
    } else if (size instanceof JumpSize.Beta beta) {
      inRange(Quantity.BETA_SHAPE, field + ".alpha", beta.alpha());
      inRange(Quantity.BETA_SHAPE, field + ".beta", beta.beta());
    }
  }

  void allInRange(Quantity quantity, List<Double> values) {
    allInRange(quantity, quantity.path(), values);
  }

  void allInRange(Quantity quantity, String field, List<Double> values) {
    for (int i = 0; i < values.size(); i++) {
      inRange(quantity, element(field, i), values.get(i));
    }
  }

  void allInRange(Quantity quantity, Matrix values) {
    for (int row = 0; row < values.rows(); row++) {
      for (int column = 0; column < values.columns(); column++) {
        double value = values.get(row, column);
        if (!quantity.allows(value)) {
          fail(cell(quantity.path(), row, column), value, quantity.rule());
        }
      }
    }
  }

  void onePer(String what, int count, String field, List<?> values) {
    if (values.size() != count) {
      fail(field, listOf(values), "must have one entry for each " + what + " (" + count + ")");
    }
  }

  void shape(String field, Matrix matrix, int rows, int columns, String layout) {
    if (matrix.rows() != rows || matrix.columns() != columns) {
      fail(
          field,
          "a " + matrix.rows() + "×" + matrix.columns() + " table",
          "must be " + rows + "×" + columns + ": " + layout);
    }
  }

  void shortText(String field, String text, int limit) {
    if (text.length() > limit) {
      fail(field, text.length() + " characters long", "must have at most " + limit);
    }
  }

  boolean isEmpty() {
    return problems.isEmpty();
  }

  void throwIfAny() {
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
  }

  static String listOf(List<?> values) {
    return "a list of " + values.size();
  }

  static String element(String field, int index) {
    return field + "[" + (index + 1) + "]";
  }

  static String cell(String field, int row, int column) {
    return element(element(field, row), column);
  }
}
