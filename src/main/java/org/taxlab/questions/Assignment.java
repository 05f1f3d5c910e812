package org.taxlab.questions;

import java.util.Arrays;
import java.util.List;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Sweep;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;

/** An option's value of the form {@code name=1:2:3}: a name, and numbers between colons. */
public final class Assignment {

  private final Option option;
  private final String text;
  private final String name;
  private final List<String> numbers;

  /** Splits the text, and refuses one that has not the form of the option's kind. */
  public Assignment(Option option, String text) {
    this.option = option;
    this.text = text;
    int equals = text.indexOf('=');
    name = text.substring(0, Math.max(0, equals)).strip();
    numbers = parts(text.substring(equals + 1));
    String example =
        switch (option.kind()) {
          case AXIS -> "audit.intensity=0.5:2:4";
          case TARGET -> "compliantShare=0.7";
          default -> "audit.intensity=0.5:2";
        };
    if (name.isEmpty() || numbers.size() != parts(example).size()) {
      throw refusal("must be " + option.kind().form() + ", such as " + example);
    }
  }

  /** Each value that the option was given. */
  public static List<Assignment> all(Options options, Option option) {
    return options.texts(option).stream().map(text -> new Assignment(option, text)).toList();
  }

  /** The text that reads back as this name and these numbers. */
  public static String text(String name, double... numbers) {
    return name
        + "="
        + String.join(":", Arrays.stream(numbers).mapToObj(NumberText::format).toList());
  }

  public static String text(ParameterRange range) {
    return text(range.path(), range.from(), range.to());
  }

  public static String text(ParameterRange range, int count) {
    return text(range.path(), range.from(), range.to(), count);
  }

  public String name() {
    return name;
  }

  public double number(int position) {
    try {
      return NumberText.parse(numbers.get(position));
    } catch (NumberFormatException e) {
      throw refusal("holds " + Words.quote(numbers.get(position)) + ", which " + e.getMessage());
    }
  }

  public ParameterRange range() {
    return new ParameterRange(name, number(0), number(1));
  }

  public Sweep.Axis axis() {
    double count = number(2);
    if (count != Math.rint(count) || count < 2 || count > Integer.MAX_VALUE) {
      throw refusal("must end in the number of values, a whole number from 2 up");
    }
    return new Sweep.Axis(range(), (int) count);
  }

  private InvalidInputException refusal(String rule) {
    return option.refusal(Words.quote(text), rule);
  }

  private static List<String> parts(String text) {
    return List.of(text.split(":", -1));
  }
}
