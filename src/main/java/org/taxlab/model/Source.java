package org.taxlab.model;

import java.util.List;

/**
 * A sentence on where some values of a scenario came from. A scenario holds it only while those
 * values stay as they were: an edit of one turns it into {@code otherwise}.
 *
 * @param about the paths of the values that it describes; a leading "!" takes one out again
 * @param check a digest of those values; empty to have the scenario take it from its own
 * @param otherwise what is still true after an edit; empty if nothing is
 */
public record Source(Kind kind, String text, List<String> about, String check, String otherwise) {
  private static final int LONGEST_TEXT = 2000;
  private static final int LONGEST_PATH = 100;
  private static final int MOST_PATHS = 12;

  static final Group SHAPE =
      new Group(
          Source.class,
          Field.choice("kind", "Kind", "How the values came about.", Kind.class),
          Field.of("text", "Text", "The sentence.", new Shape.Text(LONGEST_TEXT)),
          Field.of(
                  "about",
                  "About",
                  "Paths of the values that it describes; a leading ! takes one out again.",
                  new Shape.Sequence(new Shape.Text(LONGEST_PATH), Axis.FREE))
              .optional(List.of()),
          Field.of(
                  "check",
                  "Check",
                  "A digest of those values. When absent, it is taken from the file's.",
                  new Shape.Text(LONGEST_PATH))
              .optional(""),
          Field.of(
                  "otherwise",
                  "Otherwise",
                  "Replaces the text once one of those values changes.",
                  new Shape.Text(LONGEST_TEXT))
              .optional(""));

  /** How the values came about. Neighbouring sentences of one kind share a paragraph. */
  public enum Kind {
    EXAMPLE(""),
    DATA(""),
    ASSUMED("Assumed, not data: "),
    FITTED("Calibrated: "),
    /** Compliance rests on no data. Answers repeat this until a calibration or a fit removes it. */
    CAVEAT(""),
    /** A whole paragraph from a file that is older than sources. */
    OLDER("");

    private final String lead;

    Kind(String lead) {
      this.lead = lead;
    }

    String lead() {
      return lead;
    }
  }

  public Source {
    about = List.copyOf(about);
    Checks checks = new Checks();
    checks.shortText("text", text, LONGEST_TEXT);
    checks.shortText("check", check, LONGEST_PATH);
    checks.shortText("otherwise", otherwise, LONGEST_TEXT);
    if (about.size() > MOST_PATHS) {
      checks.fail("about", Checks.listOf(about), "must list at most " + MOST_PATHS);
    }
    about.stream().limit(MOST_PATHS).forEach(path -> checks.shortText("about", path, LONGEST_PATH));
    checks.throwIfAny();
  }

  /** Describes the values that the scenario has when it is given this source. */
  public static Source of(Kind kind, String text, String otherwise, String... about) {
    return new Source(kind, text, List.of(about), "", otherwise);
  }
}
