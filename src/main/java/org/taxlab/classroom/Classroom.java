package org.taxlab.classroom;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.exercise.Exercise;
import org.taxlab.library.LibraryException;

/**
 * A class at one moment, without its students. It holds the model's answers, so a screen shows only
 * what an exercise's stage allows.
 *
 * @param shownId the exercise on the projector; null while that shows how to join
 */
public record Classroom(
    String id,
    long version,
    String code,
    String name,
    boolean locked,
    boolean hasSecretLink,
    Instant expires,
    @Nullable String shownId,
    List<Posted> exercises) {
  private static final int PASS_LENGTH = 12;
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.UK).withZone(ZoneOffset.UTC);

  /** An exercise in a class. A changed task gets a new id, so a late answer cannot land on it. */
  public record Posted(String id, int number, Stage stage, Exercise exercise) {
    /** Such as "2. Halve evasion". */
    public String heading() {
      return number + ". " + exercise.title();
    }
  }

  /** A class in a list. */
  public record Listed(String code, String name, Instant expires) {
    public String lastDay() {
      return DAY.format(expires);
    }
  }

  public Optional<Posted> find(@Nullable String exerciseId) {
    return exercises.stream().filter(posted -> posted.id().equals(exerciseId)).findFirst();
  }

  public Optional<Posted> shown() {
    return find(shownId);
  }

  /** Follows the code in the QR code's link, and is too long to guess. It only lets students in. */
  public String pass() {
    return id.substring(0, PASS_LENGTH);
  }

  public String lastDay() {
    return DAY.format(expires);
  }

  Posted get(String exerciseId) {
    return find(exerciseId)
        .orElseThrow(() -> new LibraryException("This exercise has been changed or withdrawn."));
  }
}
