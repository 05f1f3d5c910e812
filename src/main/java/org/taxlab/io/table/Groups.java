package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;

/** Finds the column that names the classes, and narrows a table of several groups down to one. */
final class Groups {
  private static final String SECTION = "section";

  private final Header header;
  private final Body body;
  private final List<Labels> labels = new ArrayList<>();
  private final Map<Labels, Breakdown> breakdowns = new HashMap<>();
  private final List<Question> questions = new ArrayList<>();
  private final Notes notes;
  private List<Integer> rows;
  private @Nullable Labels classLabels;

  Groups(Header header, Body body, Collection<Column> numeric, Notes notes) {
    this.header = header;
    this.body = body;
    this.notes = notes;
    this.rows = body.records();
    header.columns().stream()
        .filter(column -> !numeric.contains(column) && header.isLabel(column))
        .limit(24)
        .forEach(column -> labels.add(Labels.of(header, column, body.records())));
    labels.add(new Labels(null, body::section));
  }

  /** Keeps the groups that the user named, each as {@code Sex=All}. */
  void keep(List<String> chosen) {
    for (String choice : chosen) {
      String[] parts = choice.split("=", 2);
      if (parts.length < 2) {
        throw new InvalidInputException(
            Setting.GROUP.field(),
            Words.quote(choice),
            "must name a column and a value, such as Sex=All");
      }
      Labels by = named(parts[0]);
      Map<String, List<Integer>> groups = by.split(rows);
      String group =
          groups.keySet().stream()
              .filter(name -> name.equalsIgnoreCase(parts[1].strip()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          Setting.GROUP.field(),
                          Words.quote(choice),
                          "must name one of " + Notes.quoted(groups.keySet(), 20)));
      take(by, group, "as chosen");
    }
    classLabels = findClassLabels();
  }

  /** Takes the group that stands for everyone, and asks where there is none. */
  void narrow() {
    leaveOutCumulativeSections();
    for (Optional<Labels> next = nextBreakdown(); next.isPresent(); next = nextBreakdown()) {
      Labels by = next.get();
      Map<String, List<Integer>> groups = by.split(rows);
      List<String> totals = Labels.totals(groups);
      if (totals.size() == 1) {
        take(by, totals.get(0), "which stands for everyone");
      } else {
        Breakdown open = breakdown(by, null);
        breakdowns.put(by, open);
        String state =
            "split into the groups " + Notes.quoted(groups.keySet(), 12) + " by " + name(by);
        questions.add(
            Question.of(
                new Problem("The table", state, "must be narrowed to one group"), open.groups()));
        rows = groups.values().stream().max(Comparator.comparingInt(List::size)).orElseThrow();
      }
    }
  }

  List<Integer> rows() {
    return rows;
  }

  List<Question> questions() {
    return questions;
  }

  List<Breakdown> breakdowns() {
    return labels.stream().filter(breakdowns::containsKey).map(breakdowns::get).toList();
  }

  Optional<Column> classColumn() {
    return Optional.ofNullable(classLabels).map(Labels::column);
  }

  /** The records that share with these rows whatever all of them share: their year, say. */
  List<Integer> peersOf(List<Integer> some) {
    List<Labels> shared = labels.stream().filter(by -> by.split(some).size() == 1).toList();
    return body.records().stream()
        .filter(row -> shared.stream().allMatch(by -> by.of(row).equals(by.of(some.get(0)))))
        .limit(1000)
        .toList();
  }

  private void take(Labels by, String group, String why) {
    breakdowns.put(by, breakdown(by, group));
    List<Integer> others = rows.stream().filter(row -> !by.of(row).equals(group)).toList();
    rows = rows.stream().filter(row -> by.of(row).equals(group)).toList();
    List<Integer> strays =
        by.split(others).values().stream()
            .filter(one -> one.size() == 1)
            .map(one -> one.get(0))
            .filter(row -> !new Wording(by.of(row)).namesTotal())
            .limit(20)
            .toList();
    if (rows.size() > 1 && !strays.isEmpty()) {
      notes.warn(
          "Left out, each alone in its group: %s. Check the labels in %s.",
          header.places().rows(strays), name(by));
    }
    if (!others.isEmpty()) {
      notes.add(
          "Of the groups in %s, %s was taken, %s. Left out: %s.",
          name(by), Words.quote(group), why, header.places().rows(others));
    }
  }

  private Breakdown breakdown(Labels by, @Nullable String taken) {
    String reference = by.column() == null ? SECTION : reference(by.column());
    // Of years, the latest is the likeliest.
    List<String> names = new ArrayList<>(by.split(body.records()).keySet());
    if (by.column() != null && header.holdsYears(by.column())) {
      names.sort(Comparator.reverseOrder());
    }
    List<Question.Answer> groups =
        names.stream()
            .limit(Labels.MOST_GROUPS)
            .map(
                group ->
                    new Question.Answer(
                        Setting.GROUP,
                        reference + "=" + group,
                        group.isEmpty() ? "(no label)" : Words.shorten(group)))
            .toList();
    String title =
        by.column() == null
            ? "Section"
            : by.column().header().isEmpty() ? "Group" : Words.shorten(by.column().header());
    return new Breakdown(title, groups, taken == null ? null : reference + "=" + taken);
  }

  private String reference(Column column) {
    boolean handy =
        column.header().matches("\\w{1,20}") && header.find(column.header()).size() == 1;
    return handy ? column.header() : header.reference(column);
  }

  private void leaveOutCumulativeSections() {
    labels
        .get(labels.size() - 1)
        .split(rows)
        .forEach(
            (section, inside) -> {
              if (inside.size() < rows.size() && new Wording(section).has("cumulative")) {
                Set<Integer> gone = Set.copyOf(inside);
                rows = rows.stream().filter(row -> !gone.contains(row)).toList();
                notes.add(
                    "Left out as running totals: %s (%s).",
                    header.places().rows(inside), Words.quote(section));
              }
            });
  }

  /**
   * The labels that best tell apart rows of one class; years and groups with an "All" always do.
   */
  private Optional<Labels> nextBreakdown() {
    long classes = pairs(classLabels);
    return labels.stream()
        .filter(by -> !by.equals(classLabels))
        .filter(
            by -> {
              Map<String, List<Integer>> groups = by.split(rows);
              boolean repeats = groups.size() > 1 && groups.size() < rows.size() - 1;
              boolean evident =
                  by.column() != null
                      && (header.holdsYears(by.column()) || !Labels.totals(groups).isEmpty());
              return repeats && (evident || (classLabels != null && pairs(by) > classes + 1));
            })
        .max(Comparator.comparingLong(this::pairs));
  }

  private long pairs(@Nullable Labels by) {
    Labels classes = classLabels;
    return rows.stream()
        .map(row -> List.of(classes == null ? "" : classes.of(row), by == null ? "" : by.of(row)))
        .distinct()
        .count();
  }

  private @Nullable Labels findClassLabels() {
    List<Labels> varying =
        labels.stream()
            .filter(
                by ->
                    by.column() != null
                        && !header.holdsYears(by.column())
                        && by.split(rows).size() > 1)
            .toList();
    return varying.stream()
        .filter(
            by ->
                varying.size() > 1
                    || by.classLikeness(header, rows) > 0
                    || Labels.totals(by.split(rows)).isEmpty())
        .max(
            Comparator.comparingInt((Labels by) -> by.classLikeness(header, rows))
                .thenComparingInt(by -> by.split(rows).size()))
        .orElse(null);
  }

  private Labels named(String text) {
    if (text.strip().equalsIgnoreCase(SECTION) && header.find(text).isEmpty()) {
      return labels.get(labels.size() - 1);
    }
    Column column = header.column(Setting.GROUP.field(), text);
    return labels.stream()
        .filter(by -> column.equals(by.column()))
        .findFirst()
        .orElseGet(() -> Labels.of(header, column, body.records()));
  }

  private String name(Labels by) {
    return by.column() == null ? "the headings of its sections" : header.name(by.column());
  }
}
