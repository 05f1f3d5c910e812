package org.taxlab.io.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.taxlab.io.table.Heading.Kind;

/** Whether two columns speak of the same people and the same item, by their headers. */
final class Kinship {
  private final Header header;

  Kinship(Header header) {
    this.header = header;
  }

  /** Whether the count is of those who have this income, and not of those who have some relief. */
  boolean counts(Column count, Column income) {
    List<String> counted = header.heading(count).countedItem();
    List<String> item = header.heading(income).item();
    Set<String> words = header.heading(count).itemWords();
    boolean isAnothers =
        !header.heading(income).itemWords().containsAll(words)
            && header.columnsOf(Kind.INCOME).stream()
                .anyMatch(other -> header.heading(other).itemWords().containsAll(words));
    boolean named =
        counted.size() <= item.size() && item.subList(0, counted.size()).equals(counted);
    return (named || counted.equals(List.of("income"))) && !isAnothers;
  }

  /** Whether the tax is that of those who have this income. */
  boolean taxes(Column tax, Column income) {
    Optional<String> payers = people(tax);
    Optional<String> earners = people(income);
    if (payers.isEmpty() || earners.isEmpty() || payers.equals(earners)) {
      return true;
    }
    // Those who are not taxable add nothing to a sum of tax, but they do lower its mean.
    Heading heading = header.heading(tax);
    return new Wording(payers.get()).has("taxable")
        && new Wording(earners.get()).namesTotal()
        && heading.is(Kind.TAX)
        && heading.saysTotal();
  }

  /** The words that the column shares with the income's header, less those that it adds. */
  int closeness(Column column, Column income) {
    Set<String> known = header.heading(income).itemWords();
    return header.heading(column).itemWords().stream()
        .filter(
            word -> !word.matches("tax|rate|paid|income") || header.heading(column).is(Kind.COUNT))
        .mapToInt(word -> known.contains(word) ? 1 : -1)
        .sum();
  }

  /** Whether one is the mean and the other the sum of one item. */
  boolean areMeanAndSum(Column one, Column other) {
    Heading first = header.heading(one);
    Heading second = header.heading(other);
    return first.item().equals(second.item())
        && ((first.wording().has("mean per") && second.saysTotal())
            || (first.saysTotal() && second.wording().has("mean per")));
  }

  /** The income column, and those of other people that have as good a claim. */
  List<Column> withRivals(Column best, List<Column> incomes) {
    Optional<String> own = people(best);
    boolean everyone = own.map(group -> new Wording(group).namesTotal()).orElse(true);
    return incomes.stream()
        .filter(
            other ->
                other.equals(best)
                    || (own.isPresent()
                        && people(other).isPresent()
                        && !people(other).equals(own)
                        && (!everyone || tail(other).equals(tail(best)))))
        .toList();
  }

  /** The header's top line, if it spans several columns and names people: "Renters". */
  private Optional<String> people(Column column) {
    String top = column.lines().get(0);
    Wording words = new Wording(top);
    boolean namesPeople =
        column.lines().size() > 1
            && !words.has("income wage tax")
            && (words.has("all") || !new Heading(top, "").item().isEmpty())
            && header.columns().stream().filter(other -> other.lines().get(0).equals(top)).count()
                > 1;
    return namesPeople ? Optional.of(top) : Optional.empty();
  }

  private static List<String> tail(Column column) {
    return column.lines().subList(1, column.lines().size());
  }
}
