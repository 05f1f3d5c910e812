package org.taxlab.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.taxlab.model.Axis;
import org.taxlab.model.Matrix;
import org.taxlab.model.PaymentMatrix;
import org.taxlab.model.Shape;

/**
 * Edits of a draft's economy that touch many entries at once. Each leaves a valid draft valid, and
 * leaves alone any text that it cannot read.
 */
final class EconomyEdits {

  private EconomyEdits() {}

  /** Adds an empty class, one income gap above the richest and otherwise like it. */
  static void addClass(Draft draft) {
    int n = draft.classes();
    for (String list : perClassLists(draft)) {
      if (!list.equals(Keys.CLASS_NAMES) && draft.has(Keys.item(list, n - 1))) {
        draft.put(Keys.item(list, n), draft.text(Keys.item(list, n - 1)));
      }
    }
    OptionalDouble top = draft.number(Keys.item(Keys.INCOMES, n - 1));
    OptionalDouble below = draft.number(Keys.item(Keys.INCOMES, n - 2));
    if (top.isPresent() && below.isPresent()) {
      double income = 2 * top.getAsDouble() - below.getAsDouble();
      draft.putComputed(Keys.item(Keys.INCOMES, n), income);
    }
    for (int a = 0; a < draft.sectors(); a++) {
      draft.put(Keys.cell(Keys.INITIAL, n, a), 0);
    }
    draft.put(Keys.CLASS_COUNT, n + 1);
    if (hasPayments(draft)) {
      extendPayments(draft);
    }
  }

  /** Removes a class; its people join the {@link #heir}. */
  static void removeClass(Draft draft, int index) {
    int n = draft.classes();
    for (int a = 0; a < draft.sectors(); a++) {
      merge(draft, Keys.cell(Keys.INITIAL, index, a), Keys.cell(Keys.INITIAL, heir(index), a));
    }
    draft.removeGroup(Keys.INITIAL, n, index);
    perClassLists(draft).forEach(list -> draft.removeItem(list, n, index));
    if (hasPayments(draft)) {
      draft.removeGroup(Keys.PAYMENTS, n, index);
      for (int j = 0; j < n - 1; j++) {
        draft.removeItem(Keys.item(Keys.PAYMENTS, j), n, index);
      }
      for (int j = 0; j < n - 1; j++) {
        draft.put(Keys.cell(Keys.PAYMENTS, 0, j), 0);
        draft.put(Keys.cell(Keys.PAYMENTS, j, n - 2), 0);
      }
    }
    draft.put(Keys.CLASS_COUNT, n - 1);
  }

  /** Adds an empty sector that pays half as much of its tax as the last one. */
  static void addSector(Draft draft) {
    int m = draft.sectors();
    double last = draft.number(Keys.item(Keys.COMPLIANCE, m - 1)).orElse(0);
    draft.put(Keys.item(Keys.COMPLIANCE, m), last / 2);
    for (int j = 0; j < draft.classes(); j++) {
      draft.put(Keys.cell(Keys.INITIAL, j, m), 0);
    }
    draft.put(Keys.SECTOR_COUNT, m + 1);
  }

  /** Removes a sector; its people join the {@link #heir}. */
  static void removeSector(Draft draft, int index) {
    int m = draft.sectors();
    for (int j = 0; j < draft.classes(); j++) {
      merge(draft, Keys.cell(Keys.INITIAL, j, index), Keys.cell(Keys.INITIAL, j, heir(index)));
      draft.removeItem(Keys.item(Keys.INITIAL, j), m, index);
    }
    draft.removeItem(Keys.COMPLIANCE, m, index);
    draft.removeItem(Keys.SECTOR_NAMES, m, index);
    draft.put(Keys.SECTOR_COUNT, m - 1);
  }

  /** The neighbour that takes in the people of a removed class or sector. */
  static int heir(int index) {
    return index == 0 ? 1 : index - 1;
  }

  /** NaN while some share is no number. */
  static double startingTotal(Draft draft) {
    return startingCells(draft).stream().mapToDouble(k -> draft.number(k).orElse(Double.NaN)).sum();
  }

  static void scaleStartToOne(Draft draft) {
    double total = startingTotal(draft);
    if (total > 0) {
      for (String key : startingCells(draft)) {
        draft.putComputed(key, draft.number(key).orElseThrow() / total);
      }
    }
  }

  static void spreadStartEvenly(Draft draft) {
    List<String> cells = startingCells(draft);
    cells.forEach(key -> draft.put(key, "1/" + cells.size()));
  }

  /** Gives a draft that has no payment table the standard one to start from. */
  static void suggestPayments(Draft draft) {
    if (!hasPayments(draft)) {
      resetPayments(draft);
    }
  }

  static void resetPayments(Draft draft) {
    Matrix standard = standardPayments(draft);
    for (int payer = 0; payer < standard.rows(); payer++) {
      draft.putList(Keys.item(Keys.PAYMENTS, payer), standard.row(payer));
    }
  }

  private static boolean hasPayments(Draft draft) {
    return draft.has(Keys.cell(Keys.PAYMENTS, 0, 0));
  }

  /** The new richest class pays, and the former richest receives, as in the standard table. */
  private static void extendPayments(Draft draft) {
    Matrix standard = standardPayments(draft);
    int added = draft.classes() - 1;
    int former = added - 1;
    for (int j = 0; j < added; j++) {
      double room = 1 - draft.number(Keys.cell(Keys.PAYMENTS, former, j)).orElse(0);
      double received = Math.max(0, Math.min(room, standard.get(j, former)));
      draft.put(Keys.cell(Keys.PAYMENTS, j, former), received);
      draft.put(Keys.cell(Keys.PAYMENTS, j, added), 0);
    }
    draft.putList(Keys.item(Keys.PAYMENTS, added), standard.row(added));
  }

  /** Even income steps stand in while some income is no positive number. */
  private static Matrix standardPayments(Draft draft) {
    List<Double> incomes =
        IntStream.range(0, draft.classes())
            .mapToObj(j -> draft.number(Keys.item(Keys.INCOMES, j)).orElse(0))
            .toList();
    return PaymentMatrix.standard(
        incomes.stream().allMatch(income -> income > 0)
            ? incomes
            : IntStream.rangeClosed(1, incomes.size()).asDoubleStream().boxed().toList());
  }

  private static void merge(Draft draft, String from, String into) {
    OptionalDouble moved = draft.number(from);
    OptionalDouble present = draft.number(into);
    if (moved.isPresent() && present.isPresent() && moved.getAsDouble() != 0) {
      draft.putComputed(into, moved.getAsDouble() + present.getAsDouble());
    }
  }

  private static List<String> startingCells(Draft draft) {
    int m = draft.sectors();
    return IntStream.range(0, draft.classes() * m)
        .mapToObj(i -> Keys.cell(Keys.INITIAL, i / m, i % m))
        .toList();
  }

  private static List<String> perClassLists(Draft draft) {
    List<String> lists = new ArrayList<>();
    Keys.described(draft.reforms())
        .forEach(
            (key, field) -> {
              if (field.shape() instanceof Shape.Sequence list && list.axis() == Axis.CLASS) {
                lists.add(key);
                for (int i = 0; !key.startsWith(Keys.REFORMS) && i < draft.reforms(); i++) {
                  lists.add(Keys.reform(i) + "scale." + key);
                }
              }
            });
    return lists;
  }
}
