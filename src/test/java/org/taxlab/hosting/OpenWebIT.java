package org.taxlab.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged app under a context path, as the open web meets it. */
class OpenWebIT {

  private static final Path NGINX = Path.of("/usr/sbin/nginx");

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

    assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'self'", "frame-ancestors 'none'");
    assertThat(headers.allValues("X-Content-Type-Options")).containsExactly("nosniff");
    assertThat(headers.allValues("Referrer-Policy")).containsExactly("same-origin");
    assertThat(headers.firstValue("Strict-Transport-Security")).isPresent();
    assertThat(headers.allValues("Set-Cookie"))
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
    Matcher token =
        Pattern.compile("Security-Key\":\"([^\"]+)")
            .matcher(visitor.get("?v-r=init&location=").body());
    assertThat(token.find()).isTrue();
    String request = "{\"csrfToken\":\"%s\",\"rpc\":[],\"syncId\":0,\"clientId\":0}";

    assertThat(visitor.post("?v-r=uidl&v-uiId=0", request.formatted("wrong")).join().body())
        .contains("appError");
    assertThat(visitor.post("?v-r=uidl&v-uiId=0", request.formatted(token.group(1))).join().body())
        .doesNotContain("appError");
  }

  @Test
  void healthIsTheOnlyPublicEndpoint() {
    assertThat(visitor.get("actuator/health").body()).isEqualTo("{\"status\":\"UP\"}");
    for (String other : List.of("", "/prometheus", "/metrics", "/env", "/heapdump", "/info")) {
      // Unknown addresses get the app's own page, which then says that there is nothing there.
      assertThat(visitor.get("actuator" + other).body())
          .as(other)
          .containsIgnoringCase("<!doctype html>");
    }
    assertThat(server.metric("taxlab_sessions")).isPositive();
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
            .replace(":8080;", ":" + server.port + ";");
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
