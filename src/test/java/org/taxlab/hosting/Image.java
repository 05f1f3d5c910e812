package org.taxlab.hosting;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the Dockerfile says, for trying it where there is no Docker. */
final class Image {
  private Image() {}

  /** Java's options as they take effect in a container of this size, such as "512m". */
  static List<String> javaOptions(String memory) {
    return Stream.concat(
            Stream.of("-XX:MaxRAM=" + memory),
            Stream.of(find("JDK_JAVA_OPTIONS=\"(.*)\"").split(" ")))
        .toList();
  }

  static String mallocArenas() {
    return find("MALLOC_ARENA_MAX=(\\d+)");
  }

  static String healthCheck() {
    return find("CMD (curl .*)");
  }

  private static String find(String pattern) {
    try {
      Matcher found = Pattern.compile(pattern).matcher(Files.readString(Path.of("Dockerfile")));
      if (!found.find()) {
        throw new IllegalStateException("The Dockerfile has no " + pattern);
      }
      return found.group(1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
