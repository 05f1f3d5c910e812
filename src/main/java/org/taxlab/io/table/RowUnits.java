package org.taxlab.io.table;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.taxlab.io.Words;

/** Reads the columns in which a long table gives each row's unit, multiplier and status. */
final class RowUnits {
  private static final Pattern MULTIPLIER =
      Pattern.compile(
          "(?:(?:unit )?mult(?:iplier)?|power ?code|scalar|scale|scaling|magnitude|facteur scalaire)(?: factor| code| label)?");
  private static final Pattern MEASURE =
      Pattern.compile(
          "(?:units?|uom|einheit|unite|unidad|currency)(?: of| de)?(?: measure\\w*| mesure| medida)?(?: code| label)?");

  /** Status alone describes a figure, but marital status describes people. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?:(?:obs|conf)\\w* )?status|.*\\b(?:flags?|(?:foot)?notes?)\\b.*|decimals|symbol|terminated|vector|coordinate|(?:uom|scalar) id");

  /** What a row's figure is measured in, such as dollars, and what it is to be multiplied by. */
  record Stated(String measure, double scale) {}

  private final Header header;
  private final List<Column> multipliers;
  private final List<Column> columns;
  private final List<Column> remarks;
  private final Map<List<String>, Stated> known = new HashMap<>();

  /** Takes those of the candidates whose headers speak of a unit. */
  RowUnits(Header header, List<Column> candidates) {
    this.header = header;
    this.multipliers = candidates.stream().filter(c -> is(MULTIPLIER, c)).toList();
    this.remarks = candidates.stream().filter(c -> is(REMARK, c)).toList();
    this.columns =
        candidates.stream()
            .filter(c -> !remarks.contains(c))
            .filter(c -> describesFigure(c) || header.heading(c).wording().has("unit currency"))
            .toList();
  }

  /** Whether the column tells of a row's figure, and not of whom the figure is about. */
  static boolean describesFigure(Column column) {
    return is(MULTIPLIER, column) || is(MEASURE, column) || is(REMARK, column);
  }

  /** Warns of a multiplier in a table whose rows hold several figures, any of which it may mean. */
  static Header unapplied(Header plain, Notes notes) {
    for (Column column : plain.columns()) {
      if (is(MULTIPLIER, column) || is(MEASURE, column)) {
        RowUnits units = new RowUnits(plain, List.of(column));
        if (plain.sample().stream().anyMatch(row -> units.of(row).scale() != 1)) {
          notes.warn(
              "The unit in %s was not applied. Choose it for the figures that it is meant for.",
              plain.name(column));
        }
      }
    }
    return plain;
  }

  Stated of(int row) {
    return known.computeIfAbsent(
        columns.stream().map(column -> header.text(row, column)).toList(), this::read);
  }

  void explain(Notes notes) {
    if (!columns.isEmpty()) {
      notes.add(
          "Each figure is in the unit that its row gives in %s.", header.places().labels(columns));
    }
    if (!remarks.isEmpty()) {
      notes.add("Passed over as remarks on the figures: %s.", header.places().labels(remarks));
    }
  }

  private Stated read(List<String> cells) {
    Set<String> words = new LinkedHashSet<>();
    double scale = 1;
    for (int i = 0; i < cells.size(); i++) {
      // Eurostat's codes: THS_PER is thousands of persons, and PC is percent.
      String text =
          Words.shorten(cells.get(i))
              .replaceFirst("_PER$", " persons")
              .replaceFirst("^PC(?=_|$)", "%");
      boolean multiplier = multipliers.contains(columns.get(i));
      double own = multiplier ? multiplier(text) : new Wording(text).scale();
      // A code and its label may both be there, and say the same.
      scale = scale == 1 ? own : scale;
      if (!multiplier) {
        Stream.of(text.split("[\\s_]+"))
            .filter(
                word -> !word.matches("(?i)|units?|of|in|\\d+") && new Wording(word).scale() == 1)
            .forEach(words::add);
      }
    }
    return new Stated(String.join(" ", words), scale);
  }

  /** SDMX gives a power of ten, and others the factor itself or its name. */
  private static double multiplier(String text) {
    if (text.matches("10{2,12}")) {
      return Double.parseDouble(text);
    }
    if (text.matches("-?\\d|1[0-5]")) {
      return Double.parseDouble("1e" + text);
    }
    Wording words = new Wording(text);
    return words.scale() * (words.has("hundreds") ? 100 : words.has("tens") ? 10 : 1);
  }

  private static boolean is(Pattern kind, Column column) {
    return kind.matcher(Wording.plain(column.header())).matches();
  }
}
