package org.taxlab.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.taxlab.io.Words;
import org.taxlab.model.Economy;
import org.taxlab.model.InvalidInputException;

/** Row numbers written as {@code 4,5,7-9}. */
public final class RowList {
  private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,6})(?:-([1-9]\\d{0,6}))?");

  /** Leaves room for an empty row between each two classes, and more. */
  private static final int MOST_ROWS = 10 * Economy.MAX_CLASSES;

  private RowList() {}

  /** The rows in ascending order, each once. */
  public static List<Integer> parse(String field, String text) {
    Set<Integer> rows = new TreeSet<>();
    String tight = text.strip().replaceAll("\\s++", " ").replaceAll(" ?[-–] ?", "-");
    for (String part : tight.split(" ?[,;] ?| ", -1)) {
      Matcher range = RANGE.matcher(part);
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
      if (first == 0 || last < first) {
        throw new InvalidInputException(
            field, Words.quote(text), "must list rows, counted from 1, such as 4,5,7-9");
      }
      IntStream.rangeClosed(first, last).limit(MOST_ROWS + 1).forEach(rows::add);
      if (rows.size() > MOST_ROWS) {
        throw new InvalidInputException(
            field, Words.quote(text), "must pick at most " + Economy.MAX_CLASSES + " classes");
      }
    }
    return List.copyOf(rows);
  }

  public static String format(Collection<Integer> rows) {
    List<Integer> sorted = List.copyOf(new TreeSet<>(rows));
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (start < sorted.size()) {
      int end = start;
      while (end + 1 < sorted.size() && sorted.get(end + 1) == sorted.get(end) + 1) {
        end++;
      }
      parts.add(sorted.get(start) + (end > start ? "-" + sorted.get(end) : ""));
      start = end + 1;
    }
    return String.join(", ", parts);
  }
}
