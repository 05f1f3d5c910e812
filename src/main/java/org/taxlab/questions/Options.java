package org.taxlab.questions;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.taxlab.io.NumberText;
import org.taxlab.simulation.Budget;

/** The values given to a question's options, by the options' names. */
public record Options(Map<String, List<Object>> values) {

  public static final Options NONE = new Options(Map.of());

  public static final Option PATHS =
      Option.of("paths", Option.Kind.WHOLE, "Paths", "Number of paths, instead of the scenario's.");
  public static final Option SEED =
      Option.of("seed", Option.Kind.WHOLE, "Seed", "Seed, instead of the scenario's.");

  public static final Option FORMAT =
      Option.choice(
          "format",
          "Format",
          "json (default), csv for a tidy table, xlsx for a workbook, or html for the report.",
          "json",
          "csv",
          "xlsx",
          "html");
  public static final Option THREADS =
      Option.of(
          "threads",
          Option.Kind.WHOLE,
          "Threads",
          "Threads to use (default: one for each core). The result does not depend on it.");
  public static final Option MAX_WORK =
      Option.of(
          "maxWork",
          Option.Kind.NUMBER,
          "Work budget",
          "Refuse a run estimated at more work than this, in about nanoseconds of one core (default: "
              + NumberText.display(Budget.COMMAND_LINE.maxWork())
              + ").");
  public static final Option MAX_RESULT_SIZE =
      Option.of(
          "maxResultSize",
          Option.Kind.WHOLE,
          "Size budget",
          "Refuse a result with more series times output times than this (default: "
              + NumberText.count(Budget.COMMAND_LINE.maxResultSize())
              + ").");
  public static final Option QUIET =
      Option.of(
          "quiet",
          Option.Kind.FLAG,
          "Quiet",
          "Print no progress, and of the answer only its warnings.");

  /** These change no number. A server heeds only the format, and keeps to its own limits. */
  public static final List<Option> OF_DELIVERY =
      List.of(FORMAT, THREADS, MAX_WORK, MAX_RESULT_SIZE, QUIET);

  public Options {
    values = Map.copyOf(values);
  }

  /** Replaces the option's value, and refuses one of the wrong form. */
  public Options with(Option option, Object value) {
    return withAll(option, List.of(value));
  }

  /** Replaces the option's values; with none, the option is no longer given. */
  public Options withAll(Option option, List<?> given) {
    if (given.size() > 1 && !option.repeats()) {
      throw option.refusal("a list of " + given.size(), "must be a single value");
    }
    Map<String, List<Object>> changed = new HashMap<>(values);
    changed.remove(option.name());
    if (!given.isEmpty()) {
      changed.put(option.name(), given.stream().map(option::read).toList());
    }
    return new Options(changed);
  }

  public boolean has(Option option) {
    return values.containsKey(option.name());
  }

  public List<Object> all(Option option) {
    return values.getOrDefault(option.name(), List.of());
  }

  public List<String> texts(Option option) {
    return all(option).stream().map(String.class::cast).toList();
  }

  /** The keys that an option of series lists, one to a value or between commas. */
  public List<String> seriesKeys(Option option) {
    return texts(option).stream()
        .flatMap(keys -> Arrays.stream(keys.split(",", -1)))
        .map(String::strip)
        .filter(key -> !key.isEmpty())
        .toList();
  }

  public Optional<String> text(Option option) {
    return first(option, String.class);
  }

  public Optional<Double> number(Option option) {
    return first(option, Double.class)
        .map(
            value -> {
              if (option.kind() == Option.Kind.SHARE && !(value >= 0 && value <= 1)) {
                throw option.refusal(
                    NumberText.format(value), "must be between 0 and 1, such as 0.7 or 70%");
              }
              return value;
            });
  }

  public Optional<Long> whole(Option option) {
    return first(option, Long.class);
  }

  /** A whole number, refused outside these bounds. */
  public Optional<Integer> count(Option option, int least, int most) {
    return whole(option)
        .map(
            value -> {
              if (value < least || value > most) {
                throw option.refusal(
                    value.toString(),
                    most == Integer.MAX_VALUE && value < least
                        ? "must be at least " + least
                        : "must be a whole number between %s and %s"
                            .formatted(NumberText.count(least), NumberText.count(most)));
              }
              return value.intValue();
            });
  }

  public boolean flag(Option option) {
    return first(option, Boolean.class).orElse(false);
  }

  private <T> Optional<T> first(Option option, Class<T> type) {
    return all(option).stream().findFirst().map(type::cast);
  }
}
