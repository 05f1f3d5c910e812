package org.taxlab.questions.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Difference;

/** Tells reforms as differences from the baseline, and what an edit of the baseline did to them. */
public final class ReformWords {
  private static final int MOST_LISTED = 4;

  private ReformWords() {}

  /** A line for each of its first few changes. */
  public static List<String> changes(Reform reform) {
    List<String> lines = reform.changes().stream().map(ReformWords::line).toList();
    return lines.isEmpty() ? List.of("Nothing differs from the baseline") : firstFew(lines);
  }

  /** Names the changes that the baseline has made too. */
  public static Optional<String> held(Reform reform) {
    List<String> held = reform.held().stream().map(ReformWords::setting).toList();
    return held.isEmpty() || !reform.fits()
        ? Optional.empty()
        : Optional.of(
            "The baseline now has this reform's %s. If the baseline moves on, the reform stays."
                .formatted(list(held)));
  }

  /** Warns that its own changes do not fit the baseline. */
  public static Optional<String> obstacle(Reform reform) {
    return reform.fits()
        ? Optional.empty()
        : Optional.of(
            ("This reform cannot follow the baseline in full: what it changes (%s) does not fit the baseline's new settings."
                    + " So the results mix the reform with other differences. Undo, or remove it and add it again.")
                .formatted(list(reform.ownChanges().stream().map(ReformWords::setting).toList())));
  }

  /** Empty if there are no reforms, or only names, notes and run settings have changed. */
  public static Optional<String> followed(Comparison before, Comparison after) {
    List<Difference> edits = Reform.between(before.baseline(), after.baseline());
    if (edits.isEmpty() || after.reforms().isEmpty()) {
      return Optional.empty();
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "You changed the baseline: " + list(edits.stream().map(Difference::phrase).toList()) + ".");
    for (int position = 1; position <= after.reforms().size(); position++) {
      sentences.add(
          "“%s” %s."
              .formatted(
                  after.labels().get(position), response(Reform.at(after, position), edits)));
    }
    return Optional.of(String.join(" ", sentences));
  }

  private static String response(Reform reform, List<Difference> edits) {
    if (!reform.fits()) {
      return "cannot follow in full";
    }
    // Timed reforms are counted in each scenario's own list, so equal paths need not be one entry.
    List<Difference> own =
        Stream.concat(reform.changes().stream(), reform.held().stream())
            .filter(change -> change.kind() != Difference.Kind.ADDED)
            .toList();
    Predicate<Difference> isKept =
        edit ->
            edit.kind() != Difference.Kind.ADDED
                && own.stream().anyMatch(change -> Reform.overlap(change, edit));
    List<String> kept = edits.stream().filter(isKept).map(ReformWords::setting).distinct().toList();
    if (kept.isEmpty()) {
      return "follows";
    }
    return (edits.stream().allMatch(isKept) ? "" : "follows, but ") + "keeps its own " + list(kept);
  }

  private static String line(Difference change) {
    return StringUtils.capitalize(
        switch (change.kind()) {
          case CHANGED ->
              "%s is %s instead of %s".formatted(setting(change), change.after(), change.before());
          case ADDED -> change.after();
          default -> change.phrase();
        });
  }

  private static String setting(Difference change) {
    return StringUtils.uncapitalize(change.labelWithSymbol());
  }

  private static String list(List<String> items) {
    return String.join("; ", firstFew(items));
  }

  private static List<String> firstFew(List<String> items) {
    if (items.size() <= MOST_LISTED) {
      return items;
    }
    int shown = MOST_LISTED - 1;
    return Stream.concat(
            items.stream().limit(shown),
            Stream.of("and " + (items.size() - shown) + " more changes"))
        .toList();
  }
}
