package org.taxlab.model;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Keeps a scenario's sources true, and their sentences at the end of its description. */
final class Sources {
  private static final String BREAK = "\n\n";
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private Sources() {}

  /** The sources as they stand for these values. */
  static List<Source> settled(List<Source> sources, Scenario values) {
    Place whole = Place.of(values);
    return sources.stream().flatMap(source -> settled(source, whole)).distinct().toList();
  }

  static List<String> paragraphs(List<Source> sources) {
    List<String> paragraphs = new ArrayList<>();
    Source.Kind open = Source.Kind.OLDER;
    for (Source source : sources.stream().filter(each -> !each.text().isEmpty()).toList()) {
      boolean continues = source.kind() == open && open != Source.Kind.OLDER;
      String start =
          continues ? paragraphs.remove(paragraphs.size() - 1) + " " : source.kind().lead();
      paragraphs.add(start + source.text());
      open = source.kind();
    }
    return List.copyOf(paragraphs);
  }

  static String description(String notes, List<Source> sources) {
    String generated = String.join(BREAK, paragraphs(sources));
    return notes + (notes.isEmpty() || generated.isEmpty() ? "" : BREAK) + generated;
  }

  /** What the user wrote, even after the generated text, as in a file edited by hand. */
  static String notes(String description, List<Source> sources) {
    String generated = String.join(BREAK, paragraphs(sources));
    int at = generated.isEmpty() ? -1 : description.lastIndexOf(generated);
    if (at < 0) {
      return description;
    }
    String after = description.substring(at + generated.length());
    int end = description.startsWith(BREAK, at - BREAK.length()) ? at - BREAK.length() : at;
    return end == 0 ? after.stripLeading() : description.substring(0, end) + after;
  }

  private static Stream<Source> settled(Source source, Place whole) {
    if (source.about().isEmpty()) {
      return Stream.of(source);
    }
    long digest = 0;
    for (String path : source.about()) {
      long start = digest;
      digest = whole.find(path).map(place -> digest(start, place, source.about())).orElse(start);
    }
    String check = HexFormat.of().toHexDigits(digest);
    if (source.check().isEmpty() || source.check().equals(check)) {
      return Stream.of(
          new Source(source.kind(), source.text(), source.about(), check, source.otherwise()));
    }
    return source.otherwise().isEmpty()
        ? Stream.empty()
        : Stream.of(Source.of(source.kind(), source.otherwise(), ""));
  }

  /**
   * Files hold this digest, so it must never change. It skips words, and what a file leaves out, so
   * that a field added later does not disturb it.
   */
  private static long digest(long start, Place place, List<String> about) {
    Object value = place.value();
    boolean words = place.shape() instanceof Shape.Text;
    if (value == null || words || place.isLeftOut() || about.contains("!" + place.path())) {
      return start;
    }
    long digest = start;
    if (value instanceof Number number) {
      digest = mix(mix(digest, place.path().hashCode()), number.doubleValue());
    } else if (value instanceof Enum<?> choice) {
      digest = mix(digest, choice.name().hashCode());
    } else if (value instanceof Response curve) {
      for (Response.Point point : curve.points()) {
        digest = mix(mix(digest, point.share()), point.factor());
      }
    } else if (value instanceof Matrix table) {
      for (double[] row : table.toArray()) {
        for (double cell : row) {
          digest = mix(digest, cell);
        }
      }
    } else {
      for (Place child : place.children()) {
        digest = digest(digest, child, about);
      }
    }
    return digest;
  }

  private static long mix(long digest, double value) {
    // Adding 0.0 turns -0.0 into the 0.0 that a file gives back.
    long mixed = (digest + Double.doubleToLongBits(value + 0.0) + 1) * ODD;
    return mixed ^ (mixed >>> 32);
  }
}
