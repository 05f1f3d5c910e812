package org.taxlab.ui.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.UI;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.taxlab.io.Json;
import org.taxlab.io.ScenarioJson;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;

/**
 * What this tab is exploring: the scenario, the question and all that was entered. It is kept in
 * the tab's session storage, so it outlives a reload, a visit to another screen and a server
 * restart.
 */
final class Notebook {
  private static final String SCENARIO_KEY = "taxlab.explore.scenario";
  private static final String INPUTS_KEY = "taxlab.explore.inputs";
  private static final String READ =
      "try { return sessionStorage.getItem($0) ?? ''; } catch { return ''; }";

  /** Where storage is full or forbidden, an outdated copy would be worse than none. */
  private static final String WRITE =
      "try { sessionStorage.removeItem($0); sessionStorage.setItem($0, $1); } catch {}";

  private final UI tab;
  private final Map<Question, Map<String, String>> entries = new EnumMap<>(Question.class);
  private Scenario scenario = PaperScenarios.combined();
  private Question question = Question.CURVE;

  /** What the workbench held when last seen. It opens with the same scenario as this screen. */
  private String workbench = fingerprint(scenario);

  private boolean savePending;

  Notebook(UI tab) {
    this.tab = tab;
  }

  /** Reads the browser's copy, then calls back. */
  void recall(Runnable then) {
    read(SCENARIO_KEY, text -> scenario = ScenarioJson.read(text), () -> {});
    read(INPUTS_KEY, text -> restoreInputs(Json.read(text, ScenarioJson.MAX_BYTES)), then);
  }

  Scenario scenario() {
    return scenario;
  }

  void setScenario(Scenario changed) {
    scenario = changed;
    tab.getPage().executeJs(WRITE, SCENARIO_KEY, ScenarioJson.write(changed));
  }

  Question question() {
    return question;
  }

  void setQuestion(Question changed) {
    question = changed;
    save();
  }

  /** The texts entered for the current question, to be changed in place and then saved. */
  Map<String, String> entries() {
    return entries.computeIfAbsent(question, unasked -> new HashMap<>());
  }

  /** Notes what the workbench holds, and tells whether that is new. */
  boolean sawInWorkbench(Scenario held) {
    String before = workbench;
    workbench = fingerprint(held);
    save();
    return !workbench.equals(before);
  }

  /** Writes the inputs once for each response, even if that response leaves the screen. */
  void save() {
    if (!savePending) {
      savePending = true;
      tab.beforeClientResponse(
          tab,
          response -> {
            savePending = false;
            Object inputs =
                Map.of("question", question, "workbench", workbench, "entries", entries);
            tab.getPage().executeJs(WRITE, INPUTS_KEY, Json.toText(inputs));
          });
    }
  }

  private void read(String key, Consumer<String> restore, Runnable then) {
    tab.getPage()
        .executeJs(READ, key)
        .then(
            String.class,
            text -> {
              try {
                restore.accept(text);
              } catch (InvalidInputException emptyOrUnreadable) {
                // The defaults will do.
              }
              then.run();
            });
  }

  private void restoreInputs(JsonNode stored) {
    workbench = stored.path("workbench").asText(workbench);
    for (Question known : Question.values()) {
      if (known.name().equals(stored.path("question").asText())) {
        question = known;
      }
      Map<String, String> texts = new HashMap<>();
      stored
          .path("entries")
          .path(known.name())
          .properties()
          .forEach(entry -> texts.put(entry.getKey(), entry.getValue().asText()));
      entries.put(known, texts);
    }
  }

  private static String fingerprint(Scenario scenario) {
    return UUID.nameUUIDFromBytes(ScenarioJson.write(scenario).getBytes(UTF_8)).toString();
  }
}
