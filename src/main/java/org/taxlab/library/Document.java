package org.taxlab.library;

import org.apache.commons.lang3.StringUtils;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.ComparisonJson;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Offer;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.catalogue.QuestionJson;

/** What can be saved or shared: a scenario, a comparison or a question. */
public sealed interface Document {

  enum Kind {
    SCENARIO,
    COMPARISON,
    QUESTION;

    Document read(String json) {
      return switch (this) {
        case SCENARIO -> of(ScenarioJson.read(json));
        case COMPARISON -> of(ComparisonJson.read(json));
        case QUESTION -> of(QuestionJson.read(json));
      };
    }
  }

  static Document of(Scenario scenario) {
    return new OfScenario(scenario);
  }

  static Document of(Comparison comparison) {
    return new OfComparison(comparison);
  }

  @Internal
  static Document of(Question question) {
    return new OfQuestion(question);
  }

  Kind kind();

  String name();

  String description();

  /** A few words on the content, such as "3 classes, 2 sectors, audits". */
  String outline();

  /** The text of the document's file. */
  String json();

  Document withName(String name);

  record OfScenario(Scenario scenario) implements Document {
    @Override
    public Kind kind() {
      return Kind.SCENARIO;
    }

    @Override
    public String name() {
      return scenario.name();
    }

    @Override
    public String description() {
      return scenario.description();
    }

    @Override
    public String outline() {
      boolean audits = scenario.audit() != null && scenario.audit().intensity() > 0;
      boolean imitation = scenario.imitation() != null && scenario.imitation().intensity() > 0;
      return count(scenario.economy().classes(), "class", "classes")
          + ", "
          + count(scenario.economy().sectors(), "sector", "sectors")
          + (audits ? ", audits" : "")
          + (imitation ? ", imitation" : "")
          + (scenario.changes().isEmpty() ? "" : ", timed reforms");
    }

    @Override
    public String json() {
      return ScenarioJson.write(scenario);
    }

    @Override
    public Document withName(String name) {
      return of(scenario.withName(name));
    }
  }

  record OfComparison(Comparison comparison) implements Document {
    @Override
    public Kind kind() {
      return Kind.COMPARISON;
    }

    @Override
    public String name() {
      return comparison.name();
    }

    @Override
    public String description() {
      return comparison.description();
    }

    @Override
    public String outline() {
      return "a baseline and " + count(comparison.reforms().size(), "reform", "reforms");
    }

    @Override
    public String json() {
      return ComparisonJson.write(comparison);
    }

    @Override
    public Document withName(String name) {
      return of(comparison.withName(name));
    }
  }

  @Internal
  record OfQuestion(Question question) implements Document {
    @Override
    public Kind kind() {
      return Kind.QUESTION;
    }

    /** A question that nobody has named is called after its kind and its scenario. */
    @Override
    public String name() {
      return question.name().isBlank()
          ? StringUtils.abbreviate(title() + ": " + scenarioName(), "…", Scenario.MAX_NAME_LENGTH)
          : question.name();
    }

    @Override
    public String description() {
      return question.description();
    }

    @Override
    public String outline() {
      return StringUtils.uncapitalize(title()) + ", in “" + scenarioName() + "”";
    }

    @Override
    public String json() {
      return QuestionJson.write(question);
    }

    @Override
    public Document withName(String name) {
      return of(question.withName(name));
    }

    private String title() {
      QuestionType type = question.type();
      return type.offerFor(question.options())
          .map(Offer::title)
          .orElse(StringUtils.capitalize(type.name()));
    }

    private String scenarioName() {
      return StringUtils.defaultIfBlank(question.scenario().name(), "Untitled scenario");
    }
  }

  private static String count(int number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
