package org.taxlab.hosting;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.boot.web.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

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
    Files.writeString(file, OwnAddress.of(server, started.getWebServer()) + "actuator/health");
  }
}
