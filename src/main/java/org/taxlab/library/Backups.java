package org.taxlab.library;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A folder of backups of the embedded database, named by their time. Other files are left alone.
 */
record Backups(EmbeddedFile file, Path folder, Duration every, int kept) {

  private static final DateTimeFormatter NAME =
      DateTimeFormatter.ofPattern("'library-'yyyyMMdd'T'HHmmss'Z.zip'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);
  private static final Pattern OURS = Pattern.compile("library-\\d{8}T\\d{6}Z\\.zip");

  /** Makes a backup unless there is a recent one, so that restarts push out no older ones. */
  Optional<Path> makeIfDue(Instant now) throws IOException {
    Files.createDirectories(folder);
    Path made = folder.resolve(NAME.format(now));
    Path due = folder.resolve(NAME.format(now.minus(every)));
    if (upTo(made).stream().anyMatch(backup -> backup.compareTo(due) > 0)) {
      return Optional.empty();
    }
    // Only a whole backup gets a backup's name.
    Path partial = folder.resolve("library.partial");
    try {
      file.backUp(partial);
      try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(partial, made, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
    for (Path old : upTo(made).stream().skip(kept).toList()) {
      Files.delete(old);
    }
    return Optional.of(made);
  }

  /** Newest first. One from the future, made under a wrong clock, must not hold up the others. */
  private List<Path> upTo(Path latest) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(path -> OURS.matcher(path.getFileName().toString()).matches())
          .filter(path -> path.compareTo(latest) <= 0)
          .sorted(Comparator.reverseOrder())
          .toList();
    }
  }
}
