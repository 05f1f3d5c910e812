package org.taxlab.io.history;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.taxlab.analysis.fit.Observation;
import org.taxlab.model.Series;

/**
 * What was read from a table.
 *
 * @param observations in order of time
 * @param account says where and how they were read, and what was left out
 * @param heading of the values
 */
public record History(List<Observation> observations, String account, String heading) {
  private static final Pattern GAP = Pattern.compile("(?i)gap|lost|evasion|evade|non.?complian");
  private static final Pattern COMPLIANCE = Pattern.compile("(?i)complian");

  /** The key of the series that the heading speaks of, if it does. */
  public Optional<String> series() {
    if (GAP.matcher(heading).find()) {
      return Optional.of(Series.LOST_SHARE);
    }
    return COMPLIANCE.matcher(heading).find()
        ? Optional.of(Series.COMPLIANT_SHARE)
        : Optional.empty();
  }

  /** A table that reads back as exactly these observations. */
  public static String text(List<Observation> observations) {
    StringBuilder text = new StringBuilder("Time,Value");
    for (Observation seen : observations) {
      text.append('\n').append(plain(seen.time())).append(',').append(plain(seen.value()));
    }
    return text.toString();
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
