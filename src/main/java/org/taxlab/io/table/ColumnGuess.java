package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.taxlab.io.table.Heading.Kind;
import org.taxlab.io.table.cells.CellNumber;
import org.taxlab.model.Problem;

/** Which column plays which role, as far as the user's choices and the headers tell. */
public final class ColumnGuess {
  /** Below this many people, or this much for each, an income is not taken for a class's total. */
  private static final double CROWD = 1e5;

  private static final double LEAST_INCOME = 100;

  private final Header header;
  private final Kinship kinship;
  private final Map<Role, Column> columns = new EnumMap<>(Role.class);
  private final Map<Role, Question> questions = new EnumMap<>(Role.class);

  ColumnGuess(Header header, Map<Role, Column> chosen, Set<Role> absent) {
    this.header = header;
    this.kinship = new Kinship(header);
    columns.putAll(chosen);
    boolean incomeOpen = isOpen(Role.INCOME, absent);
    if (incomeOpen) {
      guessIncome();
    }
    if (isOpen(Role.SHARE, absent)) {
      guessShare();
    }
    Column income = columns.get(Role.INCOME);
    if (incomeOpen && income != null && isTotal(income)) {
      columns.put(Role.TOTAL_INCOME, columns.remove(Role.INCOME));
    }
    if (isOpen(Role.RATE, absent)) {
      guessTax();
    }
  }

  /** The roles that are settled. Class names are found later, from the chosen rows. */
  public Map<Role, Column> columns() {
    return Map.copyOf(columns);
  }

  /** What only the user can settle. */
  public Map<Role, Problem> doubts() {
    Map<Role, Problem> doubts = new EnumMap<>(Role.class);
    questions.forEach((role, question) -> doubts.put(role, question.problem()));
    return doubts;
  }

  /** Once the income is chosen the rest often follows, so that is asked alone. */
  List<Question> questions() {
    Question income = questions.get(Role.INCOME);
    return income == null ? List.copyOf(questions.values()) : List.of(income);
  }

  private boolean isOpen(Role role, Set<Role> absent) {
    return role.alternatives().stream()
        .noneMatch(r -> columns.containsKey(r) || absent.contains(r));
  }

  private Optional<Column> income() {
    return Optional.ofNullable(columns.getOrDefault(Role.INCOME, columns.get(Role.TOTAL_INCOME)));
  }

  private void guessIncome() {
    List<Column> all = unused(Kind.INCOME);
    List<Column> best = best(all, column -> header.heading(column).rank());
    if (best.isEmpty()) {
      List<Column> likely = unused(Kind.UNKNOWN, Kind.OTHER);
      ask(
          Role.INCOME,
          "not known from the headers",
          likely.isEmpty() ? header.columnsOf(Kind.values()) : likely);
    } else {
      take(Role.INCOME, best.size() == 1 ? kinship.withRivals(best.get(0), all) : best);
    }
  }

  private void guessShare() {
    List<Column> all = unused(Kind.COUNT, Kind.SHARE);
    Optional<Column> income = income();
    List<Column> own =
        all.stream().filter(c -> income.map(i -> kinship.counts(c, i)).orElse(true)).toList();
    if (own.isEmpty() && !all.isEmpty()) {
      ask(Role.SHARE, "unclear, as no header counts the people who have that income", all);
    } else {
      take(
          Role.SHARE,
          best(
              own,
              c ->
                  100 * header.heading(c).rank()
                      + income.map(i -> kinship.closeness(c, i)).orElse(0)));
    }
  }

  private boolean isTotal(Column income) {
    Column count = columns.get(Role.SHARE);
    Heading heading = header.heading(income);
    if (count == null || heading.saysAverage()) {
      return false;
    }
    TitleUnits titles = new TitleUnits(header.titles());
    double people = sum(count, titles.of(TitleUnits.Subject.COUNTS));
    double money = sum(income, titles.of(TitleUnits.Subject.AMOUNTS));
    return people > 101
        && !header.heading(count).saysPercent()
        && (heading.saysTotal()
            || (titles.of(TitleUnits.Subject.AMOUNTS) >= 1e6 && !heading.wording().has("currency"))
            || (people >= CROWD && money >= LEAST_INCOME * people));
  }

  private void guessTax() {
    List<Column> all = unused(Kind.RATE, Kind.TAX);
    Optional<Column> income = income();
    List<Column> own =
        all.stream().filter(c -> income.map(i -> kinship.taxes(c, i)).orElse(true)).toList();
    List<Column> best =
        best(own, c -> 100 * taxRank(c) + income.map(i -> kinship.closeness(c, i)).orElse(0));
    List<Column> unknown = unused(Kind.UNKNOWN).stream().filter(c -> !c.isOfAYear()).toList();
    if (!best.isEmpty()) {
      take(isRate(best.get(0)) ? Role.RATE : Role.TAX, best);
    } else if (!all.isEmpty()) {
      ask(
          isRate(all.get(0)) ? Role.RATE : Role.TAX,
          "unclear, as the taxes are those of other people",
          all);
    } else if (!unknown.isEmpty()) {
      // Default rates would hide a column of real ones under a header that is not recognised.
      ask(Role.RATE, "not known from the headers", unknown);
    }
  }

  /** Average rates come first, then amounts on the income's basis, and marginal rates last. */
  private int taxRank(Column column) {
    Heading heading = header.heading(column);
    if (heading.is(Kind.RATE)) {
      return heading.rank() == 0 ? -10 : 20 + heading.rank();
    }
    boolean perHead = columns.containsKey(Role.INCOME);
    return 2 * heading.rank() + (heading.saysAverage() ? (perHead ? 1 : -1) : 0);
  }

  private boolean isRate(Column column) {
    return header.heading(column).is(Kind.RATE)
        || header.sample().stream()
            .anyMatch(row -> CellNumber.isPercentage(header.text(row, column)));
  }

  private void take(Role role, List<Column> found) {
    if (found.size() == 1) {
      columns.put(role, found.get(0));
    } else if (found.size() > 1) {
      ask(role, "unclear, as several headers fit", found);
    }
  }

  private void ask(Role role, String state, List<Column> candidates) {
    List<Question.Answer> answers = new ArrayList<>();
    for (Column column : candidates) {
      Heading heading = header.heading(column);
      Role meant =
          switch (role) {
            case INCOME -> heading.saysTotal() ? Role.TOTAL_INCOME : role;
            case RATE, TAX -> heading.is(Kind.UNKNOWN) || isRate(column) ? Role.RATE : Role.TAX;
            default -> role;
          };
      answers.add(header.answer(Setting.of(meant), column));
    }
    if (role != Role.INCOME) {
      answers.add(new Question.Answer(Setting.of(role), Choices.NO, "None of these"));
    }
    String from = candidates.isEmpty() ? "" : " from " + header.places().labels(candidates);
    Problem problem =
        new Problem("The " + role.label() + " column", state, "must be chosen" + from);
    questions.put(role, new Question(problem, Setting.of(role).alternatives(), answers));
  }

  private static List<Column> best(List<Column> columns, Function<Column, Integer> rank) {
    TreeMap<Integer, List<Column>> byRank =
        columns.stream().collect(Collectors.groupingBy(rank, TreeMap::new, Collectors.toList()));
    return byRank.isEmpty() ? List.of() : byRank.lastEntry().getValue();
  }

  private List<Column> unused(Kind... kinds) {
    return header.columnsOf(kinds).stream()
        .filter(column -> !columns.containsValue(column) && !header.isLabel(column))
        .toList();
  }

  private double sum(Column column, double titleScale) {
    double own = header.heading(column).wording().scale();
    return header.sample().stream()
            .mapToDouble(row -> SheetNumbers.roughly(header, row, column))
            .sum()
        * (own > 1 ? own : titleScale);
  }
}
