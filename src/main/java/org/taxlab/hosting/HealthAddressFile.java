package org.taxlab.hosting;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.boot.web.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriComponentsBuilder;

/** Writes down where the health is, for a check that cannot know how port and path were set. */
@Component
@ConditionalOnProperty(HealthAddressFile.SETTING)
final class HealthAddressFile {
  static final String SETTING = "taxlab.health-address-file";

  private final ServerProperties server;
  private final Path file;

  HealthAddressFile(ServerProperties server, @Value("${" + SETTING + "}") String file) {
    this.server = server;
    this.file = Path.of(file);
  }

  @EventListener
  void write(WebServerInitializedEvent started) throws IOException {
    InetAddress bound = server.getAddress();
    String host = bound == null || bound.isAnyLocalAddress() ? "127.0.0.1" : bound.getHostAddress();
    Files.writeString(
        file,
        UriComponentsBuilder.newInstance()
            .scheme("http")
            .host(host.contains(":") ? "[" + host + "]" : host)
            .port(started.getWebServer().getPort())
            .path(server.getServlet().getContextPath())
            .path("/actuator/health")
            .toUriString());
  }
}
