package org.taxlab.ui.embed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpStatus;
import org.taxlab.jobs.ScriptRuns;
import org.taxlab.library.Document;
import org.taxlab.library.PaperScenarios;

class RepliesTest {

  private static final Frame FRAME =
      new Frame("", List.of("Done"), "", "", List.of(), List.of(), List.of(), List.of());

  private final CompletableFuture<Frame> work = new CompletableFuture<>();
  private final AtomicInteger computed = new AtomicInteger();
  private final Replies replies =
      new Replies(
          (order, abandoned) -> {
            computed.incrementAndGet();
            return work.join();
          },
          () -> 0);

  @AfterEach
  void finish() {
    work.complete(FRAME);
  }

  @Test
  void aLectureHallComputesOnce() {
    var hall = IntStream.range(0, 300).mapToObj(i -> replies.to(order("link", 0))).toList();
    finish();
    assertThat(hall).allMatch(reply -> reply.join().status() == HttpStatus.OK);
    assertThat(replies.to(order("link", 0))).isDone();
    assertThat(computed).hasValue(1);
  }

  @Test
  void oneLinkLeavesRoomForOthersUntilAllIsTaken() {
    for (int i = 0; i < Replies.AT_ONCE_FOR_A_LINK; i++) {
      assertThat(replies.to(order("busy", i))).isNotDone();
    }
    assertThat(replies.to(order("busy", 99))).isCompletedWithValue(Reply.BUSY);
    assertThat(replies.to(order("busy", 0))).isNotDone();
    for (int i = Replies.AT_ONCE_FOR_A_LINK; i < Replies.AT_ONCE; i++) {
      assertThat(replies.to(order("link " + i, 0))).isNotDone();
    }
    assertThat(replies.to(order("late", 0))).isCompletedWithValue(Reply.BUSY);
    assertThat(Reply.BUSY.response().getHeaders().get("Retry-After")).containsExactly("1");
  }

  @Test
  void aFullPoolIsNotRemembered() {
    Replies refusing =
        new Replies(
            (order, abandoned) -> {
              if (computed.getAndIncrement() == 0) {
                throw new ScriptRuns.BusyException();
              }
              return FRAME;
            },
            () -> 0);
    assertThat(refusing.to(order("link", 0)).join()).isEqualTo(Reply.BUSY);
    assertThat(refusing.to(order("link", 0)).join().status()).isEqualTo(HttpStatus.OK);
  }

  @Test
  void aRunIsAbandonedOnceNobodyAsksAgain() {
    AtomicLong now = new AtomicLong();
    CompletableFuture<BooleanSupplier> asked = new CompletableFuture<>();
    Replies timed =
        new Replies(
            (order, abandoned) -> {
              asked.complete(abandoned);
              return work.join();
            },
            now::get);
    for (int again = 0; again < 3; again++) {
      assertThat(timed.to(order("link", 0))).isNotDone();
      now.addAndGet(Replies.PATIENCE.plusSeconds(2).toNanos());
      assertThat(asked.join().getAsBoolean()).isFalse();
    }
    now.addAndGet(Replies.PATIENCE.toNanos());
    assertThat(asked.join().getAsBoolean()).isTrue();
  }

  private static Order order(String link, int variant) {
    Document shared = Document.of(PaperScenarios.combined());
    return new Order(link, shared, shared.withName("Variant " + variant), List.of());
  }
}
