package org.taxlab.classroom;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.taxlab.classroom.ClassStore.Marks;
import org.taxlab.library.LibraryException;

/**
 * Tells open tabs that their class has changed. They are told on a beat, so a burst of answers
 * makes one update, and only lecturers hear of answers at all.
 */
final class Changes {
  private static final Logger LOG = LoggerFactory.getLogger(Changes.class);

  private static final class Watcher {
    final boolean hearsAnswers;
    final Runnable listener;

    /** Null at first, so that a change just before the watch began is not missed. */
    @Nullable Marks seen;

    Watcher(boolean hearsAnswers, Runnable listener) {
      this.hearsAnswers = hearsAnswers;
      this.listener = listener;
    }
  }

  private final ClassStore store;
  private final Map<String, Set<Watcher>> watchers = new ConcurrentHashMap<>();
  private final Set<String> changed = ConcurrentHashMap.newKeySet();

  Changes(ClassStore store) {
    this.store = store;
  }

  /** Returns what ends the watch. */
  Runnable watch(String classId, boolean hearsAnswers, Runnable listener) {
    Watcher watcher = new Watcher(hearsAnswers, listener);
    watchers.compute(
        classId,
        (id, known) -> {
          Set<Watcher> all = known == null ? ConcurrentHashMap.newKeySet() : known;
          all.add(watcher);
          return all;
        });
    note(classId);
    return () ->
        watchers.computeIfPresent(
            classId,
            (id, all) -> {
              all.remove(watcher);
              return all.isEmpty() ? null : all;
            });
  }

  /** Call this once the change is committed. */
  void note(String classId) {
    changed.add(classId);
  }

  /** Has the next beat look at every watched class, which another server may have changed. */
  void suspectAll() {
    changed.addAll(watchers.keySet());
  }

  int watching() {
    return watchers.values().stream().mapToInt(Set::size).sum();
  }

  synchronized void beat() {
    for (String id : List.copyOf(changed)) {
      changed.remove(id);
      Set<Watcher> all = watchers.getOrDefault(id, Set.of());
      try {
        if (!all.isEmpty()) {
          Marks marks = store.read(sql -> store.marks(sql, id));
          all.forEach(watcher -> tell(watcher, marks));
        }
      } catch (LibraryException databaseIsDown) {
        // Everyone looks again once it is back.
        all.forEach(watcher -> watcher.seen = null);
      }
    }
  }

  private static void tell(Watcher watcher, Marks marks) {
    Marks seen = watcher.seen;
    watcher.seen = marks;
    if (seen == null
        || (watcher.hearsAnswers ? !seen.equals(marks) : seen.version() != marks.version())) {
      try {
        watcher.listener.run();
      } catch (RuntimeException e) {
        LOG.warn("A tab could not be told of a change in its class", e);
      }
    }
  }
}
