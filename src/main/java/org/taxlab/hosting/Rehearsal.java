package org.taxlab.hosting;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.boot.web.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Lets a new server use its own workbench until somebody comes. Java compiles only code that has
 * run, so otherwise the first class would wait for that however early the server was started.
 */
@Component
@ConditionalOnProperty(Rehearsal.SETTING)
final class Rehearsal {
  static final String SETTING = "taxlab.rehearsal";

  private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);

  private final ServerProperties server;
  private final Seats seats;
  private final Duration length;

  Rehearsal(ServerProperties server, Seats seats, @Value("${" + SETTING + "}") String length) {
    this.server = server;
    this.seats = seats;
    if (!length.matches("0|\\d{1,4}[sm]")) {
      throw new IllegalArgumentException(
          "%s is \"%s\", but it must be a time such as 60s or 2m, or 0".formatted(SETTING, length));
    }
    this.length = DurationStyle.SIMPLE.parse(length);
  }

  @EventListener
  void begin(WebServerInitializedEvent started) {
    URI app = OwnAddress.of(server, started.getWebServer());
    Thread thread = new Thread(() -> rehearse(app), "taxlab-rehearsal");
    thread.setDaemon(true);
    thread.start();
  }

  private void rehearse(URI app) {
    Understudy understudy = new Understudy(app);
    long start = System.nanoTime();
    int visits = 0;
    LOG.info("Rehearsing for {} s, or until somebody comes", length.toSeconds());
    try {
      // The understudy has one seat; any other is a visitor's.
      for (; System.nanoTime() - start < length.toNanos() && seats.taken() <= 1; visits++) {
        understudy.visit();
      }
      LOG.info("The rehearsal ended; visits made: {}", visits);
    } catch (IOException e) {
      LOG.warn("The rehearsal broke off after {} visits: {}", visits, e.toString());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
