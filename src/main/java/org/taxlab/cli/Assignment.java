package org.taxlab.cli;

import java.util.List;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Sweep;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;

/** An option's value of the form {@code name=1:2:3}: a name, and numbers between colons. */
final class Assignment {
  private final String option;
  private final String text;
  private final String name;
  private final List<String> numbers;

  /**
   * Splits the text, and refuses one of another form.
   *
   * @param form as the help shows it
   * @param example a valid value, which sets how many numbers are expected
   */
  Assignment(String option, String text, String form, String example) {
    this.option = option;
    this.text = text;
    int equals = text.indexOf('=');
    name = text.substring(0, Math.max(0, equals)).strip();
    numbers = parts(text.substring(equals + 1));
    if (name.isEmpty() || numbers.size() != parts(example).size()) {
      throw refusal("must be " + form + ", such as " + example);
    }
  }

  static ParameterRange range(String text) {
    return new Assignment("--vary", text, "PARAMETER=FROM:TO", "audit.intensity=0.5:2").range();
  }

  static Sweep.Axis axis(String text) {
    Assignment given =
        new Assignment("--vary", text, "PARAMETER=FROM:TO:COUNT", "audit.intensity=0.5:2:4");
    double count = given.number(2);
    if (count != Math.rint(count) || count < 2 || count > Integer.MAX_VALUE) {
      throw given.refusal("must end in the number of values, a whole number from 2 up");
    }
    return new Sweep.Axis(given.range(), (int) count);
  }

  String name() {
    return name;
  }

  double number(int position) {
    try {
      return NumberText.parse(numbers.get(position));
    } catch (NumberFormatException e) {
      throw refusal("holds " + Words.quote(numbers.get(position)) + ", which " + e.getMessage());
    }
  }

  private ParameterRange range() {
    return new ParameterRange(name, number(0), number(1));
  }

  private InvalidInputException refusal(String rule) {
    return new InvalidInputException(option, Words.quote(text), rule);
  }

  private static List<String> parts(String text) {
    return List.of(text.split(":", -1));
  }
}
