package org.taxlab.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged app under a context path, as the open web meets it. */
class OpenWebIT {

  private static final Path NGINX = Path.of("/usr/sbin/nginx");

  private static final String NO_CHANGE =
      "{\"csrfToken\":\"%s\",\"rpc\":[],\"syncId\":0,\"clientId\":%d}";

  @TempDir static Path folder;
  private static ServerProcess server;

  private final Visitor visitor = new Visitor(server.address().resolve("lab/"));

  @BeforeAll
  static void startServer() {
    server =
        new ServerProcess(
            folder,
            ServerProcess.QUICK_START,
            "--server.servlet.context-path=/lab",
            "--taxlab.health-address-file=health-address",
            "--taxlab.web.tabs-per-visitor=2",
            "--taxlab.web.request-size=20KB");
  }

  @AfterAll
  static void stopServer() {
    server.close();
  }

  @Test
  void pagesCarrySecurityHeadersAndSafeCookies() {
    HttpHeaders headers = visitor.get("", "X-Forwarded-Proto", "https").headers();
    HttpHeaders ofSeat = visitor.get("?v-r=init&location=", "X-Forwarded-Proto", "https").headers();

    assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'self'", "frame-ancestors 'none'");
    assertThat(headers.allValues("X-Content-Type-Options")).containsExactly("nosniff");
    assertThat(headers.allValues("Referrer-Policy")).containsExactly("same-origin");
    assertThat(headers.firstValue("Strict-Transport-Security")).isPresent();
    assertThat(Stream.of(headers, ofSeat).flatMap(sent -> sent.allValues("Set-Cookie").stream()))
        .hasSize(2)
        .allSatisfy(
            cookie ->
                assertThat(cookie).contains("HttpOnly", "Secure", "SameSite=Lax", "Path=/lab"));
  }

  @Test
  void requestsFromAnotherSiteDoNotReplaceTheOwnerCookie() {
    visitor.post("library", "").join();
    visitor.get("library", "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "image");

    assertThat(visitor.ownerKey()).isNull();
  }

  @Test
  void changeWithoutTheCsrfTokenIsRefused() {
    String token = valueIn(openBareTab(), "Security-Key");

    assertThat(visitor.post("?v-r=uidl&v-uiId=0", NO_CHANGE.formatted("wrong", 0)).join().body())
        .contains("appError");
    assertThat(visitor.post("?v-r=uidl&v-uiId=0", NO_CHANGE.formatted(token, 0)).join().body())
        .doesNotContain("appError");
  }

  @Test
  void healthIsTheOnlyPublicEndpoint() {
    assertThat(visitor.get("actuator/health").body()).isEqualTo("{\"status\":\"UP\"}");
    for (String other : List.of("", "/prometheus", "/metrics", "/env", "/heapdump", "/info")) {
      assertThat(visitor.get("actuator" + other).statusCode()).as(other).isEqualTo(404);
    }
    assertThat(server.metric("taxlab_full")).isZero();
  }

  @Test
  void theImagesHealthCheckFindsThePortAndThePath() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/curl")), "curl is not installed");
    ProcessBuilder check = new ProcessBuilder("sh", "-c", Image.healthCheck());

    check.environment().put("TAXLAB_HEALTHADDRESSFILE", folder + "/health-address");
    assertThat(check.start().waitFor()).isZero();
    check.environment().put("TAXLAB_HEALTHADDRESSFILE", folder + "/not-started-yet");
    assertThat(check.start().waitFor()).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "'', 200, <!doctype html>",
    "paper/flow, 200, <!doctype html>",
    "s/0123, 200, <!doctype html>",
    "no/such/page, 404, <!doctype html>",
    "wp-login.php, 404, no such file",
    ".git/config, 404, no such file",
    "assets/gone.js, 404, no such file",
    "?v-r=unknown, 403, Forbidden",
    "robots.txt, 200, Disallow: /lab/",
    "?v-r=init&location=, 403, Cookies are needed",
    "?v-r=uidl&v-uiId=0, 200, Cookies disabled",
    "VAADIN/dynamic/resource/0/key/file, 404, ''",
    "VAADIN/push?v-r=push&X-Atmosphere-Transport=long-polling, 200, ''"
  })
  void requestWithoutCookiesLeavesNoSession(String path, int status, String text) {
    double before = server.metric("tomcat_sessions_created");

    HttpResponse<String> response = visitor.get(path);

    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.body()).contains(text);
    assertThat(response.headers().allValues("Set-Cookie"))
        .noneMatch(cookie -> cookie.startsWith("JSESSIONID"));
    assertThat(server.metric("tomcat_sessions_created")).isEqualTo(before);
  }

  @Test
  void crawlersAreAllowedOnlyWhereNoLinkHoldsASecret() {
    assertThat(visitor.get("robots.txt").body().lines())
        .containsExactly(
            "User-agent: *",
            "Allow: /lab/$",
            "Allow: /lab/about$",
            "Allow: /lab/paper",
            "Allow: /lab/icons/",
            "Disallow: /lab/");
  }

  @Test
  void requestInChunksIsTakenUpToTheLimit() {
    String request = NO_CHANGE.formatted(valueIn(openBareTab(), "Security-Key"), 0);
    int logged = server.log().length();

    assertThat(visitor.postInChunks("?v-r=uidl&v-uiId=0", request).body())
        .contains("\"clientId\":1");
    HttpResponse<String> refusal =
        visitor.postInChunks("?v-r=uidl&v-uiId=0", " ".repeat(21_000) + request);

    assertThat(refusal.statusCode()).isEqualTo(413);
    assertThat(refusal.body()).isEqualTo("This server takes at most 20 kB at once.\n");
    assertThat(visitor.postInChunks("api/v1/answers", " ".repeat(21_000)).statusCode())
        .isEqualTo(413);
    assertThat(visitor.postInChunks("api/v1/answers", "{}").statusCode()).isEqualTo(422);
    assertThat(server.log().substring(logged)).doesNotContain(" ERROR ");
  }

  /** Each message over the socket is answered by a push, which then races with the closing. */
  @Test
  void socketsThatCloseDuringAPushLogNoError() {
    String tab = openBareTab();
    String message = NO_CHANGE.formatted(valueIn(tab, "Security-Key"), -1);
    int logged = server.log().length();

    for (int i = 0; i < Integer.getInteger("closings", 150); i++) {
      CompletableFuture<String> closed = new CompletableFuture<>();
      WebSocket socket =
          visitor.connect(
              PushChannel.path(0, valueIn(tab, "Push-ID")),
              new PushChannel(pushed -> {}, closed::complete));
      for (int sent = 0; sent <= i % 5; sent++) {
        socket.sendText(message.length() + "|" + message, true).join();
      }
      socket.sendClose(WebSocket.NORMAL_CLOSURE + i % 2, "").join();
      closed.orTimeout(1, TimeUnit.MINUTES).join();
    }

    assertThat(server.log().substring(logged)).doesNotContain(" ERROR ");
  }

  /** The server's first message to a tab that opens no screen. */
  private String openBareTab() {
    visitor.get("");
    return visitor.get("?v-r=init&location=").body();
  }

  private static String valueIn(String json, String key) {
    Matcher value = Pattern.compile(key + "\":\"([^\"]+)").matcher(json);
    assertThat(value.find()).as(key).isTrue();
    return value.group(1);
  }

  @Test
  void badRequestsGetNoStackTrace() {
    try (Tab tab = visitor.open("about")) {
      assertThat(visitor.post("?v-r=uidl&v-uiId=0", "{not json").join().body())
          .doesNotContain("Exception", "com.vaadin");
      assertThat(visitor.get("a%00b").body()).doesNotContain("Exception", "Tomcat");
      assertThat(visitor.post("?v-r=uidl&v-uiId=0", "x".repeat(30_000)).join().statusCode())
          .isEqualTo(413);
    }
  }

  @Test
  void oneTabTooManyIsRefusedUntilAnotherCloses() {
    try (Tab kept = visitor.open("about")) {
      try (Tab closed = visitor.open("about")) {
        HttpResponse<String> refusal = visitor.get("about");
        assertThat(refusal.statusCode()).isEqualTo(429);
        assertThat(refusal.body()).contains("open in 2 tabs");
      }
      assertThat(visitor.get("about").statusCode()).isEqualTo(200);
    }
  }

  @Test
  void closingATabStopsItsRun() {
    String cancelled = "taxlab_runs_ended_total{outcome=\"cancelled\"";
    double before;
    try (Tab tab = visitor.open("")) {
      tab.unfoldAll();
      tab.type("run-paths", "999999");
      tab.type("run-paths", "1000000");
      tab.awaitRedraw();
      before = server.metric(cancelled);
    }
    await()
        .atMost(Visitor.PATIENCE)
        .until(() -> server.metric("taxlab_runs_active") + server.metric("taxlab_pool_busy") == 0);
    assertThat(server.metric(cancelled)).isEqualTo(before + 1);
  }

  @Test
  void libraryBelongsToItsCookieAndLinksToEveryone() {
    String link;
    try (Tab tab = visitor.open("")) {
      tab.type("audit-intensity", "2.5");
      assertThat(tab.save("Only mine")).isTrue();
      link = tab.share();
    }
    Visitor stranger = new Visitor(server.address().resolve("lab/"));
    try (Tab own = visitor.returningTo(server.address().resolve("lab/")).open("library");
        Tab others = stranger.open("library");
        Tab shared = stranger.open(link)) {
      assertThat(own.shows("Only mine")).isTrue();
      assertThat(others.shows("Nothing saved yet")).isTrue();
      shared.awaitPage(page -> page.valueOf("audit-intensity").equals("2.5"));
    }
    assertThat(link + server.log()).doesNotContain(visitor.ownerKey());
  }

  @Test
  void pushWorksThroughNginxWithTheDocumentedConfiguration() throws IOException {
    assumeTrue(Files.isExecutable(NGINX), "nginx is not installed");
    int port = ServerProcess.freePort();
    String site =
        Files.readString(Path.of("docs/nginx.conf"))
            .replace("listen 80;", "listen 127.0.0.1:" + port + ";")
            .replace(":8080", ":" + server.port);
    Path configuration =
        Files.writeString(
            folder.resolve("nginx.conf"),
            """
            daemon off; master_process off; pid nginx.pid; events {}
            http {
              access_log access.log; client_body_temp_path t; proxy_temp_path t;
              fastcgi_temp_path t; uwsgi_temp_path t; scgi_temp_path t;
            """
                + site
                + "}");
    Process nginx =
        new ProcessBuilder(
                NGINX.toString(),
                "-e",
                "stderr",
                "-p",
                folder + "/",
                "-c",
                configuration.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      Visitor outside = new Visitor(URI.create("http://127.0.0.1:" + port + "/lab/"));
      await()
          .atMost(Visitor.PATIENCE)
          .ignoreExceptions()
          .until(() -> outside.get("actuator/health").statusCode() == 200);
      assertThat(new Visitor(URI.create("http://127.0.0.1:" + port + "/")).get("robots.txt").body())
          .contains("Disallow: /lab/");
      try (Tab tab = outside.open("")) {
        tab.type("audit-intensity", "1.25");
        tab.awaitDone();
        assertThat(tab.pushedMessages()).isPositive();
      }
      await()
          .atMost(Visitor.PATIENCE)
          .untilAsserted(
              () ->
                  assertThat(Files.readString(folder.resolve("access.log")))
                      .containsPattern("/lab/VAADIN/push\\S* HTTP/1.1\" 101"));
    } finally {
      nginx.destroyForcibly().onExit().join();
    }
  }
}
