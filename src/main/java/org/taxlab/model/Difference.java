package org.taxlab.model;

/**
 * One way in which a scenario differs from another. Its texts may hold names that the user gave.
 *
 * @param path as in a scenario file: {@code audit.intensity}, {@code audit}, {@code changes[2]}
 * @param label such as "Tax rate · Class 2"
 * @param symbol the paper's, or empty
 * @param before rounded for reading, but never so far that it looks like {@code after}
 */
@Internal
public record Difference(
    String path, String label, String symbol, Kind kind, String before, String after) {

  /** What happened at the path. */
  public enum Kind {
    /** One number, choice or distribution has another value. */
    CHANGED,
    /** A list or table differs in too many entries to name them. */
    REPLACED,
    SWITCHED_ON,
    SWITCHED_OFF,
    /** A timed reform, which {@code after} describes. */
    ADDED,
    /** A timed reform, which {@code before} describes. */
    REMOVED
  }

  /** Whether it concerns how the run is made (horizon, paths, seed…), not what is modelled. */
  public boolean isRunSetting() {
    return Place.holds("run", path);
  }

  /** Such as "Tax rate τ · Class 2". */
  public String labelWithSymbol() {
    int joint = label.contains(" · ") ? label.indexOf(" · ") : label.length();
    return (label.substring(0, joint) + " " + symbol).strip() + label.substring(joint);
  }

  /** For the middle of a sentence: "audit intensity γ from 1 to 2", "audits switched off". */
  public String phrase() {
    String name = ValueText.lowered(labelWithSymbol());
    return switch (kind) {
      case CHANGED -> name + " from " + before + " to " + after;
      case REPLACED -> name + " (" + after + ")";
      case SWITCHED_ON -> name + " switched on";
      case SWITCHED_OFF -> name + " switched off";
      case ADDED -> name + " added (" + after + ")";
      case REMOVED -> name + " removed (" + before + ")";
    };
  }
}
