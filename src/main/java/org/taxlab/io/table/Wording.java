package org.taxlab.io.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.taxlab.io.Words;

/** What the words of a header or label say, whatever their case and punctuation. */
final class Wording {
  private static final int LONGEST = 300;
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern RUN_TOGETHER =
      Pattern.compile(
          "\\b(tax|total|mean|avg|average|population|pop)(rates?|paid|incomes?|shares?)\\b");
  private static final Pattern TAXPAYERS =
      Pattern.compile("\\btax (returns|units|payers|filers)\\b");

  /** The short forms of units, known by the sign or bracket beside them: $m, (k), '000. */
  private static final Pattern SHORT_UNIT =
      Pattern.compile(
          "(?i)(?<=[\\p{Sc}('’]|\\bx ?|\\bin )(?:1[,. ]?)?(000'?s?|k|m)(?![\\p{L}\\p{N},.])");

  private static final String INCOME =
      "income incomes inc agi earnings salary salaries wage wages einkommen revenu ingreso";
  private static final String TAX = "tax taxes steuer steuern impôt impuesto";
  private static final String COUNT =
      "count counts number households returns people persons taxpayers filers units individuals"
          + " families frequency anzahl";
  private static final String SHARE =
      "share shares population pop fraction proportion percent percentage weight anteil";
  private static final String AVERAGE = "average avg mean median per effective";
  private static final String BEFORE_TAX = "before pre pretax gross";
  private static final String AFTER_TAX = "after post net disposable";
  private static final String NO_AMOUNT =
      "split threshold cutoff floor ceiling limit bound min minimum max maximum from lower upper"
          + " growth change cumulative rank id year evasion evaded gap compliance";
  private static final String GROUPING = "class group bracket band quintile decile percentile";

  private final String words;

  Wording(String text) {
    String plain = Words.shorten(text, LONGEST).replace("%", " percent ");
    plain =
        SHORT_UNIT
            .matcher(plain)
            .replaceAll(unit -> unit.group(1).equalsIgnoreCase("m") ? " millions " : " thousands ");
    plain = CAMEL_HUMP.matcher(plain).replaceAll(" ").toLowerCase(Locale.ROOT);
    plain = RUN_TOGETHER.matcher(NOT_A_WORD.matcher(plain).replaceAll(" ")).replaceAll("$1 $2");
    plain =
        plain
            .replace(" per year", "")
            .replace("class size", "count")
            .replace("group size", "count");
    words = TAXPAYERS.matcher(plain).replaceAll("$1").strip();
  }

  /** The words in lower case, one space apart. */
  String words() {
    return words;
  }

  /** How well a column with this header fits the role: 0 for not at all, and more is better. */
  int fit(Role role) {
    if (has(NO_AMOUNT)) {
      return 0;
    }
    return switch (role) {
      case INCOME, TOTAL_INCOME -> incomeFit();
      case SHARE -> shareFit();
      case RATE -> rateFit();
      case TAX -> isTax() && !has(SHARE) && rateFit() == 0 ? 1 + when(has("paid total")) : 0;
      case NAME -> when(has(GROUPING + " name names label"));
    };
  }

  boolean saysAverage() {
    return has(AVERAGE);
  }

  /** No one earns millions on average, so amounts in millions are those of a whole class. */
  boolean saysTotal() {
    return !saysAverage() && (has("total aggregate sum") || scale() >= 1e6);
  }

  boolean saysPercent() {
    return has("percent percentage pct");
  }

  boolean saysMarginal() {
    return has("marginal statutory");
  }

  /** The unit that amounts are given in: 1, a thousand, a million or a billion. */
  double scale() {
    if (has("billion billions bn")) {
      return 1e9;
    }
    if (has("million millions mn mio mln")) {
      return 1e6;
    }
    return has("thousand thousands 000s 1000s") ? 1e3 : 1;
  }

  private int incomeFit() {
    boolean groupNumber = has(GROUPING) && !has(AVERAGE + " total") && !words.endsWith("income");
    if (!has(INCOME) || isTax() || has("share shares percent rate number") || groupNumber) {
      return 0;
    }
    // The model taxes income, so it should be measured before tax.
    int basis = has(BEFORE_TAX) ? 8 : has(AFTER_TAX) ? 0 : 4;
    return 1 + basis + 2 * when(has("average avg mean")) + when(!words.contains(" "));
  }

  private int shareFit() {
    if (has(INCOME) || has(TAX) || has("rate size") || has(AVERAGE)) {
      return 0;
    }
    if (has(COUNT) || words.equals("n")) {
      return has(GROUPING) && !has("households people returns count") ? 0 : 3 - when(has(SHARE));
    }
    return when(has(SHARE));
  }

  private int rateFit() {
    boolean named =
        has("rate rates") && (has(TAX + " effective average marginal") || words.startsWith("rate"));
    boolean inPercent = isTax() && saysPercent() && !has("share shares total");
    if (!named && !inPercent && !has("tau τ steuersatz taux")) {
      return 0;
    }
    return saysMarginal() ? 1 : 2 + when(saysAverage());
  }

  /** "Income tax" is a tax, but "income before tax" is an income. */
  private boolean isTax() {
    return has(TAX) && !(has(INCOME) && has(BEFORE_TAX + " " + AFTER_TAX));
  }

  private boolean has(String anyOf) {
    String padded = " " + words + " ";
    return Arrays.stream(anyOf.split(" ")).anyMatch(word -> padded.contains(" " + word + " "));
  }

  private static int when(boolean condition) {
    return condition ? 1 : 0;
  }
}
