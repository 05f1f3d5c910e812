package org.taxlab.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.taxlab.io.InputFile;
import org.taxlab.model.InvalidInputException;

/**
 * Checks a workbook before the reader opens it. The reader trusts what it finds: it unpacks any
 * size, allocates a row as wide as a cell's address says, and parses numbers of any length.
 */
final class XlsxPackage {
  static final int MAX_UNPACKED_MEGABYTES = 40;

  private static final int MAX_PARTS = 5000;
  private static final int MAX_DEPTH = 100;
  private static final int LONGEST_NUMBER = 400;
  private static final Pattern ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");

  private XlsxPackage() {}

  static boolean isZip(byte[] file) {
    return file.length > 3 && file[0] == 'P' && file[1] == 'K' && file[2] == 3 && file[3] == 4;
  }

  static void check(byte[] file) {
    // The same zip library as the reader's, so that both see the same parts.
    try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      require(parts.size() <= MAX_PARTS);
      int allowance = MAX_UNPACKED_MEGABYTES * InputFile.MEGABYTE;
      for (ZipArchiveEntry part : parts) {
        require(
            part.getMethod() == ZipArchiveEntry.DEFLATED
                || part.getMethod() == ZipArchiveEntry.STORED);
        try (InputStream in = zip.getInputStream(part)) {
          byte[] content = in.readNBytes(allowance + 1);
          allowance -= content.length;
          if (allowance < 0) {
            throw new InvalidInputException(
                InputFile.FIELD,
                "a workbook that is too large once unpacked",
                "must unpack to at most %s MB: save the sheet you need as CSV"
                    .formatted(MAX_UNPACKED_MEGABYTES));
          }
          checkXml(content);
        }
      }
    } catch (IOException | RuntimeException e) {
      throw refusal(e);
    }
  }

  /** The libraries report a damaged file by all kinds of exception. */
  static InvalidInputException refusal(Exception cause) {
    return cause instanceof InvalidInputException refusal ? refusal : damaged();
  }

  static InvalidInputException damaged() {
    return new InvalidInputException(
        InputFile.FIELD, "a damaged workbook, or another kind of zip archive", TableFile.WANTED);
  }

  private static void checkXml(byte[] content) {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      checkElements(factory.createXMLStreamReader(new ByteArrayInputStream(content)));
    } catch (XMLStreamException notXml) {
      // Pictures and the like are never read, and in a broken sheet the reader stops here too.
    }
  }

  private static void checkElements(XMLStreamReader xml) throws XMLStreamException {
    int depth = 0;
    boolean inNumber = false;
    boolean textCell = false;
    int digits = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      require(event != XMLStreamConstants.DTD);
      if (event == XMLStreamConstants.START_ELEMENT) {
        require(++depth <= MAX_DEPTH);
        if (xml.getLocalName().equals("c")) {
          String address = xml.getAttributeValue(null, "r");
          require(address == null || ADDRESS.matcher(address).matches());
          textCell = "str".equals(xml.getAttributeValue(null, "t"));
          digits = 0;
        }
        inNumber |= xml.getLocalName().equals("v") && !textCell;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        if (xml.getLocalName().equals("v")) {
          inNumber = false;
          digits = 0;
        }
      } else if (inNumber && xml.hasText()) {
        digits += xml.getText().length();
        require(digits <= LONGEST_NUMBER);
      }
    }
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw damaged();
    }
  }
}
