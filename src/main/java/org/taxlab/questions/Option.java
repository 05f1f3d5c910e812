package org.taxlab.questions;

import java.util.List;
import java.util.Locale;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;

/**
 * One thing that can be said in a question. The command line, the question file, the API's
 * description and the form are all made from it.
 *
 * @param name in camel case, as in a question file
 * @param label for a form or a report
 * @param choices the words allowed for a {@link Kind#CHOICE}
 */
public record Option(
    String name,
    Kind kind,
    String label,
    String help,
    boolean required,
    boolean repeats,
    List<String> choices) {

  /** What an option's value means. */
  public enum Kind {
    NUMBER("X"),
    /** A number between 0 and 1. */
    SHARE("SHARE"),
    WHOLE("N"),
    FLAG(""),
    CHOICE("NAME"),
    /** The key of a series. */
    SERIES("KEY"),
    RANGE("PARAMETER=FROM:TO"),
    AXIS("PARAMETER=FROM:TO:COUNT"),
    TARGET("SERIES=VALUE"),
    /** Values of several parameters that belong together. */
    DRAW("PARAMETER=VALUE,...");

    private final String form;

    Kind(String form) {
      this.form = form;
    }

    /** How help shows a value. */
    public String form() {
      return form;
    }
  }

  public static Option of(String name, Kind kind, String label, String help) {
    return new Option(name, kind, label, help, false, false, List.of());
  }

  public static Option choice(String name, String label, String help, String... choices) {
    return new Option(name, Kind.CHOICE, label, help, false, false, List.of(choices));
  }

  public Option asRequired() {
    return new Option(name, kind, label, help, true, repeats, choices);
  }

  public Option repeating() {
    return new Option(name, kind, label, help, required, true, choices);
  }

  /** The field by which a refusal names it. */
  public String field() {
    return "options." + name;
  }

  /** Its name on the command line: {@code --start-at-share}. */
  public String flag() {
    return "--" + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  public InvalidInputException refusal(String value, String rule) {
    return new InvalidInputException(field(), value, rule);
  }

  /**
   * A value as it is kept: a Double, a Long, a Boolean or a String. Numbers may come as text, in
   * any spelling that the app's fields take: 0,1 or 10% or 1/6.
   */
  Object read(Object given) {
    String text = given instanceof Double number ? NumberText.format(number) : given.toString();
    try {
      return switch (kind) {
        case NUMBER, SHARE ->
            given instanceof Number number ? number.doubleValue() : NumberText.parse(text);
        case WHOLE -> NumberText.parseWhole(text);
        case FLAG -> Boolean.valueOf(oneOf(List.of("true", "false"), text));
        case CHOICE -> oneOf(choices, text);
        case SERIES, RANGE, AXIS, TARGET, DRAW -> text.strip();
      };
    } catch (NumberFormatException e) {
      throw refusal(Words.quote(text), String.valueOf(e.getMessage()));
    }
  }

  private String oneOf(List<String> allowed, String text) {
    return allowed.stream()
        .filter(text.strip()::equalsIgnoreCase)
        .findAny()
        .orElseThrow(
            () -> refusal(Words.quote(text), "must be one of " + String.join(", ", allowed)));
  }
}
