package org.taxlab.ui.embed;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.taxlab.jobs.ScriptRuns;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.PlainRefusal;

/**
 * Computes each different frame once, however many ask for it, and only a few at a time. Those who
 * wait for a frame hold no thread and no run, so a lecture hall costs what one viewer does.
 */
final class Replies {

  private static final Logger LOG = LoggerFactory.getLogger(Replies.class);

  /** How long a request waits. A page that is still open then asks again, or its run is stopped. */
  static final Duration PATIENCE = Duration.ofSeconds(10);

  static final int AT_ONCE = 12;

  /** So that one link's viewers leave room for the others. */
  static final int AT_ONCE_FOR_A_LINK = 4;

  private static final int KEPT_BYTES = 6 << 20;

  private final BiFunction<Order, BooleanSupplier, Frame> work;
  private final LongSupplier clock;
  private final Map<Order, Wait> underWay = new HashMap<>();
  private final Cache<Order, Reply> finished =
      Caffeine.newBuilder()
          .maximumWeight(KEPT_BYTES)
          .<Order, Reply>weigher((order, reply) -> order.bytes() + reply.bytes())
          .expireAfterAccess(Duration.ofMinutes(30))
          .executor(Runnable::run)
          .build();

  private final class Wait {
    final CompletableFuture<Reply> reply = new CompletableFuture<>();
    volatile long askedAt = clock.getAsLong();

    boolean isAbandoned() {
      return clock.getAsLong() - askedAt > 2 * PATIENCE.toNanos();
    }
  }

  /** {@code clock} counts nanoseconds. */
  Replies(BiFunction<Order, BooleanSupplier, Frame> work, LongSupplier clock) {
    this.clock = clock;
    this.work = work;
  }

  synchronized CompletableFuture<Reply> to(Order order) {
    Reply known = finished.getIfPresent(order);
    if (known != null) {
      return CompletableFuture.completedFuture(known);
    }
    Wait joined = underWay.get(order);
    if (joined != null) {
      joined.askedAt = clock.getAsLong();
      return joined.reply;
    }
    long ofLink =
        underWay.keySet().stream().filter(other -> other.linkId().equals(order.linkId())).count();
    if (underWay.size() >= AT_ONCE || ofLink >= AT_ONCE_FOR_A_LINK) {
      return CompletableFuture.completedFuture(Reply.BUSY);
    }
    Wait wait = new Wait();
    Thread waiter =
        new Thread(() -> wait.reply.complete(finish(order, compute(order, wait))), "taxlab-embed");
    waiter.setDaemon(true);
    waiter.start();
    underWay.put(order, wait);
    return wait.reply;
  }

  private Reply compute(Order order, Wait wait) {
    try {
      return Reply.of(work.apply(order, wait::isAbandoned));
    } catch (ScriptRuns.BusyException | CancellationException noTurn) {
      return Reply.BUSY;
    } catch (InvalidInputException refusal) {
      return Reply.refusal(HttpStatus.UNPROCESSABLE_ENTITY, PlainRefusal.of(refusal));
    } catch (RuntimeException | VirtualMachineError failure) {
      LOG.error("An embed failed", failure);
      return Reply.refusal(HttpStatus.INTERNAL_SERVER_ERROR, "Something went wrong on the server.");
    }
  }

  private synchronized Reply finish(Order order, Reply reply) {
    underWay.remove(order);
    // A refusal is kept too, or a page that missed it would start the same long run again.
    if (reply.status() == HttpStatus.OK || reply.status() == HttpStatus.UNPROCESSABLE_ENTITY) {
      finished.put(order, reply);
    }
    return reply;
  }
}
