package org.taxlab.io.table.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/**
 * Reads an OpenDocument spreadsheet. The format pads sheets with empty cells "repeated" a million
 * times; libraries that build a model of the document expand those, so this streams the XML.
 */
final class OdsSheets {
  static final String CONTENT = "content.xml";

  /** A cell that fills some columns from this one on, and may be merged with more. */
  private record Run(int column, int repeats, int span, Value value) {}

  private final Xml xml;
  private final GridBuilder.Usage usage = new GridBuilder.Usage();

  private OdsSheets(Xml xml) {
    this.xml = xml;
  }

  static List<Grid> read(ZipParts parts) throws IOException, XMLStreamException {
    String manifest = "META-INF/manifest.xml";
    Xml entries = parts.has(manifest) ? parts.open(manifest) : null;
    while (entries != null && entries.next()) {
      if (entries.name().equals("encryption-data")) {
        throw Workbooks.encrypted();
      }
    }
    return new OdsSheets(parts.open(CONTENT)).sheets();
  }

  private List<Grid> sheets() throws XMLStreamException {
    List<Grid> sheets = new ArrayList<>();
    Set<String> hidingStyles = new HashSet<>();
    String style = "";
    boolean spreadsheet = false;
    while (xml.next()) {
      switch (xml.name()) {
        case "style" -> style = xml.attribute("name");
        case "table-properties" -> {
          if (xml.attribute("display").equals("false")) {
            hidingStyles.add(style);
          }
        }
        case "spreadsheet" -> spreadsheet = true;
        case "table" -> {
          if (!hidingStyles.contains(xml.attribute("style-name"))) {
            String name = xml.attribute("name");
            sheets.add(cells().build(name, Grid.Origin.WORKBOOK));
          }
        }
        default -> {}
      }
    }
    if (!spreadsheet) {
      throw Workbooks.refusal(
          "a document, not a spreadsheet", Workbooks.WANTED + ": copy the table out");
    }
    return sheets;
  }

  private GridBuilder cells() throws XMLStreamException {
    GridBuilder cells = new GridBuilder(usage);
    int row = 1;
    int column = 0;
    for (int table = xml.depth(); xml.nextWithin(table); ) {
      if (xml.name().equals("table-column")) {
        int next = Math.addExact(column, count("number-columns-repeated"));
        if (isHidden()) {
          cells.hideColumns(column, next - 1);
        }
        column = next;
      } else if (xml.name().equals("table-row")) {
        int next = Math.addExact(row, count("number-rows-repeated"));
        boolean hidden = isHidden();
        List<Run> runs = runs();
        for (; row < next && !runs.isEmpty(); row++) {
          put(runs, row, cells);
          if (hidden) {
            cells.hideRow(row);
          }
        }
        row = next;
      }
    }
    return cells;
  }

  private static void put(List<Run> runs, int row, GridBuilder cells) {
    for (Run run : runs) {
      for (int i = 0; i < run.repeats(); i++) {
        cells.put(row, run.column() + i, run.value());
      }
      cells.merge(row, run.column(), run.column() + run.span() - 1);
    }
  }

  /** The current row's cells that hold anything. */
  private List<Run> runs() throws XMLStreamException {
    List<Run> runs = new ArrayList<>();
    int column = 0;
    for (int row = xml.depth(); xml.nextWithin(row); ) {
      int repeats = count("number-columns-repeated");
      int span = count("number-columns-spanned");
      Value value = value();
      if (!value.text().isEmpty()) {
        runs.add(new Run(column, repeats, span, value));
      }
      column = Math.addExact(column, repeats);
    }
    return runs;
  }

  private Value value() throws XMLStreamException {
    String type = xml.attribute("value-type");
    String stored = xml.attribute("value");
    String date = xml.attribute("date-value");
    String string = xml.attribute("string-value");
    boolean formula = !xml.attribute("formula").isEmpty();
    String shown = shownText();
    // A formula that failed is stored as 0, and shown as #DIV/0! or Err:502.
    if (formula && (shown.startsWith("#") || shown.startsWith("Err:"))) {
      return Value.text(shown);
    }
    if (!stored.isEmpty() && type.matches("float|currency|percentage")) {
      return Value.number(stored, type.equals("percentage") ? "0%" : "", false)
          .fromFormula(formula);
    }
    if (formula && shown.isEmpty() && !type.equals("string")) {
      return Value.UNCOMPUTED;
    }
    return type.equals("date") ? Value.date(date) : Value.text(shown.isEmpty() ? string : shown);
  }

  /** The cell's paragraphs, without its comments and drawings. */
  private String shownText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      if (xml.name().equals("p")) {
        for (int paragraph = xml.depth(); xml.nextWithin(paragraph, text); ) {
          text.append(xml.name().matches("s|tab|line-break") ? " " : "");
        }
        text.append('\n');
      } else {
        xml.text();
      }
    }
    return text.toString().strip();
  }

  private boolean isHidden() {
    return xml.attribute("visibility").matches("collapse|filter");
  }

  private int count(String attribute) {
    int count = xml.number(attribute, 1);
    Workbooks.require(count > 0);
    return count;
  }
}
