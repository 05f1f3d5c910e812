package org.taxlab.api;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.taxlab.io.Words;
import org.taxlab.questions.output.Format;

/** Picks an answer's format from the {@code Accept} header. */
final class Negotiation {

  private Negotiation() {}

  /** The format that the caller likes best; among equals, the question's own. */
  static Format format(List<String> accept, Format own) {
    List<MediaType> ranges;
    try {
      ranges = MediaType.parseMediaTypes(accept);
    } catch (InvalidMediaTypeException unreadable) {
      throw refusal(accept);
    }
    if (ranges.isEmpty()) {
      return own;
    }
    return Stream.concat(Stream.of(own), Arrays.stream(Format.values()))
        .flatMap(format -> liking(format, ranges).stream())
        .filter(liked -> liked.range().getQualityValue() > 0)
        .min(
            Comparator.comparingDouble((Liking liked) -> -liked.range().getQualityValue())
                .thenComparingInt(liked -> vagueness(liked.range())))
        .orElseThrow(() -> refusal(accept))
        .format();
  }

  private record Liking(Format format, MediaType range) {}

  /** The most specific range that covers a format decides how much it is liked. */
  private static Optional<Liking> liking(Format format, List<MediaType> ranges) {
    MediaType type = MediaType.valueOf(format.mediaType());
    return ranges.stream()
        .filter(range -> range.includes(type))
        .min(Comparator.comparingInt(Negotiation::vagueness))
        .map(range -> new Liking(format, range));
  }

  private static int vagueness(MediaType range) {
    return range.isWildcardType() ? 2 : range.isWildcardSubtype() ? 1 : 0;
  }

  private static ApiProblem refusal(List<String> accept) {
    return new ApiProblem(
        HttpStatus.NOT_ACCEPTABLE,
        "Accept",
        Words.quote(String.join(", ", accept)),
        "must allow one of "
            + String.join(", ", Arrays.stream(Format.values()).map(Format::mediaType).toList()));
  }
}
