package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.taxlab.io.Words;

/**
 * The units that titles and notes give, as in "numbers are in thousands, amounts in £ millions".
 */
final class TitleUnits {
  enum Subject {
    COUNTS,
    AMOUNTS,
    MEANS,
    /** A bare "in thousands". */
    UNSAID
  }

  private static final Pattern CLAUSE_BREAK =
      Pattern.compile("(?<!Mill|Mio|Tsd|Mrd)[.,] |[;:()—–]| - | (?:and|und|et|but) ");

  private record Statement(Subject subject, double scale, String text) {}

  private final List<Statement> statements = new ArrayList<>();

  TitleUnits(List<String> titles) {
    for (String title : titles) {
      // In "income and tax (thousands)", and in "numbers and amounts in thousands", it is carried
      // on.
      Set<Subject> carried = EnumSet.noneOf(Subject.class);
      for (String clause : CLAUSE_BREAK.splitAsStream(title).limit(40).toList()) {
        Wording words = new Wording(clause);
        Set<Subject> subjects = subjects(words);
        if (statesUnit(words) || (words.has("currency") && subjects.contains(Subject.MEANS))) {
          subjects.addAll(carried);
          (subjects.isEmpty() ? Set.of(Subject.UNSAID) : subjects)
              .forEach(s -> statements.add(new Statement(s, words.scale(), clause.strip())));
        }
        carried = words.matches("number(?: of \\w+)?|people|amount") ? subjects : Set.of();
      }
    }
  }

  /** The scale for this subject; 1 if none is given, or two that differ. */
  double of(Subject subject) {
    double[] scales =
        statements.stream()
            .filter(s -> s.subject == subject)
            .mapToDouble(Statement::scale)
            .distinct()
            .toArray();
    return scales.length == 1 ? scales[0] : 1;
  }

  boolean mentions(Subject subject) {
    return statements.stream().anyMatch(statement -> statement.subject == subject);
  }

  /** The words that name a unit for any of these subjects. */
  Optional<String> wording(Subject... subjects) {
    return statements.stream()
        .filter(s -> s.scale > 1 && List.of(subjects).contains(s.subject))
        .map(s -> Words.quote(s.text))
        .findFirst();
  }

  /** Unlike "rounded to the nearest thousand", or "an allowance of £1,000". */
  private static boolean statesUnit(Wording words) {
    return words.scale() > 1
        && (words.matches(
                ".*\\b(?:in|en|x) (?:\\w+ )?(?:currency )?(?:thousand|[mb]illion|trillion|lakh|crore)\\b.*")
            || words.matches(".*\\b(?:thousand|[mb]illion) (?:of|de|d) (?:\\w+ )?currency\\b.*")
            || words
                .besides("number people amount money income tax mean of s de d us current unit")
                .isEmpty());
  }

  private static Set<Subject> subjects(Wording words) {
    Set<Subject> subjects = EnumSet.noneOf(Subject.class);
    if (words.has("mean median")) {
      subjects.add(Subject.MEANS);
    } else if (words.has("amount money currency")) {
      subjects.add(Subject.AMOUNTS);
    } else if (words.has("number people")
        && !words.matches(".*\\b(?:income|tax|wage) (?:\\w+ )?in\\b.*")) {
      subjects.add(Subject.COUNTS);
    } else if (words.has("income tax wage")) {
      subjects.add(Subject.AMOUNTS);
    }
    return subjects;
  }
}
