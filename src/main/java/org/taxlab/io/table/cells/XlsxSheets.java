package org.taxlab.io.table.cells;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * Reads xlsx, strict or not. Formulas give their stored value. It streams the XML itself because
 * the light libraries refuse strict files and tell nothing of merged cells or hidden columns.
 */
final class XlsxSheets {
  private static final Pattern ADDRESS = Pattern.compile("([A-Za-z]{1,3})(\\d{1,7})");
  private static final Pattern ESCAPE = Pattern.compile("_x00[01][0-9A-Fa-f]_");

  /** A link from one part to another. */
  private record Link(String id, String type, String part) {}

  private final ZipParts parts;
  private final List<String> sharedTexts = new ArrayList<>();
  private final List<String> formatsByStyle = new ArrayList<>();
  private final GridBuilder.Usage usage = new GridBuilder.Usage();

  private boolean from1904;

  private XlsxSheets(ZipParts parts) {
    this.parts = parts;
  }

  static List<Grid> read(ZipParts parts) throws IOException, XMLStreamException {
    XlsxSheets reader = new XlsxSheets(parts);
    String workbook = reader.part(reader.links(""), "officeDocument").orElse("xl/workbook.xml");
    Xml xml = parts.has(workbook) ? parts.open(workbook) : null;
    if (xml == null || !xml.next() || !xml.name().equals("workbook")) {
      throw Workbooks.refusal(
          "a zip archive or a document, not a workbook",
          Workbooks.WANTED + ": unpack it, or copy the table out");
    }
    return reader.sheets(xml, reader.links(workbook));
  }

  private List<Grid> sheets(Xml workbook, List<Link> links) throws IOException, XMLStreamException {
    Optional<String> texts = part(links, "sharedStrings");
    if (texts.isPresent()) {
      readSharedTexts(parts.open(texts.get()));
    }
    Optional<String> styles = part(links, "styles");
    if (styles.isPresent()) {
      readFormats(parts.open(styles.get()));
    }
    Map<String, String> byId = new HashMap<>();
    links.forEach(link -> byId.put(link.id(), link.part()));
    List<Grid> sheets = new ArrayList<>();
    while (workbook.next()) {
      from1904 |= workbook.name().equals("workbookPr") && workbook.isSet("date1904");
      if (workbook.name().equals("sheet") && workbook.attribute("state").matches("|visible")) {
        Xml sheet = parts.open(Objects.requireNonNull(byId.get(workbook.attribute("id"))));
        sheets.add(cells(sheet).build(workbook.attribute("name"), Grid.Origin.WORKBOOK));
      }
    }
    return sheets;
  }

  private List<Link> links(String source) throws IOException, XMLStreamException {
    String name = source.replaceFirst("[^/]*$", "_rels/$0.rels");
    List<Link> links = new ArrayList<>();
    Xml xml = parts.has(name) ? parts.open(name) : null;
    while (xml != null && xml.next()) {
      String target = xml.attribute("Target").replace('\\', '/').replace(" ", "%20");
      if (!target.isEmpty() && !xml.attribute("TargetMode").equals("External")) {
        String part = URI.create("/" + source).resolve(target).getPath().substring(1);
        links.add(new Link(xml.attribute("Id"), xml.attribute("Type"), part));
      }
    }
    return links;
  }

  private Optional<String> part(List<Link> links, String type) {
    return links.stream()
        .filter(link -> link.type().endsWith("/" + type) && parts.has(link.part()))
        .map(Link::part)
        .findFirst();
  }

  private void readSharedTexts(Xml xml) throws XMLStreamException {
    while (xml.next()) {
      if (xml.name().equals("si")) {
        sharedTexts.add(richText(xml));
        if (sharedTexts.size() > GridBuilder.MAX_CELLS) {
          throw GridBuilder.tooManyCells();
        }
      }
    }
  }

  private void readFormats(Xml xml) throws XMLStreamException {
    Map<Integer, String> own = new HashMap<>();
    while (xml.next()) {
      if (xml.name().equals("numFmt")) {
        own.put(xml.number("numFmtId", 0), xml.attribute("formatCode"));
      } else if (xml.name().equals("cellXfs")) {
        for (int list = xml.depth(); xml.nextWithin(list); ) {
          if (xml.name().equals("xf")) {
            int id = xml.number("numFmtId", 0);
            formatsByStyle.add(own.getOrDefault(id, Value.builtInFormat(id)));
          }
        }
      }
    }
  }

  private GridBuilder cells(Xml xml) throws XMLStreamException {
    GridBuilder cells = new GridBuilder(usage);
    int row = 0;
    int column = -1;
    while (xml.next()) {
      switch (xml.name()) {
        case "row" -> {
          row = xml.number("r", row + 1);
          column = -1;
          if (xml.isSet("hidden")) {
            cells.hideRow(row);
          }
        }
        case "c" -> {
          String address = xml.attribute("r");
          column = address.isEmpty() ? column + 1 : Grid.column(address(address).group(1));
          cells.put(row, column, value(xml));
        }
        case "col" -> {
          if (xml.isSet("hidden")) {
            cells.hideColumns(xml.number("min", 0) - 1, xml.number("max", 0) - 1);
          }
        }
        case "mergeCell" -> merge(xml.attribute("ref").split(":", -1), cells);
        default -> {}
      }
    }
    return cells;
  }

  private Value value(Xml xml) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String stored = "";
    boolean formula = false;
    for (int cell = xml.depth(); xml.nextWithin(cell); ) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> stored = xml.text().strip();
        case "is" -> stored = richText(xml);
        default -> {}
      }
    }
    if (stored.isEmpty()) {
      return formula && !type.equals("str") ? Value.UNCOMPUTED : Value.text("");
    }
    return switch (type) {
      case "s" -> Value.text(sharedTexts.get(Integer.parseInt(stored)));
      case "b" -> Value.text(stored.equals("0") ? "FALSE" : "TRUE");
      case "d" -> Value.date(stored);
      case "", "n" ->
          Value.number(
                  stored, style < formatsByStyle.size() ? formatsByStyle.get(style) : "", from1904)
              .fromFormula(formula);
      default -> Value.text(stored);
    };
  }

  /** Joins the runs. A raised footnote mark is put in brackets, so that it joins no number. */
  private static String richText(Xml xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean raised = false;
    for (int element = xml.depth(); xml.nextWithin(element); ) {
      switch (xml.name()) {
        case "r" -> raised = false;
        case "vertAlign" -> raised = xml.attribute("val").equals("superscript");
        case "t" -> text.append(raised ? Value.footnote(xml.text()) : xml.text());
        case "rPh" -> xml.text();
        default -> {}
      }
    }
    return ESCAPE.matcher(text).replaceAll(" ");
  }

  private static void merge(String[] corners, GridBuilder cells) {
    MatchResult first = address(corners[0]);
    MatchResult last = address(corners[corners.length - 1]);
    cells.merge(
        Integer.parseInt(first.group(2)), Grid.column(first.group(1)), Grid.column(last.group(1)));
  }

  private static MatchResult address(String text) {
    Matcher address = ADDRESS.matcher(text.replace("$", ""));
    Workbooks.require(address.matches());
    return address;
  }
}
