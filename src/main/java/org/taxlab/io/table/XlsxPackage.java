package org.taxlab.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.taxlab.io.InputFile;
import org.taxlab.model.InvalidInputException;

/** Checks a workbook before the reader opens it, as the reader would unpack any size. */
final class XlsxPackage {
  static final int MAX_UNPACKED_MEGABYTES = 40;

  private static final int MAX_PARTS = 5000;

  private XlsxPackage() {}

  static boolean isZip(byte[] file) {
    return file.length > 3 && file[0] == 'P' && file[1] == 'K' && file[2] == 3 && file[3] == 4;
  }

  static void check(byte[] file) {
    // The same zip library as the reader's, so that both see the same parts.
    try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      require(parts.size() <= MAX_PARTS);
      XlsxXml xml = new XlsxXml();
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
          xml.checkPart(content);
        }
      }
      xml.checkSharedTexts();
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

  static void require(boolean sound) {
    if (!sound) {
      throw damaged();
    }
  }
}
