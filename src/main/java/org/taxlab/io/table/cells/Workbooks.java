package org.taxlab.io.table.cells;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.taxlab.io.InputFile;
import org.taxlab.model.InvalidInputException;

/** Opens a file of tables. Its kind is told by its content, not by its name. */
public final class Workbooks {
  public static final int MAX_BYTES = 10 * InputFile.MEGABYTE;

  static final String WANTED = "must be a table saved as CSV, TSV, xlsx, xls or ods";

  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OFFICE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

  private Workbooks() {}

  /** The visible sheets, of which there is at least one. Text gives one, with an empty name. */
  public static List<Grid> read(byte[] file) {
    return TimeLimit.within(() -> open(file));
  }

  private static List<Grid> open(byte[] file) {
    InputFile.checkSize(file.length, MAX_BYTES);
    if (!startsWith(file, ZIP) && !startsWith(file, OFFICE)) {
      return List.of(DelimitedText.read(InputFile.text(file, WANTED)));
    }
    List<Grid> sheets;
    try {
      sheets = startsWith(file, ZIP) ? unzip(new ZipParts(file)) : XlsSheets.read(file);
    } catch (InvalidInputException refusal) {
      throw refusal;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      // The libraries report a damaged file by all kinds of exception.
      throw damaged();
    }
    if (sheets.isEmpty()) {
      throw refusal("a workbook with no visible sheet", "must show the sheet that has the table");
    }
    return sheets;
  }

  private static List<Grid> unzip(ZipParts parts) throws IOException, XMLStreamException {
    if (parts.has(OdsSheets.CONTENT)) {
      return OdsSheets.read(parts);
    }
    if (parts.has("xl/workbook.bin")) {
      throw refusal("a binary workbook (xlsb)", WANTED);
    }
    return XlsxSheets.read(parts);
  }

  static InvalidInputException refusal(String what, String rule) {
    return new InvalidInputException(InputFile.FIELD, what, rule);
  }

  static InvalidInputException encrypted() {
    return refusal("protected by a password", "must be saved without one");
  }

  static void require(boolean sound) {
    if (!sound) {
      throw damaged();
    }
  }

  private static InvalidInputException damaged() {
    return refusal(
        "a damaged workbook",
        "must be whole: download it again, or open it in a spreadsheet and save it anew");
  }

  private static boolean startsWith(byte[] file, byte[] magic) {
    return file.length >= magic.length
        && Arrays.equals(file, 0, magic.length, magic, 0, magic.length);
  }
}
