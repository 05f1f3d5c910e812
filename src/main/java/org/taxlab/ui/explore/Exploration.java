package org.taxlab.ui.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.ScenarioJson;
import org.taxlab.library.PaperScenarios;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.catalogue.Questions;
import org.taxlab.questions.robust.UsualReforms;

/**
 * What a tab is exploring: the scenario, the chosen question, and all that was entered for any
 * question. It is kept as a draft, so it outlives a reload, another screen and a server restart.
 */
final class Exploration {

  /** An offer, with the kind of question that makes it. */
  record Choice(QuestionType type, Offer offer) {}

  static final List<Choice> CHOICES =
      Questions.ALL.stream()
          .flatMap(type -> type.offers().stream().map(offer -> new Choice(type, offer)))
          .sorted(Comparator.comparing(choice -> choice.offer().aim()))
          .toList();

  private static final String ENTRY = "entry.";
  private static final String NAME = "#name";
  private static final String NOTES = "#notes";
  private static final String REFORM = "#reform";

  private final Map<String, String> entries = new TreeMap<>();
  private Scenario scenario = PaperScenarios.combined();
  private String scenarioText = text(scenario);
  private Choice choice = CHOICES.get(0);

  /** What the workbench held when last seen. It opens with the same scenario as this screen. */
  private String workbench = fingerprint(scenarioText);

  /** The entries when they were last saved or opened. */
  private String saved = fingerprint(entries);

  /** What cannot be read, as after a change of format, gives way to the defaults. */
  static Exploration from(Map<String, String> draft) {
    Exploration kept = new Exploration();
    try {
      kept.setScenario(ScenarioJson.read(draft.getOrDefault("scenario", "")));
    } catch (InvalidInputException absentOrUnreadable) {
      // The paper's example will do.
    }
    CHOICES.stream()
        .filter(known -> known.offer().id().equals(draft.get("question")))
        .forEach(kept::choose);
    kept.workbench = draft.getOrDefault("workbench", kept.workbench);
    kept.saved = draft.getOrDefault("saved", kept.saved);
    draft.keySet().stream()
        .filter(key -> key.startsWith(ENTRY))
        .forEach(key -> kept.entries.put(key, draft.get(key)));
    return kept;
  }

  /** All of a question but its options, which its form enters. */
  static Exploration of(Question question) {
    Exploration opened = new Exploration();
    opened.setScenario(question.scenario());
    opened.choose(
        new Choice(question.type(), question.type().offerFor(question.options()).orElseThrow()));
    question.reforms().forEach(opened::setReform);
    opened.setName(question.name());
    opened.setEntry(NOTES, question.description());
    return opened;
  }

  Map<String, String> toDraft() {
    Map<String, String> draft = new HashMap<>(entries);
    draft.put("name", name().isBlank() ? offer().title() : name());
    draft.put("scenario", scenarioText);
    draft.put("question", offer().id());
    draft.put("workbench", workbench);
    draft.put("saved", saved);
    return draft;
  }

  Scenario scenario() {
    return scenario;
  }

  void setScenario(Scenario changed) {
    scenario = changed;
    scenarioText = text(changed);
  }

  /** Turns to another scenario. What was made for the one before goes. */
  void turnTo(Scenario other) {
    if (!other.equals(scenario)) {
      Stream.of(NAME, NOTES, REFORM, DrawsControl.KEY)
          .forEach(ending -> entries.keySet().removeIf(key -> key.endsWith(ending)));
      setScenario(other);
    }
  }

  void choose(Choice chosen) {
    choice = chosen;
  }

  QuestionType type() {
    return choice.type();
  }

  Offer offer() {
    return choice.offer();
  }

  Question question(Options options) {
    return new Question(
        type(),
        name(),
        notes(),
        scenario,
        type().takesReforms() ? List.of(reform()) : List.of(),
        options);
  }

  /** The reform of a question that takes one. Until one is chosen, it is a usual one. */
  Scenario reform() {
    try {
      return ScenarioJson.read(entry(REFORM).orElse(""));
    } catch (InvalidInputException absentOrUnreadable) {
      return UsualReforms.of(scenario).get(0);
    }
  }

  void setReform(Scenario reform) {
    setEntry(REFORM, text(reform));
  }

  String name() {
    return entry(NAME).orElse("");
  }

  void setName(String name) {
    setEntry(NAME, name);
  }

  String notes() {
    return entry(NOTES).orElse("");
  }

  /** A text that was entered for the chosen question. */
  Optional<String> entry(String key) {
    return Optional.ofNullable(entries.get(draftKey(key)));
  }

  void setEntry(String key, @Nullable String text) {
    entries.compute(draftKey(key), (same, old) -> text);
  }

  String draftKey(String key) {
    return ENTRY + offer().id() + "." + key;
  }

  /** Notes what the workbench holds, and tells whether that is new. */
  boolean sawInWorkbench(Scenario held) {
    String before = workbench;
    workbench = fingerprint(text(held));
    return !workbench.equals(before);
  }

  /** Choosing a question or a scenario is no work that could be lost; entering something is. */
  boolean isUnsaved() {
    return !saved.equals(fingerprint(entries));
  }

  void markSaved() {
    saved = fingerprint(entries);
  }

  private static String text(Scenario scenario) {
    return ScenarioJson.write(scenario);
  }

  private static String fingerprint(Object content) {
    return UUID.nameUUIDFromBytes(content.toString().getBytes(UTF_8)).toString();
  }
}
