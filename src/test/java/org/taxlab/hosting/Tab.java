package org.taxlab.hosting;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Speaks Vaadin's protocol as its browser client does: one numbered request at a time over HTTP,
 * push over a WebSocket, and the server's messages applied in their order.
 */
final class Tab implements AutoCloseable {

  static final String PREAMBLE = "for(;;);";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int BODY_NODE = 1;
  private static final int RETURN_CHANNEL = 2;

  private static final ScheduledExecutorService TIMERS =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "heartbeats");
            thread.setDaemon(true);
            return thread;
          });

  private final Visitor visitor;
  private final int uiId;
  private final String csrfToken;
  private final WebSocket push;
  private final Future<?> heartbeats;

  // Guarded by this tab's monitor.
  private final PageModel page = new PageModel();
  private final Map<Integer, JsonNode> early = new HashMap<>();
  private final List<Map<String, Object>> outbox = new ArrayList<>();
  private int syncId = -1;
  private int requestsSent;
  private int requestsHandled;
  private boolean sending;
  private int lastActionRequest;
  private long lastActionAt;
  private Duration firstRedraw;
  private int pushedMessages;
  private long charactersReceived;
  private String failure;

  Tab(Visitor visitor, String route) {
    this.visitor = visitor;
    bodyOf(visitor.get(route));
    JsonNode config =
        parse(bodyOf(visitor.get("?v-r=init&query=&location=" + route))).get("appConfig");
    JsonNode first = config.get("uidl");
    uiId = config.get("v-uiId").asInt();
    csrfToken = first.get("Vaadin-Security-Key").asText();
    accept(first);
    push =
        visitor.connect(
            PushChannel.path(uiId, first.get("Vaadin-Push-ID").asText()),
            new PushChannel(this::pushed, this::fail));
    int seconds = config.get("heartbeatInterval").asInt();
    heartbeats =
        TIMERS.scheduleAtFixedRate(
            () -> {
              var unused = beat("");
            },
            seconds,
            seconds,
            TimeUnit.SECONDS);
    act(
        event(
            BODY_NODE,
            "ui-navigate",
            Map.of("route", route, "query", "", "appShellTitle", "", "trigger", "")));
    // The workbench asks for the form that the tab has stored, and a new tab has none.
    read(model -> model.find("tag", "taxlab-draft-keeper"))
        .ifPresent(node -> act(event(node, "draft-recalled", Map.of("event.detail.draft", ""))));
  }

  void click(String id) {
    act(event(nodeWith("id", id), "click", Map.of()));
  }

  void clickLabelled(String label) {
    act(event(nodeWith("aria-label", label), "click", Map.of()));
  }

  synchronized void type(String id, String text) {
    int node = nodeWith("id", id);
    page.valuesOf(node).put("value", text);
    act(property(node, "value", text));
  }

  /** A folded section has no fields until it is opened. */
  void unfoldAll() {
    read(model -> model.findAll("tag", "vaadin-details"))
        .forEach(node -> act(property(node, "opened", true)));
  }

  /** Saves what the screen holds; true once the server has confirmed it. */
  boolean save(String name) {
    click("save");
    type("library-name", name);
    click("library-confirm");
    return shows("Saved “" + name + "”");
  }

  /** Shares what the screen holds, and returns the link's route. */
  String share() {
    click("share");
    return read(model -> model.valueOf("share-link"));
  }

  boolean shows(String text) {
    return read(model -> model.shows(text));
  }

  synchronized <T> T read(Function<PageModel, T> question) {
    return question.apply(page);
  }

  synchronized long charactersReceived() {
    return charactersReceived;
  }

  synchronized int pushedMessages() {
    return pushedMessages;
  }

  /** The time from the last click or keystroke to the first chart that came after it. */
  synchronized Duration awaitRedraw() {
    await(
        () ->
            firstRedraw != null
                || !page.textOf("run-status").matches("(Running|Waiting for memory|Done).*"));
    return Optional.ofNullable(firstRedraw)
        .orElseThrow(() -> new IllegalStateException(page.textOf("run-status")));
  }

  boolean isDone() {
    return read(model -> model.textOf("run-status").startsWith("Done"));
  }

  void awaitDone() {
    await(this::isDone);
  }

  synchronized void awaitPage(Predicate<PageModel> condition) {
    await(() -> condition.test(page));
  }

  void heartbeat() {
    bodyOf(beat("").join());
  }

  /** The user turns to another tab. */
  void hide() {
    bodyOf(beat("&in-view=false").join());
  }

  /** The user turns back to this tab. */
  void show() {
    bodyOf(beat("&in-view=true").join());
  }

  /** Whether the server has let go of the tab, or it was closed. */
  synchronized boolean hasEnded() {
    return failure != null;
  }

  /** Falls silent with no goodbye, as a phone does that goes to sleep. */
  void vanish() {
    fail("The tab has vanished");
    heartbeats.cancel(false);
    push.abort();
  }

  private CompletableFuture<HttpResponse<String>> beat(String more) {
    return visitor.post("?v-r=heartbeat&v-uiId=" + uiId + more, "");
  }

  /** Sends the beacon that a browser sends when a tab closes. */
  @Override
  public void close() {
    fail("The tab is closed");
    heartbeats.cancel(false);
    String beacon;
    synchronized (this) {
      beacon = request(Map.of("UNLOAD", true));
    }
    visitor.post(uidlPath(), beacon).handle((response, serverIsGone) -> true).join();
    push.sendClose(WebSocket.NORMAL_CLOSURE, "").handle((socket, alreadyClosed) -> true).join();
  }

  /** Sends one invocation, and waits until the server has handled it. */
  private synchronized void act(Map<String, Object> invocation) {
    outbox.add(invocation);
    lastActionRequest = requestsSent + 1;
    lastActionAt = System.nanoTime();
    firstRedraw = null;
    flush();
    await(() -> requestsHandled >= lastActionRequest);
  }

  private synchronized int nodeWith(String key, String value) {
    return page.find(key, value)
        .orElseThrow(() -> new IllegalStateException("No element with " + key + " " + value));
  }

  private synchronized void flush() {
    if (!sending && !outbox.isEmpty() && failure == null) {
      sending = true;
      String request = request(Map.of());
      var unused =
          visitor
              .post(uidlPath(), request)
              .thenAccept(response -> answered(bodyOf(response)))
              .exceptionally(this::failWith);
    }
  }

  private String request(Map<String, Object> extra) {
    Map<String, Object> request = new HashMap<>(extra);
    request.putAll(
        Map.of(
            "csrfToken", csrfToken, "rpc", outbox, "syncId", syncId, "clientId", requestsSent++));
    String text = JSON.valueToTree(request).toString();
    outbox.clear();
    return text;
  }

  private synchronized void answered(String message) {
    sending = false;
    charactersReceived += message.length();
    accept(unwrap(message));
  }

  private synchronized void pushed(String message) {
    pushedMessages++;
    charactersReceived += message.length();
    accept(unwrap(message));
  }

  private synchronized void accept(JsonNode message) {
    JsonNode meta = message.path("meta");
    if (meta.has("appError") || meta.has("sessionExpired") || message.has("resynchronize")) {
      fail("The server gave up on the tab: " + meta);
      return;
    }
    early.put(message.path("syncId").asInt(), message);
    while (early.containsKey(syncId + 1)) {
      apply(early.remove(++syncId));
    }
    flush();
    notifyAll();
  }

  private void apply(JsonNode message) {
    requestsHandled = message.path("clientId").asInt();
    boolean redraws = page.apply(message.path("changes"));
    if (redraws && firstRedraw == null && requestsHandled >= lastActionRequest) {
      firstRedraw = Duration.ofNanos(System.nanoTime() - lastActionAt);
    }
    message.path("execute").forEach(this::answerIfAsked);
  }

  /** A script's arguments come before its text; the first channel among them takes its result. */
  private void answerIfAsked(JsonNode script) {
    String text = script.get(script.size() - 1).asText();
    boolean readsStorage = text.contains("getItem");
    if (readsStorage || text.contains("return true")) {
      for (JsonNode argument : script) {
        if (argument.path(0).asInt() == RETURN_CHANNEL) {
          outbox.add(
              Map.of(
                  "type",
                  "channel",
                  "node",
                  argument.get(1),
                  "channel",
                  argument.get(2),
                  "args",
                  List.of(readsStorage ? "" : true)));
          return;
        }
      }
    }
  }

  private synchronized void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + Visitor.PATIENCE.toNanos();
    try {
      while (!condition.getAsBoolean()) {
        if (failure != null || System.nanoTime() > deadline) {
          throw new IllegalStateException(
              failure != null ? failure : "Gave up waiting. Status: " + page.textOf("run-status"));
        }
        wait(1000);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private Void failWith(Throwable error) {
    fail(error.toString());
    return null;
  }

  private synchronized void fail(String reason) {
    failure = failure == null ? reason : failure;
    notifyAll();
  }

  private String uidlPath() {
    return "?v-r=uidl&v-uiId=" + uiId;
  }

  private static Map<String, Object> event(int node, String name, Map<String, Object> data) {
    return Map.of("type", "event", "node", node, "event", name, "data", data);
  }

  private static Map<String, Object> property(int node, String name, Object value) {
    return Map.of(
        "type",
        "mSync",
        "node",
        node,
        "feature",
        PageModel.PROPERTIES,
        "property",
        name,
        "value",
        value);
  }

  private static String bodyOf(HttpResponse<String> response) {
    if (response.statusCode() != 200) {
      throw new IllegalStateException("HTTP " + response.statusCode() + " from " + response.uri());
    }
    return response.body();
  }

  private static JsonNode unwrap(String message) {
    return parse(message.substring(PREAMBLE.length())).get(0);
  }

  private static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
