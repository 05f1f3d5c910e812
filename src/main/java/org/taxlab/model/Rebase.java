package org.taxlab.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The three-way merge behind {@link Differences#rebase}. */
final class Rebase {
  private final Scenario was;
  private final Scenario now;
  private final Scenario own;

  private Rebase(Scenario was, Scenario now, Scenario own) {
    this.was = was;
    this.now = now;
    this.own = own;
  }

  static Scenario of(Scenario oldBaseline, Scenario newBaseline, Scenario reform) {
    Rebase rebase = new Rebase(oldBaseline, newBaseline, reform);
    return (Scenario) Place.of(reform).rebuilt(rebase::part);
  }

  /** For each timed reform that is an earlier one, edited or not, that one's position. */
  static Map<Integer, Integer> sources(List<Change> earlier, List<Change> later) {
    List<BiPredicate<Change, Change>> likenesses =
        List.of(
            Change::equals,
            (a, b) -> a.at() == b.at() && doesTheSameKindOfThing(a, b),
            Rebase::doesTheSameKindOfThing,
            (a, b) -> a.at() == b.at());
    Map<Integer, Integer> sources = new HashMap<>();
    Set<Integer> taken = new HashSet<>();
    for (BiPredicate<Change, Change> likeness : likenesses) {
      for (int i = 0; i < later.size(); i++) {
        for (int j = 0; j < earlier.size() && !sources.containsKey(i); j++) {
          if (likeness.test(earlier.get(j), later.get(i)) && taken.add(j)) {
            sources.put(i, j);
          }
        }
      }
    }
    return sources;
  }

  private static boolean doesTheSameKindOfThing(Change a, Change b) {
    return (a.audit() == null) == (b.audit() == null)
        && (a.imitation() == null) == (b.imitation() == null)
        && a.taxRates().isEmpty() == b.taxRates().isEmpty()
        && a.scale().keySet().equals(b.scale().keySet());
  }

  private @Nullable Object part(Place part) {
    if (part.shape() instanceof Shape.Text) {
      return part.path().equals("description") ? own.notes() : part.value();
    }
    return part.path().equals("changes")
        ? reforms()
        : merged(in(was, part.path()), in(now, part.path()), part);
  }

  private List<@Nullable Object> reforms() {
    Map<Integer, Integer> nowFrom = sources(was.changes(), now.changes());
    Map<Integer, Integer> ownFrom = sources(was.changes(), own.changes());
    Map<Integer, Integer> kept = new HashMap<>();
    ownFrom.forEach((position, source) -> kept.put(source, position));
    List<@Nullable Object> reforms = new ArrayList<>();
    for (int i = 0; i < now.changes().size(); i++) {
      Integer source = nowFrom.get(i);
      Integer position = source == null ? null : kept.get(source);
      if (source == null) {
        reforms.add(now.changes().get(i));
      } else if (position != null) {
        reforms.add(merged(reform(was, source), reform(now, i), reform(own, position)));
      }
    }
    List<@Nullable Object> addedToBaseline = new ArrayList<>(now.changes());
    nowFrom.keySet().forEach(i -> addedToBaseline.set(i, null));
    for (int i = 0; i < own.changes().size(); i++) {
      Integer source = ownFrom.get(i);
      Change change = own.changes().get(i);
      boolean isOwn =
          source == null
              ? !addedToBaseline.remove(change)
              : !nowFrom.containsValue(source) && !change.equals(was.changes().get(source));
      if (isOwn) {
        reforms.add(following(reform(own, i), change));
      }
    }
    return was.changes().equals(now.changes()) ? inOwnOrder(reforms, ownFrom) : reforms;
  }

  /** Reforms at one time apply as listed, so a list that only the reform edited keeps its order. */
  private List<@Nullable Object> inOwnOrder(
      List<@Nullable Object> merged, Map<Integer, Integer> ownFrom) {
    List<@Nullable Object> reforms = new ArrayList<>(own.changes());
    int next = ownFrom.size();
    for (int i = 0; i < reforms.size(); i++) {
      if (!ownFrom.containsKey(i)) {
        reforms.set(i, merged.get(next++));
      }
    }
    return reforms;
  }

  /** What a timed reform merely repeats of the scenario's own settings moves with them. */
  private Object following(Place reform, Change change) {
    return reform.rebuilt(
        given -> {
          String path = Differences.usualPathOf(given);
          if (!change.replaces(path)) {
            return given.value();
          }
          Place usual = in(own, path);
          boolean reformsOwn = !Objects.equals(usual.content(), in(was, path).content());
          Place rebased = in(now, path);
          if (reformsOwn) {
            rebased = rebased.holding(merged(in(was, path), rebased, usual));
          }
          Object followed = merged(usual, rebased, given);
          return followed != null ? followed : switchedOff(given.value());
        });
  }

  /** A timed reform stops events with an intensity of 0; without the part it would do nothing. */
  private static @Nullable Object switchedOff(@Nullable Object part) {
    if (part instanceof Audit audit) {
      return audit.withIntensity(0);
    }
    return part instanceof Imitation imitation ? imitation.withIntensity(0) : part;
  }

  private static @Nullable Object merged(Place was, Place now, Place own) {
    if (Objects.equals(was.value(), now.value())) {
      return own.value();
    } else if (Objects.equals(was.content(), own.content())) {
      return now.value();
    } else if (own.shape() instanceof Shape.Factors) {
      return mergedFactors(was, now, own);
    }
    // A table stays whole: starting shares mixed from two would not add up to 1.
    boolean divisible = !(own.shape() instanceof Shape.Table);
    if (!divisible || !Differences.alike(was, now) || !Differences.alike(was, own)) {
      return own.value();
    }
    var before = was.children().iterator();
    var after = now.children().iterator();
    return own.rebuilt(part -> merged(before.next(), after.next(), part));
  }

  private static Object mergedFactors(Place was, Place now, Place own) {
    Map<?, ?> before = (Map<?, ?>) Objects.requireNonNull(was.value());
    Map<?, ?> mine = (Map<?, ?>) Objects.requireNonNull(own.value());
    Map<Object, Object> factors = new HashMap<>((Map<?, ?>) Objects.requireNonNull(now.value()));
    before.keySet().stream().filter(path -> !mine.containsKey(path)).forEach(factors::remove);
    mine.forEach(
        (path, factor) -> {
          if (!factor.equals(before.get(path))) {
            factors.put(path, factor);
          }
        });
    return factors;
  }

  private static Place in(Scenario scenario, String path) {
    return Place.of(scenario).find(path).orElseThrow();
  }

  private static Place reform(Scenario scenario, int index) {
    return Differences.reformsOf(scenario).child(index);
  }
}
