package org.taxlab.hosting;

import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** A browser without a screen: a jar of cookies, and HTTP. */
final class Visitor {

  static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final HttpClient HTTP = client();

  /** Tomcat ends a connection at its hundredth request, which must not be a socket's handshake. */
  private static final HttpClient SOCKETS = client();

  private final URI app;
  private final Map<String, String> cookies = new ConcurrentHashMap<>();

  Visitor(URI app) {
    this.app = app;
  }

  /** The same browser after its session has ended, perhaps at another instance. */
  Visitor returningTo(URI instance) {
    Visitor returning = new Visitor(instance);
    returning.cookies.put(OwnerCookie.NAME, ownerKey());
    return returning;
  }

  String ownerKey() {
    return cookies.get(OwnerCookie.NAME);
  }

  Tab open(String route) {
    return new Tab(this, route);
  }

  /** The names that the library screen lists as this visitor's own. */
  List<String> savedNames() {
    try (Tab tab = open("library")) {
      while (tab.shows("Show more")) {
        tab.click("library-more");
      }
      return tab.read(
          page ->
              page.all("aria-label")
                  .filter(label -> label.startsWith("Rename: "))
                  .map(label -> label.substring("Rename: ".length()))
                  .toList());
    }
  }

  HttpResponse<String> get(String path, String... headers) {
    HttpRequest.Builder request = request(path);
    return send(headers.length == 0 ? request : request.headers(headers)).join();
  }

  CompletableFuture<HttpResponse<String>> post(String path, String json) {
    return send(
        request(path)
            .header("Content-Type", "application/json; charset=UTF-8")
            .POST(BodyPublishers.ofString(json)));
  }

  /** Sends the body without stating its length. */
  HttpResponse<String> postInChunks(String path, String json) {
    return send(request(path)
            .header("Content-Type", "application/json; charset=UTF-8")
            .POST(BodyPublishers.fromPublisher(BodyPublishers.ofString(json))))
        .join();
  }

  /** Succeeds only if the server, and any proxy before it, upgrades the connection. */
  WebSocket connect(String path, WebSocket.Listener listener) {
    return SOCKETS
        .newWebSocketBuilder()
        .header("Cookie", cookieHeader())
        .connectTimeout(PATIENCE)
        .buildAsync(URI.create((app + path).replaceFirst("^http", "ws")), listener)
        .join();
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(app + path))
        .timeout(PATIENCE)
        .header("Cookie", cookieHeader());
  }

  private CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
    return HTTP.sendAsync(request.build(), BodyHandlers.ofString())
        .thenApply(
            response -> {
              response.headers().allValues("Set-Cookie").stream()
                  .flatMap(header -> HttpCookie.parse(header).stream())
                  .forEach(cookie -> cookies.put(cookie.getName(), cookie.getValue()));
              return response;
            });
  }

  private String cookieHeader() {
    return cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; "));
  }

  private static HttpClient client() {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .proxy(HttpClient.Builder.NO_PROXY)
        .build();
  }
}
