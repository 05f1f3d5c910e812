package org.taxlab.ui.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private final History<Integer> history = startingAtZero(1);

  @Test
  void editsOfOneFieldAreOneStepUntilTheGestureEnds() {
    history.record(1, "a");
    history.record(2, "a");
    history.endGesture();
    history.record(3, "a");
    history.record(4, "b");
    history.record(5, null);
    history.record(6, null);
    assertThat(undoAll(history)).containsExactly(5, 4, 3, 2, 0);
  }

  @Test
  void aDragBackToItsStartLeavesNoStepAndSparesTheOneBefore() {
    history.record(1, null);
    history.record(2, "a");
    history.record(1, "a");
    history.record(3, "a");
    assertThat(undoAll(history)).containsExactly(1, 0);
  }

  @Test
  void onlyARealEditEndsRedo() {
    history.record(1, "a");
    history.record(2, "b");
    history.undo();
    history.record(1, "a");
    assertThat(history.redo()).contains(2);
    history.undo();
    history.record(7, "b");
    assertThat(history.redo()).isEmpty();
    assertThat(undoAll(history)).containsExactly(1, 0);
  }

  @Test
  void fewerLargeStatesAreKept() {
    History<Integer> large = startingAtZero(History.MAX_SIZE);
    IntStream.rangeClosed(1, 500)
        .forEach(i -> List.of(history, large).forEach(h -> h.record(i, null)));
    assertThat(undoAll(history)).hasSize(100).startsWith(499);
    assertThat(undoAll(large)).hasSize(10).startsWith(499);
  }

  private static History<Integer> startingAtZero(int size) {
    History<Integer> history = new History<>(state -> size);
    history.record(0, null);
    return history;
  }

  private static List<Integer> undoAll(History<Integer> history) {
    return Stream.generate(history::undo)
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .toList();
  }
}
