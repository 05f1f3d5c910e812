package org.taxlab.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/**
 * Serves {@code /metrics} on a port of its own. Spring's management port would take {@code
 * /actuator/health} off the public one, and would stop the app if it were taken.
 */
@Component
final class MetricsServer {

  private static final Logger LOG = LoggerFactory.getLogger(MetricsServer.class);

  private final @Nullable HttpServer server;

  MetricsServer(
      Optional<PrometheusMeterRegistry> registry,
      @Value("${taxlab.metrics.address}") String address,
      @Value("${taxlab.metrics.port}") int port) {
    server =
        registry.isEmpty() || port < 0
            ? null
            : start(new InetSocketAddress(address, port), registry.get());
  }

  @PreDestroy
  void stop() {
    if (server != null) {
      server.stop(0);
    }
  }

  private static @Nullable HttpServer start(
      InetSocketAddress at, PrometheusMeterRegistry registry) {
    try {
      HttpServer server = HttpServer.create(at, 0);
      server.createContext("/metrics", exchange -> send(exchange, registry.scrape()));
      server.start();
      LOG.info(
          "Metrics are at http://{}:{}/metrics", at.getHostString(), server.getAddress().getPort());
      return server;
    } catch (IOException e) {
      LOG.warn(
          "No metrics on port {} ({}). Set taxlab.metrics.port.", at.getPort(), e.getMessage());
      return null;
    }
  }

  private static void send(HttpExchange exchange, String text) throws IOException {
    try (exchange) {
      byte[] body = text.getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
