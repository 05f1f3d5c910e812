package org.taxlab.io.history;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.DecimalMark;
import org.taxlab.io.table.cells.CellNumber;

/** Reads the cells of one line as shares, whether they are written as 0.075, 7.5 or 7,5%. */
final class Shares {
  private static final Pattern PERCENT = Pattern.compile("(?iu)%|per ?cent|pct|prozent|pour ?cent");
  private static final Pattern MONEY =
      Pattern.compile("(?iu)\\p{Sc}|illion|\\b(?:bn|mn|usd|eur|gbp|thousands?)\\b");

  private final Line line;
  private final List<Integer> cells;
  private final DecimalMark mark;
  private final boolean percent;

  /** The unit is null to tell it from the cells, their heading or else the table's title. */
  Shares(
      Line line,
      List<Integer> cells,
      String heading,
      String title,
      HistoryTable.@Nullable Unit unit) {
    this.line = line;
    this.cells = cells;
    mark = mark();
    percent = unit == null ? isPercent(heading, title) : unit == HistoryTable.Unit.PERCENT;
  }

  boolean arePercentages() {
    return percent || cells.stream().allMatch(this::hasSign);
  }

  double at(int cell) {
    double share =
        percent && !hasSign(cell)
            ? BigDecimal.valueOf(number(cell)).movePointLeft(2).doubleValue()
            : number(cell);
    if (share < 0 || share > 1) {
      throw line.refusal(
          cell, arePercentages() ? "must be from 0 to 100%" : "must be a share from 0 to 1");
    }
    return share;
  }

  private DecimalMark mark() {
    Set<DecimalMark> marks = EnumSet.allOf(DecimalMark.class);
    for (int cell : cells) {
      String text = line.text(cell);
      marks.retainAll(CellNumber.possibleMarks(text));
      if (marks.isEmpty() || MONEY.matcher(text).find()) {
        throw line.refusal(
            cell, "must be a share or a percentage, with one decimal mark throughout, or be empty");
      }
    }
    for (int cell : cells) {
      if (marks.size() > 1 && line.text(cell).contains(",")) {
        throw line.refusal(cell, "could be a decimal or thousands: write it with a decimal point");
      }
    }
    return marks.contains(DecimalMark.POINT) ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  private boolean isPercent(String heading, String title) {
    List<Integer> bare = cells.stream().filter(cell -> !hasSign(cell)).toList();
    if (bare.isEmpty()) {
      return true;
    }
    String words =
        PERCENT.matcher(heading).find() || MONEY.matcher(heading).find() ? heading : title;
    boolean said = bare.size() < cells.size() || PERCENT.matcher(words).find();
    boolean large = bare.stream().anyMatch(cell -> number(cell) > 1);
    if (!said && MONEY.matcher(words).find()) {
      throw line.refusal(
          bare.get(0),
          "looks like money, and must be a share of the tax due. If it is one, choose the unit");
    }
    if (said && !large) {
      throw line.refusal(bare.get(0), "could be a share of 1 or a percentage: choose the unit");
    }
    if (!said
        && large
        && 2 * bare.stream().filter(cell -> number(cell) > 1).count() <= bare.size()) {
      throw line.refusal(
          bare.stream().filter(cell -> number(cell) > 1).findFirst().orElseThrow(),
          "stands among shares of 1, and must be one too. If all are percentages, choose the unit");
    }
    return large;
  }

  private boolean hasSign(int cell) {
    return CellNumber.isPercentage(line.text(cell));
  }

  private double number(int cell) {
    return CellNumber.read(line.text(cell), mark).orElseThrow();
  }
}
