package org.taxlab.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** A jar in memory. The JDK can look an entry up only in a jar that is a file of its own. */
final class MappedJar {
  private final ByteBuffer zip;

  /** Where the central directory describes each entry. */
  private final Map<String, Integer> entries = new LinkedHashMap<>();

  MappedJar(ByteBuffer bytes) {
    zip = bytes.order(ByteOrder.LITTLE_ENDIAN);
    int end = zip.limit() - ZipEntry.ENDHDR;
    while (zip.getInt(end) != ZipEntry.ENDSIG) {
      end--;
    }
    byte[] directory = new byte[zip.getInt(end + ZipEntry.ENDSIZ)];
    int start = zip.getInt(end + ZipEntry.ENDOFF);
    zip.get(start, directory);
    for (int at = 0; at < directory.length; ) {
      int nameLength = twoBytes(directory, at + ZipEntry.CENNAM);
      entries.put(new String(directory, at + ZipEntry.CENHDR, nameLength, UTF_8), start + at);
      at +=
          ZipEntry.CENHDR
              + nameLength
              + twoBytes(directory, at + ZipEntry.CENEXT)
              + twoBytes(directory, at + ZipEntry.CENCOM);
    }
  }

  Set<String> names() {
    return entries.keySet();
  }

  /** An entry that is not compressed, such as a library, is not copied. */
  @Nullable ByteBuffer read(String name) {
    Integer entry = entries.get(name);
    if (entry == null) {
      return null;
    }
    int header = zip.getInt(entry + ZipEntry.CENOFF);
    int data =
        header
            + ZipEntry.LOCHDR
            + zip.getChar(header + ZipEntry.LOCNAM)
            + zip.getChar(header + ZipEntry.LOCEXT);
    ByteBuffer stored = zip.slice(data, zip.getInt(entry + ZipEntry.CENSIZ));
    if (zip.getChar(entry + ZipEntry.CENHOW) == ZipEntry.STORED) {
      return stored;
    }
    byte[] plain = new byte[zip.getInt(entry + ZipEntry.CENLEN)];
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(stored);
      return ByteBuffer.wrap(plain, 0, inflater.inflate(plain));
    } catch (DataFormatException e) {
      throw new IllegalStateException("The jar is damaged at ".concat(name), e);
    } finally {
      inflater.end();
    }
  }

  private static int twoBytes(byte[] bytes, int at) {
    return (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8;
  }
}
