package org.taxlab.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.taxlab.model.Internal;

/** Names for downloads, safe in an HTTP header and on every file system. */
public final class FileNames {
  private static final int LONGEST = 80;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern UNSAFE = Pattern.compile("[^a-z0-9]+");
  private static final Pattern OUTER_DASHES = Pattern.compile("^-|-$");
  private static final Pattern WINDOWS_DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d");

  private FileNames() {}

  /** A name for what was read from this file: {@code data/incomes.csv} gives "incomes". */
  public static String title(String path) {
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    String stem = file.contains(".") ? file.substring(0, file.lastIndexOf('.')) : file;
    return stem.isBlank() ? "Imported table" : stem;
  }

  /** As {@link #of(String, String)}, with a suffix that a long title cannot push out. */
  @Internal
  public static String of(String title, String suffix, String extension) {
    String stem = of(title, "");
    int room = Math.min(stem.length(), LONGEST - suffix.length() - 1);
    return of(stem.substring(0, room) + " " + suffix, extension);
  }

  /** Turns "Café: 10% audits" and "csv" into {@code cafe-10-audits.csv}. */
  public static String of(String title, String extension) {
    String letters =
        ACCENTS.matcher(Normalizer.normalize(title, Normalizer.Form.NFKD)).replaceAll("");
    String dashed = UNSAFE.matcher(letters.toLowerCase(Locale.ROOT)).replaceAll("-");
    String stem =
        OUTER_DASHES
            .matcher(dashed.substring(0, Math.min(dashed.length(), LONGEST)))
            .replaceAll("");
    if (stem.isEmpty()) {
      return "taxlab." + extension;
    }
    return (WINDOWS_DEVICE.matcher(stem).matches() ? "taxlab-" : "") + stem + "." + extension;
  }
}
