package org.taxlab.ui.library;

import java.time.Duration;
import java.time.Instant;

/** Ages rather than dates, which would need the visitor's time zone. */
final class Ago {

  private Ago() {}

  static String since(Instant time) {
    Duration age = Duration.between(time, Instant.now());
    if (age.toDays() > 0) {
      return ago(age.toDays(), "day");
    }
    if (age.toHours() > 0) {
      return ago(age.toHours(), "hour");
    }
    return age.toMinutes() > 0 ? ago(age.toMinutes(), "minute") : "just now";
  }

  private static String ago(long count, String unit) {
    return count + " " + unit + (count == 1 ? "" : "s") + " ago";
  }
}
