package org.taxlab.questions.output.svg;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.taxlab.ui.charts.Colour;

/** The light values of {@code frontend/src/styles/palette.css}; a test holds the two together. */
final class Palette {
  static final Map<String, Integer> NAMED =
      Map.ofEntries(
          Map.entry("paper", 0xffffff),
          Map.entry("ink", 0x1c2733),
          Map.entry("muted", 0x55616e),
          Map.entry("axis", 0xaeb4ba),
          Map.entry("grid", 0xebe9e4),
          Map.entry("path", 0x7d8893),
          Map.entry("reference", 0xb39877),
          Map.entry("equilibrium", 0xc43c00),
          Map.entry("reform", 0x7b4fa8),
          Map.entry("audit", 0x008a66),
          Map.entry("imitation", 0xdd9200),
          Map.entry("evasion", 0x5c2a00),
          Map.entry("first", 0x9ccbea),
          Map.entry("last", 0x062f5c),
          Map.entry("variant-0", 0x0072b2),
          Map.entry("variant-1", 0xd1669f),
          Map.entry("variant-2", 0x6b4a12),
          Map.entry("variant-3", 0x56b4e9),
          Map.entry("variant-4", 0x332288),
          Map.entry("variant-5", 0xb0a820));

  private static final List<Integer> VIRIDIS =
      List.of(0x440154, 0x414487, 0x2a788e, 0x22a884, 0x7ad151, 0xfde725);

  private Palette() {}

  static String named(String name) {
    return of(new Colour(name, name, 0));
  }

  static String of(Colour colour) {
    return mix(
        requireNonNull(NAMED.get(colour.from()), colour.from()),
        requireNonNull(NAMED.get(colour.to()), colour.to()),
        colour.mix());
  }

  /** A heat map's colour, from 0 for the least value to 1 for the greatest. */
  static String heat(double fraction) {
    double place = Math.max(0, Math.min(1, fraction)) * (VIRIDIS.size() - 1);
    int below = Math.min((int) place, VIRIDIS.size() - 2);
    return mix(VIRIDIS.get(below), VIRIDIS.get(below + 1), place - below);
  }

  private static String mix(int from, int to, double share) {
    long mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          Math.round((1 - share) * ((from >> shift) & 255) + share * ((to >> shift) & 255))
              << shift;
    }
    return "#%06x".formatted(mixed);
  }
}
