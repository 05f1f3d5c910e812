package org.taxlab.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.taxlab.model.InvalidInputException;

/** The one place where a user's bytes become text, in whichever encoding they were saved. */
public final class InputFile {
  public static final int MEGABYTE = 1024 * 1024;

  /** What refusals call the input as a whole. */
  public static final String FIELD = "The file";

  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SNIFFED_BYTES = 512;

  /** UTF-32LE comes first because its mark begins like that of UTF-16LE. */
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "%PDF-", "a PDF document",
          "\u0089PNG", "a picture",
          "\u00ff\u00d8\u00ff", "a picture",
          "PK\u0003\u0004", "a workbook or a zip archive",
          "\u00d0\u00cf\u0011\u00e0", "an Office file",
          "\u001f\u008b", "a compressed file (gzip) that is not yet unpacked");

  private InputFile() {}

  /** Refuses a file beyond the limit. */
  public static void checkSize(long bytes, int maxBytes) {
    if (bytes > maxBytes) {
      throw tooLarge(maxBytes);
    }
  }

  static InvalidInputException tooLarge(int maxBytes) {
    String limit = NumberText.display((double) maxBytes / MEGABYTE) + " MB";
    return new InvalidInputException(FIELD, "too large", "must be at most " + limit);
  }

  /**
   * Decodes by the byte-order mark; without one as UTF-16 if every other byte is zero, as UTF-8 if
   * that is valid, and otherwise as Windows-1252.
   *
   * @param wanted the rule to name if this is not text, such as "must be a JSON file"
   */
  public static String text(byte[] bytes, String wanted) {
    String head = head(bytes);
    NOT_TEXT.forEach(
        (magic, kind) -> {
          if (head.startsWith(magic)) {
            throw new InvalidInputException(FIELD, kind, wanted);
          }
        });
    Optional<Charset> declared = declared(head);
    String text =
        decode(bytes, declared.orElse(UTF_8))
            .or(
                () ->
                    declared.isEmpty() ? Optional.of(new String(bytes, WINDOWS)) : Optional.empty())
            .filter(decoded -> decoded.indexOf('\0') < 0)
            .orElseThrow(() -> new InvalidInputException(FIELD, "not readable text", wanted));
    return withoutMarks(text);
  }

  /** A warning if {@link #text} has to guess the encoding, which may garble names but no number. */
  public static Optional<String> encodingWarning(byte[] bytes) {
    String head = head(bytes);
    boolean guessed =
        NOT_TEXT.keySet().stream().noneMatch(head::startsWith)
            && declared(head).isEmpty()
            && decode(bytes, UTF_8).isEmpty();
    return guessed
        ? Optional.of(
            "The file is not valid UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.")
        : Optional.empty();
  }

  /** Drops byte-order marks at the start, and the end-of-file byte that DOS tools append. */
  static String withoutMarks(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    return text.substring(start, text.length() - (text.endsWith("\u001a") ? 1 : 0));
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), ISO_8859_1);
  }

  private static Optional<Charset> declared(String head) {
    return MARKED.stream()
        .filter(charset -> head.startsWith(new String("\uFEFF".getBytes(charset), ISO_8859_1)))
        .findFirst()
        .or(() -> unmarkedUtf16(head));
  }

  private static Optional<Charset> unmarkedUtf16(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) <= head.length() / 4) {
      return Optional.empty();
    }
    return Optional.of(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
  }

  private static Optional<String> decode(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
