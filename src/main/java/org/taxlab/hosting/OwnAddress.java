package org.taxlab.hosting;

import java.net.InetAddress;
import java.net.URI;
import org.springframework.boot.autoconfigure.web.ServerProperties;
import org.springframework.boot.web.server.WebServer;
import org.springframework.web.util.UriComponentsBuilder;

/** Where the app answers on its own machine, however its address, port and path were set. */
final class OwnAddress {
  private OwnAddress() {}

  /** Ends with a slash. */
  static URI of(ServerProperties settings, WebServer server) {
    InetAddress bound = settings.getAddress();
    String host = bound == null || bound.isAnyLocalAddress() ? "127.0.0.1" : bound.getHostAddress();
    return URI.create(
        UriComponentsBuilder.newInstance()
            .scheme("http")
            .host(host.contains(":") ? "[" + host + "]" : host)
            .port(server.getPort())
            .path(settings.getServlet().getContextPath())
            .path("/")
            .toUriString());
  }
}
