package org.taxlab.hosting;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** As much of a tab's elements as tests need, built from the changes that Vaadin sends. */
final class PageModel {

  static final int PROPERTIES = 1;
  private static final int CHILDREN = 2;

  /** Tags, attributes, properties and text by node, the last under the key "text". */
  private final Map<Integer, Map<String, String>> nodes = new TreeMap<>();

  private final Map<Integer, Integer> newestChild = new HashMap<>();

  /** Applies one message's changes, and tells whether they redraw a chart. */
  boolean apply(JsonNode changes) {
    boolean redraws = false;
    for (JsonNode change : changes) {
      int node = change.path("node").asInt();
      String key = change.path("key").asText();
      switch (change.path("type").asText()) {
        case "detach" -> {
          nodes.remove(node);
          newestChild.remove(node);
        }
        case "remove" -> valuesOf(node).remove(key);
        case "put" -> {
          if (key.startsWith("data-layer-")) {
            redraws = true;
          } else {
            valuesOf(node).put(key, change.path("value").asText());
          }
        }
        case "splice" -> {
          if (change.path("feat").asInt() == CHILDREN) {
            change.path("addNodes").forEach(child -> newestChild.put(node, child.asInt()));
          }
        }
        default -> {}
      }
    }
    return redraws;
  }

  /** The newest element whose tag, attribute or property {@code key} has this value. */
  Optional<Integer> find(String key, String value) {
    return findAll(key, value).stream().reduce((older, newer) -> newer);
  }

  List<Integer> findAll(String key, String value) {
    return nodes.entrySet().stream()
        .filter(node -> value.equals(node.getValue().get(key)))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The text of the element with this id, which holds nothing but text. */
  String textOf(String id) {
    return find("id", id)
        .map(newestChild::get)
        .map(child -> valuesOf(child).get("text"))
        .orElse("");
  }

  String valueOf(String id) {
    return find("id", id).map(node -> valuesOf(node).get("value")).orElse("");
  }

  boolean shows(String text) {
    return all("text").anyMatch(shown -> shown.contains(text));
  }

  Stream<String> all(String key) {
    return nodes.values().stream().flatMap(values -> Stream.ofNullable(values.get(key)));
  }

  Map<String, String> valuesOf(int node) {
    return nodes.computeIfAbsent(node, absent -> new HashMap<>());
  }
}
