package org.taxlab.io.table;

import java.io.ByteArrayInputStream;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Looks through a workbook's XML for what the reader would take on trust. It allocates a row as
 * wide as a cell's address says, parses numbers of any length, and makes up shared texts until it
 * has as many as a cell's index asks for.
 */
final class XlsxXml {
  private static final int MAX_DEPTH = 100;
  private static final int LONGEST_NUMBER = 400;
  private static final Pattern ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");

  private final XMLInputFactory factory = XMLInputFactory.newFactory();
  private long sharedTexts;
  private long lastSharedTextUsed = -1;

  XlsxXml() {
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
  }

  void checkPart(byte[] content) {
    try {
      checkElements(factory.createXMLStreamReader(new ByteArrayInputStream(content)));
    } catch (XMLStreamException notXml) {
      // Pictures and the like are never read, and in a broken sheet the reader stops here too.
    }
  }

  /** To be called after all parts. */
  void checkSharedTexts() {
    XlsxPackage.require(lastSharedTextUsed < sharedTexts);
  }

  private void checkElements(XMLStreamReader xml) throws XMLStreamException {
    int depth = 0;
    String cellType = "str";
    StringBuilder value = null;
    while (xml.hasNext()) {
      int event = xml.next();
      XlsxPackage.require(event != XMLStreamConstants.DTD);
      if (event == XMLStreamConstants.START_ELEMENT) {
        XlsxPackage.require(++depth <= MAX_DEPTH && value == null);
        switch (xml.getLocalName()) {
          case "si" -> sharedTexts++;
          case "c" -> cellType = checkCell(xml);
          case "v" -> value = cellType.equals("str") ? null : new StringBuilder();
          default -> {}
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        if (value != null && cellType.equals("s") && !value.isEmpty()) {
          lastSharedTextUsed =
              Math.max(lastSharedTextUsed, Long.parseLong(value.toString().strip()));
        }
        value = null;
      } else if (value != null && xml.hasText()) {
        XlsxPackage.require(event != XMLStreamConstants.COMMENT);
        XlsxPackage.require(value.append(xml.getText()).length() <= LONGEST_NUMBER);
      }
    }
  }

  /** Returns the cell's type. */
  private static String checkCell(XMLStreamReader xml) {
    String address = xml.getAttributeValue(null, "r");
    XlsxPackage.require(address == null || ADDRESS.matcher(address).matches());
    return String.valueOf(xml.getAttributeValue(null, "t"));
  }
}
