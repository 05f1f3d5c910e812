package org.taxlab.library;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;
import org.taxlab.model.Internal;

/**
 * What the host wants backed up and pruned; by default, nothing. An unknown setting stops the
 * start, since a misspelt dry run would delete.
 *
 * @param backupDir the folder for backups of the embedded database
 * @param backupEvery how old the newest backup may grow
 * @param backupsKept how many stay in the folder
 * @param pruneItemsAfter how long a saved item stays after its last change
 * @param pruneLinksAfter how long a link stays after it was last shared or corrected
 * @param pruneDryRun whether pruning only logs what it would delete
 */
@Internal
@ConfigurationProperties(prefix = "taxlab.storage", ignoreUnknownFields = false)
public record StorageSettings(
    @Nullable String backupDir,
    @DefaultValue("24h") @DurationUnit(ChronoUnit.HOURS) Duration backupEvery,
    @DefaultValue("7") int backupsKept,
    @DurationUnit(ChronoUnit.DAYS) @Nullable Duration pruneItemsAfter,
    @DurationUnit(ChronoUnit.DAYS) @Nullable Duration pruneLinksAfter,
    boolean pruneDryRun) {

  public StorageSettings {
    require(backupDir == null || !backupDir.isBlank(), "backup-dir", "empty", "must name a folder");
    require(
        backupEvery.toMinutes() >= 1,
        "backup-every",
        backupEvery.toSeconds() + " s",
        "must be at least 1m");
    require(backupsKept >= 1, "backups-kept", backupsKept, "must be at least 1");
    requireADay("prune-items-after", pruneItemsAfter);
    requireADay("prune-links-after", pruneLinksAfter);
  }

  /** Tells a visitor when saved items go; empty if they stay. */
  public String itemExpiry() {
    return expiry(pruneItemsAfter, "a saved item", "its last change");
  }

  /** The same for share links. */
  public String linkExpiry() {
    return expiry(pruneLinksAfter, "a link", "it was last shared or corrected");
  }

  private String expiry(@Nullable Duration age, String thing, String since) {
    return age == null || pruneDryRun
        ? ""
        : "This server deletes %s %d %s after %s."
            .formatted(thing, age.toDays(), age.toDays() == 1 ? "day" : "days", since);
  }

  private static void requireADay(String name, @Nullable Duration age) {
    if (age != null) {
      require(age.toDays() >= 1, name, age.toMinutes() + " minutes", "must be at least 1d");
    }
  }

  private static void require(boolean holds, String name, Object value, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(
          "taxlab.storage.%s is %s, but %s".formatted(name, value, rule));
    }
  }
}
