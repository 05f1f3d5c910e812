package org.taxlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Writes a workbook without the time of writing, which the library puts into each one and has no
 * switch for. Equal content then gives equal bytes.
 */
final class Undated {
  private static final String PROPERTIES = "docProps/core.xml";
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 12, 0);

  /** Writes a whole workbook. */
  interface Source {
    void writeTo(OutputStream out) throws IOException;
  }

  private Undated() {}

  /** Goes through a temporary file, since a workbook can be larger than the heap. */
  static void write(Source source, OutputStream out) throws IOException {
    try (SeekableByteChannel file =
        Files.newByteChannel(
            Files.createTempFile("taxlab", ".xlsx"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      OutputStream first = new BufferedOutputStream(Channels.newOutputStream(file));
      source.writeTo(first);
      first.flush();
      try (ZipFile dated = ZipFile.builder().setSeekableByteChannel(file).get()) {
        ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out);
        for (ZipArchiveEntry entry : Collections.list(dated.getEntries())) {
          copy(dated, entry, zip);
        }
        zip.finish();
      }
    }
  }

  private static void copy(ZipFile dated, ZipArchiveEntry entry, ZipArchiveOutputStream zip)
      throws IOException {
    ZipArchiveEntry copy = new ZipArchiveEntry(entry.getName());
    // A zip file holds local times, so this is the same in every zone.
    copy.setTime(ENTRY_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    if (entry.getName().equals(PROPERTIES)) {
      try (InputStream in = dated.getInputStream(entry)) {
        String xml = new String(in.readAllBytes(), UTF_8);
        zip.putArchiveEntry(copy);
        zip.write(xml.replaceAll("<dcterms:created.*</dcterms:created>", "").getBytes(UTF_8));
        zip.closeArchiveEntry();
      }
    } else {
      copy.setMethod(entry.getMethod());
      copy.setCrc(entry.getCrc());
      copy.setSize(entry.getSize());
      copy.setCompressedSize(entry.getCompressedSize());
      zip.addRawArchiveEntry(copy, dated.getRawInputStream(entry));
    }
  }
}
