package org.taxlab.classroom;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.taxlab.library.LibraryException;
import org.taxlab.library.Owner;

/**
 * Limits the guessing of codes. Beyond an allowance a right code is refused like a wrong one, or
 * the refusal would still tell them apart.
 *
 * <p>A browser that has spent its own allowance draws no more on its address's. One that sheds its
 * cookies can spend that too, and the address then still reaches the classes already in use from
 * it.
 */
final class Door {
  private static final Duration WINDOW = Duration.ofMinutes(10);
  private static final Duration LESSON = Duration.ofHours(4);
  private static final int REMEMBERED = 50_000;
  private static final int GROUPS_OF_A_NETWORK = 4;

  private record Visit(String network, String classId) {}

  private final ClassLimits limits;
  private final Cache<String, AtomicInteger> wrongByBrowser;
  private final Cache<String, AtomicInteger> wrongByNetwork;
  private final Cache<Visit, Boolean> inUse;

  Door(ClassLimits limits, Clock clock) {
    this.limits = limits;
    wrongByBrowser = forgetting(WINDOW, clock);
    wrongByNetwork = forgetting(WINDOW, clock);
    inUse = forgetting(LESSON, clock);
  }

  /** Notes that someone at this address has been let into the class. */
  void welcome(String address, String classId) {
    inUse.put(new Visit(network(address), classId), true);
  }

  /** Checks a typed code that leads to this class. */
  synchronized void right(Owner browser, String address, String classId) {
    checkBrowser(browser);
    if (inUse.getIfPresent(new Visit(network(address), classId)) == null) {
      checkNetwork(address);
    }
  }

  /** Counts a typed code that leads nowhere. */
  synchronized void wrong(Owner browser, String address) {
    checkBrowser(browser);
    wrongByBrowser.get(browser.hash(), key -> new AtomicInteger()).incrementAndGet();
    checkNetwork(address);
    wrongByNetwork.get(network(address), key -> new AtomicInteger()).incrementAndGet();
  }

  private void checkBrowser(Owner browser) {
    check(wrongByBrowser, browser.hash(), limits.wrongCodesPerBrowser(), "this browser");
  }

  private void checkNetwork(String address) {
    check(wrongByNetwork, network(address), limits.wrongCodesPerAddress(), "your network");
  }

  private static void check(Cache<String, AtomicInteger> counts, String key, int most, String who) {
    AtomicInteger wrong = counts.getIfPresent(key);
    if (wrong != null && wrong.get() >= most) {
      throw new LibraryException(
          "Too many wrong codes have come from %s. Scan the QR code or use your lecturer’s link, which always work, or try again in %d minutes."
              .formatted(who, WINDOW.toMinutes()));
    }
  }

  /** One subscriber has a whole /64 of IPv6 addresses. */
  private static String network(String address) {
    if (address.contains(".") || !address.contains(":")) {
      return address;
    }
    String omitted = ":" + "0:".repeat(Math.max(0, 9 - address.split(":", -1).length));
    String[] groups = address.replace("::", omitted).split(":", -1);
    return String.join(":", Arrays.copyOf(groups, GROUPS_OF_A_NETWORK));
  }

  private static <K, V> Cache<K, V> forgetting(Duration after, Clock clock) {
    return Caffeine.newBuilder()
        .maximumSize(REMEMBERED)
        .expireAfterWrite(after)
        .ticker(() -> TimeUnit.MILLISECONDS.toNanos(clock.millis()))
        .build();
  }
}
