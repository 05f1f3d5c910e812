package org.taxlab.hosting;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Stands in for a student in a {@link Rehearsal}, with just enough of Vaadin's protocol. */
final class Understudy {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String PREAMBLE = "for(;;);";
  private static final int BODY_NODE = 1;
  private static final int PROPERTIES = 1;
  private static final int CHANGES_A_VISIT = 3;
  private static final int POLLS_A_CHANGE = 50;
  private static final long POLL_MILLIS = 20;

  private final URI app;
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .cookieHandler(new CookieManager())
          .build();

  Understudy(URI app) {
    this.app = app;
  }

  /** Opens the workbench, moves a slider a few times, and closes the tab. */
  void visit() throws IOException, InterruptedException {
    send(request(""));
    Tab tab = new Tab(JSON.readTree(send(request("?v-r=init&query=&location="))).path("appConfig"));
    JsonNode page =
        tab.fire(
            BODY_NODE,
            "ui-navigate",
            Map.of("route", "", "query", "", "appShellTitle", "", "trigger", ""));
    tab.fire(
        nodeWith(page, "taxlab-draft-keeper"), "draft-recalled", Map.of("event.detail.draft", ""));
    int slider = nodeWith(page, "audit-intensity");
    for (int change = 0; change < CHANGES_A_VISIT; change++) {
      tab.type(slider, Double.toString(ThreadLocalRandom.current().nextDouble(0.25, 2)));
      tab.awaitChart();
    }
    tab.post(Map.of("UNLOAD", true));
  }

  private static int nodeWith(JsonNode changes, String tagOrId) throws IOException {
    for (JsonNode change : changes) {
      if (change.path("value").asText().equals(tagOrId)
          && change.path("key").asText().matches("tag|id")) {
        return change.path("node").asInt();
      }
    }
    throw new IOException("The workbench has no " + tagOrId);
  }

  private HttpRequest.Builder request(String query) {
    return HttpRequest.newBuilder(URI.create(app + query)).timeout(Duration.ofMinutes(1));
  }

  private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response = http.send(request.build(), BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException("HTTP " + response.statusCode() + " from " + response.uri());
    }
    return response.body();
  }

  private final class Tab {
    private final JsonNode config;
    private int requests;
    private int syncId;

    Tab(JsonNode config) {
      this.config = config;
    }

    JsonNode fire(int node, String event, Map<String, String> data)
        throws IOException, InterruptedException {
      return invoke(Map.of("type", "event", "node", node, "event", event, "data", data));
    }

    void type(int node, String text) throws IOException, InterruptedException {
      invoke(
          Map.of(
              "type",
              "mSync",
              "node",
              node,
              "feature",
              PROPERTIES,
              "property",
              "value",
              "value",
              text));
    }

    /** Without a socket, what the server would push comes with its next answer. */
    void awaitChart() throws IOException, InterruptedException {
      for (int poll = 0; poll < POLLS_A_CHANGE; poll++) {
        Thread.sleep(POLL_MILLIS);
        if (post(Map.of()).findValuesAsText("key").contains("data-layer-0")) {
          return;
        }
      }
    }

    private JsonNode invoke(Map<String, Object> call) throws IOException, InterruptedException {
      return post(Map.of("rpc", List.of(call)));
    }

    /** Returns the changes to the page. */
    JsonNode post(Map<String, Object> content) throws IOException, InterruptedException {
      Map<String, Object> message = new HashMap<>(content);
      message.putIfAbsent("rpc", List.of());
      message.put("csrfToken", config.path("uidl").path("Vaadin-Security-Key").asText());
      message.put("syncId", syncId);
      message.put("clientId", requests++);
      String text =
          send(
              request("?v-r=uidl&v-uiId=" + config.path("v-uiId").asInt())
                  .header("Content-Type", "application/json; charset=UTF-8")
                  .POST(BodyPublishers.ofString(JSON.writeValueAsString(message))));
      JsonNode answer = JSON.readTree(text.substring(PREAMBLE.length())).path(0);
      syncId = answer.path("syncId").asInt();
      return answer.path("changes");
    }
  }
}
