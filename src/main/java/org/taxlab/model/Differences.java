package org.taxlab.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.taxlab.model.Difference.Kind;

/** A change seen as a difference between two scenarios, not as a copy. */
@Internal
public final class Differences {
  /** A list or table that differs in more entries than this counts as one difference. */
  private static final int MOST_ENTRIES = 4;

  private final List<Difference> found = new ArrayList<>();

  private Differences() {}

  /** Every setting that differs, the policy levers first. Names and notes do not count. */
  public static List<Difference> between(Scenario before, Scenario after) {
    Differences differences = new Differences();
    Economy was = before.economy();
    Economy now = after.economy();
    differences.count(Quantity.INCOME, "Number of classes", was.classes(), now.classes());
    differences.count(
        Quantity.SECTOR_COMPLIANCE, "Number of sectors", was.sectors(), now.sectors());
    List<Difference> all = new ArrayList<>(differences.found);
    differences.found.clear();
    differences.compare(Place.of(before), Place.of(after));
    differences.compareReforms(before, after);
    differences.found.sort(Comparator.comparingInt(each -> ParameterCatalogue.rank(each.path())));
    all.addAll(differences.found);
    return List.copyOf(all);
  }

  /**
   * The reform as it would be had it been made from the new baseline. It keeps its name, its notes
   * and each setting in which it differs from the old baseline, and takes every other from the new
   * one. That holds inside the copies of audits, imitation and tax rates in its timed reforms too.
   *
   * @throws InvalidInputException if its own changes do not fit the new baseline, as tax rates for
   *     three classes do not fit four
   */
  public static Scenario rebase(Scenario oldBaseline, Scenario newBaseline, Scenario reform) {
    return Rebase.of(oldBaseline, newBaseline, reform);
  }

  /** A timed reform, counted from 0, in words: "audit intensity × 4 from t = 20 to 40". */
  public static String timedReform(Scenario scenario, int index) {
    Change change = scenario.changes().get(index);
    Place whole = Place.of(scenario);
    List<String> effects = new ArrayList<>();
    for (Place part : reformsOf(scenario).child(index).children()) {
      String path = usualPathOf(part);
      if (change.replaces(path)) {
        effects.addAll(replacement(whole.find(path).orElseThrow(), part));
      }
    }
    change
        .scale()
        .forEach(
            (path, factor) ->
                effects.add(
                    ValueText.lowered(Timeline.titleOf(path, scenario.economy()))
                        + " × "
                        + ValueText.number(factor, ValueText.DIGITS)));
    return (effects.isEmpty() ? "no change" : String.join(", ", effects))
        + " "
        + period(scenario, change.at(), change.until());
  }

  /** "from t = 20 to 40", or with accounts "from year 20 on" or "from 2039 to 2059". */
  public static String period(Scenario scenario, double from, double until) {
    Accounts accounts = scenario.accounts();
    Integer first = accounts == null ? null : accounts.firstYear();
    int origin = first == null ? 0 : first;
    int digits = ValueText.DIGITS + (first == null ? 0 : 2);
    return (accounts == null ? "from t = " : first == null ? "from year " : "from ")
        + ValueText.number(origin + from, digits)
        + (until == Change.NEVER ? " on" : " to " + ValueText.number(origin + until, digits));
  }

  /** The first few phrases, and how many more there are: "a; b; and 3 more". */
  public static String listed(List<String> phrases, int most) {
    return phrases.size() <= most
        ? String.join("; ", phrases)
        : String.join("; ", phrases.subList(0, most))
            + "; and "
            + (phrases.size() - most)
            + " more";
  }

  /** The response curve at this path in words, exactly enough to tell it from another. */
  public static String curve(String path, Response response) {
    return ValueText.curve(path, response, ValueText.ALL_DIGITS);
  }

  static Place reformsOf(Scenario scenario) {
    return Place.of(scenario).find("changes").orElseThrow();
  }

  /** Where the scenario has its own of what a timed reform gives in this place. */
  static String usualPathOf(Place part) {
    String name = part.path().substring(part.path().indexOf('.') + 1);
    return name.equals("taxRates") ? Quantity.TAX_RATE.path() : name;
  }

  /** Whether both consist of the same parts, so that they can be compared part by part. */
  static boolean alike(Place one, Place other) {
    boolean free = one.shape() instanceof Shape.Sequence list && list.axis() == Axis.FREE;
    if (one.content() instanceof Matrix a && other.content() instanceof Matrix b) {
      return a.rows() == b.rows() && a.columns() == b.columns();
    } else if (one.content() instanceof Record a && other.content() instanceof Record b) {
      return a instanceof Response
          ? one.preset().isPresent() && one.preset().equals(other.preset())
          : a.getClass() == b.getClass();
    }
    return one.content() instanceof List && !free && one.size() == other.size();
  }

  private static List<String> replacement(Place usual, Place given) {
    Differences inside = new Differences();
    inside.compare(usual, given);
    String name = ValueText.lowered(given.title());
    return inside.found.isEmpty()
        ? List.of("the usual " + name)
        : inside.found.stream()
            .map(
                each ->
                    each.kind() == Kind.CHANGED
                        ? ValueText.lowered(each.label()).replaceFirst(" · reform \\d+$", "")
                            + " = "
                            + each.after()
                        : "new " + name)
            .distinct()
            .toList();
  }

  private void count(Quantity list, String label, int before, int after) {
    if (before != after) {
      found.add(new Difference(list.path(), label, "", Kind.CHANGED, "" + before, "" + after));
    }
  }

  private void compare(Place before, Place after) {
    Shape shape = after.shape();
    Shape entry = shape instanceof Shape.Sequence list ? list.element() : shape;
    boolean listedApart = shape instanceof Shape.Sequence && entry instanceof Group;
    if (entry instanceof Shape.Text
        || listedApart
        || Objects.equals(before.content(), after.content())) {
      return;
    }
    if (shape instanceof Shape.Factors) {
      compareFactors(before, after);
    } else if (alike(before, after)) {
      int first = found.size();
      for (int i = 0; i < after.size(); i++) {
        compare(before.child(i), after.child(i));
      }
      List<Difference> entries = found.subList(first, found.size());
      int count = entries.size();
      if (count > MOST_ENTRIES && !(after.content() instanceof Record) && !isRow(after)) {
        entries.clear();
        add(after, Kind.REPLACED, ValueText.of(before, ValueText.DIGITS), count + " changed");
      }
    } else {
      addWhole(before, after);
    }
  }

  private static boolean isRow(Place list) {
    return list.path().endsWith("]");
  }

  private void addWhole(Place before, Place after) {
    int digits = ValueText.DIGITS;
    while (digits < ValueText.ALL_DIGITS
        && ValueText.of(before, digits).equals(ValueText.of(after, digits))) {
      digits++;
    }
    Kind kind = Kind.CHANGED;
    if (after.shape() instanceof Group) {
      kind = after.value() == null ? Kind.SWITCHED_OFF : Kind.SWITCHED_ON;
    } else if (after.shape() instanceof Shape.Sequence || after.shape() instanceof Shape.Table) {
      kind = Kind.REPLACED;
    }
    add(after, kind, ValueText.of(before, digits), ValueText.of(after, digits));
  }

  /** A factor that is not given is 1. */
  private void compareFactors(Place before, Place after) {
    Map<String, Place> old = new TreeMap<>();
    before.children().forEach(f -> old.put(f.path().substring(before.path().length()), f));
    for (Place factor : after.children()) {
      Place was = old.remove(factor.path().substring(after.path().length()));
      if (was != null) {
        compare(was, factor);
      } else if (factor.number() != 1) {
        add(factor, Kind.CHANGED, "1", ValueText.of(factor, ValueText.ALL_DIGITS));
      }
    }
    old.values().stream()
        .filter(factor -> factor.number() != 1)
        .forEach(gone -> add(gone, Kind.CHANGED, ValueText.of(gone, ValueText.ALL_DIGITS), "1"));
  }

  private void compareReforms(Scenario before, Scenario after) {
    Map<Integer, Integer> sources = Rebase.sources(before.changes(), after.changes());
    for (int i = 0; i < before.changes().size(); i++) {
      if (!sources.containsValue(i)) {
        add(reformsOf(before).child(i), Kind.REMOVED, timedReform(before, i), "none");
      }
    }
    for (int i = 0; i < after.changes().size(); i++) {
      Place reform = reformsOf(after).child(i);
      if (sources.containsKey(i)) {
        compare(reformsOf(before).child(requireNonNull(sources.get(i))), reform);
      } else {
        add(reform, Kind.ADDED, "none", timedReform(after, i));
      }
    }
  }

  private void add(Place place, Kind kind, String before, String after) {
    Quantity quantity = Field.quantityOf(place.shape());
    String symbol = quantity == null ? "" : quantity.symbol();
    found.add(new Difference(place.path(), place.label(), symbol, kind, before, after));
  }
}
