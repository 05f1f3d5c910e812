package org.taxlab.io.table.cells;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.taxlab.io.InputFile;

/** The parts of an xlsx or ods file. Only those asked for are unpacked, and only up to a limit. */
final class ZipParts {
  static final int MAX_UNPACKED_MEGABYTES = 40;

  // It reads from memory, so there is nothing to close.
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
  private int allowance = MAX_UNPACKED_MEGABYTES * InputFile.MEGABYTE;

  ZipParts(byte[] file) throws IOException {
    zip = ZipFile.builder().setByteArray(file).get();
    Collections.list(zip.getEntries()).forEach(part -> parts.put(key(part.getName()), part));
  }

  boolean has(String name) {
    return parts.containsKey(key(name));
  }

  Xml open(String name) throws IOException, XMLStreamException {
    ZipArchiveEntry part = Objects.requireNonNull(parts.get(key(name)));
    if (part.getGeneralPurposeBit().usesEncryption()) {
      throw Workbooks.encrypted();
    }
    // Other methods could ask for any amount of memory, and no spreadsheet uses them.
    Workbooks.require(
        part.getMethod() == ZipArchiveEntry.DEFLATED || part.getMethod() == ZipArchiveEntry.STORED);
    try (InputStream in = zip.getInputStream(part)) {
      byte[] content = in.readNBytes(allowance + 1);
      allowance -= content.length;
      if (allowance < 0) {
        throw Workbooks.refusal(
            "a workbook that is too large once unpacked",
            "must unpack to at most %s MB: save the sheet you need as CSV"
                .formatted(MAX_UNPACKED_MEGABYTES));
      }
      return new Xml(content);
    }
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }
}
