package org.taxlab.hosting;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** One member of the class: changes a setting every two to five seconds, and saves now and then. */
final class Student {

  private static final int CHANGES_PER_SAVE = 15;

  /** What came of one change. It is finished if all its paths were in before the next. */
  record Change(long madeAt, Duration firstFrame, boolean finished, long characters) {}

  private final Visitor visitor;
  private final Random random;
  private final List<String> saved = new ArrayList<>();

  Student(URI app, long seed) {
    visitor = new Visitor(app);
    random = new Random(seed);
  }

  void attend(BooleanSupplier lessonGoesOn, Consumer<Change> record) throws InterruptedException {
    try (Tab tab = visitor.open("")) {
      tab.awaitRedraw();
      for (int count = random.nextInt(CHANGES_PER_SAVE); lessonGoesOn.getAsBoolean(); count++) {
        record.accept(change(tab));
        if (count % CHANGES_PER_SAVE == 0) {
          save(tab);
          tab.heartbeat();
        }
      }
    }
  }

  int saves() {
    return saved.size();
  }

  long lostSaves() {
    List<String> listed = visitor.savedNames();
    return saved.stream().filter(name -> !listed.contains(name)).count();
  }

  /** With nine decimals no two runs are the same, so the cache is of no help. */
  static void moveSlider(Tab tab, Random random) {
    tab.type(
        random.nextBoolean() ? "audit-intensity" : "imitation-intensity",
        String.format(Locale.ROOT, "%.9f", random.nextDouble(0.25, 2)));
  }

  private Change change(Tab tab) throws InterruptedException {
    long madeAt = System.nanoTime();
    long charactersBefore = tab.charactersReceived();
    moveSlider(tab, random);
    Duration firstFrame = tab.awaitRedraw();
    Thread.sleep(Math.max(0, random.nextInt(2000, 5000) - firstFrame.toMillis()));
    return new Change(
        madeAt, firstFrame, tab.isDone(), tab.charactersReceived() - charactersBefore);
  }

  private void save(Tab tab) {
    String name = "Variant " + saved.size();
    if (!tab.save(name)) {
      throw new IllegalStateException("A save was not confirmed");
    }
    saved.add(name);
  }
}
