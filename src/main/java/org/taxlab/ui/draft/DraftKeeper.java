package org.taxlab.ui.draft;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.page.WebStorage;
import elemental.json.JsonArray;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.Json;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;

/**
 * Keeps a screen's texts in the browser tab. While they are unsaved they also lie on a shelf, which
 * outlives the tab and lists them by their entry {@code name}; {@link EarlierWork} offers them
 * back. A field within the screen whose attribute {@code data-draft-key} names its entry is kept as
 * it is typed in, even while the server is out of reach. {@code frontend/src/draft-keeper.ts} is
 * the other half.
 */
@Tag("taxlab-draft-keeper")
public final class DraftKeeper extends Component {
  private static final int MAX_BYTES = 5_000_000;
  private static final String DRAFT = "event.detail.draft";
  private static final String TITLES = "event.detail.titles";
  private static final String OFFERED = "event.detail.offered";

  /** What the browser holds, so that an edit sends only the difference. */
  private Map<String, String> kept = Map.of();

  /** Each screen keeps its own draft and shelf under its own storage key. */
  public DraftKeeper(String storageKey) {
    getElement().setAttribute("data-storage-key", storageKey);
  }

  /** Keeps what is typed in a dialog too: each field under its draft key, behind this prefix. */
  @Internal
  public static void keepTypingIn(Component content, String prefix) {
    content.getElement().setAttribute("data-draft-prefix", prefix);
  }

  /** Reads one of the tab's drafts from any screen. */
  public static void peek(String storageKey, Consumer<Map<String, String>> found) {
    WebStorage.getItem(
        WebStorage.Storage.SESSION_STORAGE, storageKey, json -> parse(json).ifPresent(found));
  }

  /** Hears the answer to {@link #recall} and {@link #bringBack}: empty in a new tab. */
  public void onRecalled(Consumer<Optional<Map<String, String>>> listener) {
    getElement()
        .addEventListener(
            "draft-recalled",
            event -> {
              Optional<Map<String, String>> draft = parse(event.getEventData().getString(DRAFT));
              kept = draft.orElse(Map.of());
              listener.accept(draft);
            })
        .addEventData(DRAFT);
  }

  /** Hears the shelf's titles, newest first, and whether to point to the first. */
  void onShelfListed(BiConsumer<List<String>, Boolean> listener) {
    getElement()
        .addEventListener(
            "shelf-listed",
            event -> {
              JsonArray titles = event.getEventData().getArray(TITLES);
              listener.accept(
                  IntStream.range(0, titles.length()).mapToObj(titles::getString).toList(),
                  event.getEventData().getBoolean(OFFERED));
            })
        .addEventData(TITLES)
        .addEventData(OFFERED);
  }

  void onStorageFailed(Runnable listener) {
    getElement().addEventListener("storage-failed", event -> listener.run());
  }

  public void recall() {
    call("recall()");
  }

  /** Starts on other text; the browser shelves the previous one if it is unsaved. */
  public void begin(Map<String, String> draft, boolean unsaved) {
    kept = Map.of();
    call("begin($0, $1)", advanceTo(draft).toString(), unsaved);
  }

  public void amend(Map<String, String> draft) {
    call("amend($0)", advanceTo(draft).toString());
  }

  public void markSaved() {
    call("markSaved()");
  }

  void bringBack(int index) {
    call("bringBack($0)", index);
  }

  void discard(int index) {
    call("discard($0)", index);
  }

  private ObjectNode advanceTo(Map<String, String> draft) {
    ObjectNode changes = JsonNodeFactory.instance.objectNode();
    kept.keySet().stream().filter(key -> !draft.containsKey(key)).forEach(changes::putNull);
    draft.forEach(
        (key, text) -> {
          if (!text.equals(kept.get(key))) {
            changes.put(key, text);
          }
        });
    kept = draft;
    return changes;
  }

  private void call(String method, Serializable... arguments) {
    getElement()
        .executeJs(
            "customElements.whenDefined(this.localName).then(() => this." + method + ")",
            arguments);
  }

  private static Optional<Map<String, String>> parse(@Nullable String json) {
    if (json == null || json.isEmpty()) {
      return Optional.empty();
    }
    try {
      Map<String, String> draft = new HashMap<>();
      for (Map.Entry<String, JsonNode> field :
          Json.read(json, MAX_BYTES).path("fields").properties()) {
        draft.put(field.getKey(), field.getValue().asText());
      }
      return draft.isEmpty() ? Optional.empty() : Optional.of(draft);
    } catch (InvalidInputException unreadable) {
      return Optional.empty();
    }
  }
}
