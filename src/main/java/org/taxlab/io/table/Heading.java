package org.taxlab.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a header says of its column: an item, such as gross income, and a statistic of it, such as
 * the number of people who have it, its amount or its mean.
 */
final class Heading {
  enum Kind {
    INCOME,
    TAX,
    RATE,
    COUNT,
    SHARE,
    LOWER_BOUND,
    UPPER_BOUND,
    CLASS,
    YEAR,
    /** Understood, but of no use here: a standard error, say, or a share of all income. */
    OTHER,
    UNKNOWN
  }

  private static final Pattern PART_BREAK = Pattern.compile(" [/–-] |[():,（）](?!\\d)");
  private static final String MONEY = "income wage tax";
  private static final String AVERAGE = "mean median per effective";
  private static final String GROUPING = "class quintile decile quartile percentile";
  private static final String NO_AMOUNT =
      "split threshold cutoff cut limit bound point points growth change cumulative rank id code"
          + " evasion evaded gap compliance error moe se rse cv deviation ratio gini sample"
          + " unweighted children dependents age";
  private static final String COMPONENTS =
      "pension dividend dividends property interest other rental capital self";
  private static final String NOT_THE_ITEM =
      "number people amount mean median total all share value estimate estimated weighted with of the in per head person"
          + " household return capita der des de s";

  private final Wording whole;
  private final List<Wording> parts;
  private final int countingPart;
  private final Kind kind;

  Heading(String header, String unit) {
    whole = new Wording(unit.isEmpty() ? header : header + " (" + unit + ")");
    parts =
        Stream.concat(PART_BREAK.splitAsStream(header).limit(12), Stream.of(unit))
            .filter(part -> !part.isBlank())
            .map(Wording::new)
            .toList();
    countingPart = findCountingPart();
    kind = findKind();
  }

  Kind kind() {
    return kind;
  }

  boolean is(Kind... kinds) {
    return List.of(kinds).contains(kind);
  }

  Wording wording() {
    return whole;
  }

  boolean saysAverage() {
    return whole.has(AVERAGE);
  }

  /** No one earns millions on average, so amounts in millions are those of a whole class. */
  boolean saysTotal() {
    return !saysAverage() && (whole.has("total amount") || whole.scale() >= 1e6);
  }

  boolean saysPercent() {
    return whole.has("percent");
  }

  boolean isPartOfIncome() {
    return whole.has(COMPONENTS);
  }

  boolean namesClasses() {
    return whole.has(GROUPING + " name names label");
  }

  /** What is measured, part by part, without the statistic and the unit. */
  List<String> item() {
    return itemOf(parts);
  }

  /** What a count is the count of, where the header sets that apart: Pensions (number). */
  List<String> countedItem() {
    if (countingPart < 0) {
      return itemOf(parts.subList(0, Math.max(0, parts.size() - 1)));
    }
    Wording part = parts.get(countingPart);
    boolean narrowed =
        part.has(MONEY + " with mit receiving claiming") || part.matches(".* number of people");
    return itemOf(parts.subList(0, countingPart + when(narrowed)));
  }

  Set<String> itemWords() {
    return new HashSet<>(whole.besides(NOT_THE_ITEM));
  }

  /** Among columns of one kind, the higher serves the model better. */
  int rank() {
    return switch (kind) {
      case INCOME -> incomeRank();
      case TAX -> 2 * when(whole.has("paid total")) - when(whole.has("median"));
      case RATE ->
          whole.has("marginal statutory")
              ? 0
              : 2 + when(saysAverage()) - when(whole.has("taxable"));
      case COUNT -> 2;
      case SHARE -> when(countingPart >= 0);
      default -> 0;
    };
  }

  /** The model taxes a person's whole income, so that should be measured before tax. */
  private int incomeRank() {
    int basis =
        whole.has("after net")
            ? 0
            : whole.has("before gross") && !isPartOfIncome() && !whole.has("employment") ? 16 : 8;
    boolean unqualified = whole.besides(NOT_THE_ITEM + " income gross net before after").isEmpty();
    int scope = unqualified ? 6 : 3 * when(whole.has("total"));
    return basis + scope + when(whole.has("mean")) - when(whole.has("median"));
  }

  private Kind findKind() {
    boolean average = whole.has("mean median");
    if (!average
        && whole.matches(
            ".*\\blower\\b.*|from\\b.*|.*\\bfrom(?: currency)?|.* from (?:under|to)\\b.*")) {
      return Kind.LOWER_BOUND;
    }
    if (!average
        && whole.matches(
            ".*\\bupper\\b.*|(?:income )?(?:up to|to|under)(?: under)?(?: currency)?")) {
      return Kind.UPPER_BOUND;
    }
    if (whole.matches("(?:(?:tax|income|fiscal|financial|ref|reference) )?year(?: year)?")) {
      return Kind.YEAR;
    }
    if (whole.has(NO_AMOUNT)) {
      return Kind.OTHER;
    }
    if (countingPart >= 0) {
      return saysPercent() || whole.matches(".*\\bshare of\\b.*|.*people share.*")
          ? Kind.SHARE
          : Kind.COUNT;
    }
    if (isRate()) {
      return Kind.RATE;
    }
    if (whole.has(MONEY)) {
      return moneyKind();
    }
    if (whole.has("share percent") && !whole.has(AVERAGE + " rate size")) {
      return Kind.SHARE;
    }
    return namesClasses() ? Kind.CLASS : Kind.UNKNOWN;
  }

  private Kind moneyKind() {
    if (whole.has("share percent rate")) {
      return Kind.OTHER;
    }
    if (whole.has("tax")) {
      return Kind.TAX;
    }
    boolean groupNumber =
        whole.has(GROUPING) && !whole.has(AVERAGE + " total amount") && !whole.matches(".*income");
    return groupNumber ? Kind.CLASS : Kind.INCOME;
  }

  private boolean isRate() {
    if (whole.has("rate")) {
      return whole.has("tax effective mean marginal") || whole.matches("rate.*");
    }
    // Tax as a percentage of income is a rate, but as a percentage of the total it is not.
    return whole.matches(".*\\btax\\b.*\\b(?:percent|share) of\\b.*\\bincome\\b(?! tax).*")
        || (whole.has("tax") && whole.matches(".*percent") && !whole.has("share total"));
  }

  /** The last part that counts people, unless a later one turns to money; or else -1. */
  private int findCountingPart() {
    if (saysAverage() || whole.has("rate")) {
      return -1;
    }
    for (int i = parts.size() - 1; i >= 0; i--) {
      Wording part = parts.get(i);
      boolean explicit =
          part.matches(
              "number\\b.*|.* number of people\\b.*|.*\\bnumber(?: thousand)?|n|.*people with\\b.*");
      if (explicit && !part.matches("(?:\\w+ )?(?:class|\\w+ile) number|number of class")) {
        return i;
      }
      if (part.has(MONEY + " amount currency")) {
        return -1;
      }
      if (part.has("people") && !part.has("size")) {
        return i;
      }
    }
    return -1;
  }

  private static List<String> itemOf(List<Wording> parts) {
    return parts.stream()
        .map(part -> String.join(" ", part.besides(NOT_THE_ITEM)))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static int when(boolean condition) {
    return condition ? 1 : 0;
  }
}
