package org.taxlab.model;

/** What the entries of a list, or the rows or columns of a table, stand for. */
@Internal
public enum Axis {
  CLASS("class", Economy.MIN_CLASSES, Economy.MAX_CLASSES),
  PAYER("payer", Economy.MIN_CLASSES, Economy.MAX_CLASSES),
  RECEIVER("receiver", Economy.MIN_CLASSES, Economy.MAX_CLASSES),
  SECTOR("sector", 1, Economy.MAX_SECTORS),
  REFORM("reform", 0, Scenario.MAX_CHANGES),
  /** A position means nothing, so the list counts as one value. */
  FREE("entry", 0, Integer.MAX_VALUE);

  private final String noun;
  private final int fewest;
  private final int most;

  Axis(String noun, int fewest, int most) {
    this.noun = noun;
    this.fewest = fewest;
    this.most = most;
  }

  public String noun() {
    return noun;
  }

  public int fewest() {
    return fewest;
  }

  public int most() {
    return most;
  }

  /** What a label gains at a position counted from 0. */
  String suffix(Economy economy, int index) {
    return switch (this) {
      case CLASS, PAYER -> " · " + economy.className(index);
      case RECEIVER -> " to " + economy.className(index);
      case SECTOR -> " · " + economy.sectorName(index);
      case REFORM, FREE -> " · " + noun + " " + (index + 1);
    };
  }
}
