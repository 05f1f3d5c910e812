package org.taxlab.ui.explore;

import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.taxlab.io.NumberText;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Quantity;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.PlainRefusal;
import org.taxlab.questions.Prompt;
import org.taxlab.questions.Question;
import org.taxlab.questions.fit.FitQuestion;
import org.taxlab.simulation.Budget;

/** The form of one question, made from its options. */
final class QuestionForm extends Div {

  private final Exploration exploration;
  private final List<OptionInput> inputs = new ArrayList<>();
  private final @Nullable HistoryInput history;

  QuestionForm(Exploration exploration, Budget budget, Runnable onEntry) {
    this.exploration = exploration;
    Fields fields = new Fields(exploration, budget, onEntry);
    history =
        exploration.type().takesObservations() ? new HistoryInput(fields, this::enterSeries) : null;
    if (history != null) {
      add(history);
    }
    List<Prompt> prompts =
        new ArrayList<>(exploration.offer().prompts().apply(fields.suggestions()));
    for (Option option : exploration.type().options()) {
      if (prompts.stream().noneMatch(prompt -> prompt.option().equals(option))) {
        prompts.add(option.required() ? Prompt.of(option) : Prompt.of(option).folded());
      }
    }
    Details more = new Details("More settings");
    more.setId("explore-more");
    for (Prompt prompt : prompts) {
      OptionInput input = new OptionInput(fields, prompt);
      inputs.add(input);
      (prompt.isFolded() ? (HasComponents) more : this).add(input);
    }
    if (prompts.stream().anyMatch(Prompt::isFolded)) {
      add(more);
    }
  }

  /** The question that the fields describe; throws {@link Rejected} if it cannot be asked. */
  Question question() {
    Optional<String> obstacle = exploration.offer().obstacle().apply(exploration.scenario());
    if (obstacle.isPresent()) {
      throw new Rejected(obstacle.get());
    }
    try {
      Options options = Options.NONE;
      for (OptionInput input : inputs) {
        options = options.withAll(input.option(), input.values());
      }
      Question question =
          exploration
              .question(options)
              .withObservations(history == null ? List.of() : history.observations());
      var unused = question.prepare();
      return question;
    } catch (InvalidInputException refusal) {
      throw mark(refusal)
          .orElseGet(() -> new Rejected(PlainRefusal.of(refusal, exploration.type().options())));
    }
  }

  /** Shows a refusal beside the field that it names, if it names one. */
  Optional<Rejected> mark(InvalidInputException refusal) {
    Problem problem = refusal.problems().get(0);
    String field =
        problem.field().equals(Quantity.PATHS.path()) ? Options.PATHS.field() : problem.field();
    return inputs.stream()
        .filter(input -> input.option().field().equals(field))
        .findAny()
        .flatMap(input -> input.reject(problem.rule()));
  }

  /** Fills the fields of the chosen options with a valid question's values. */
  void enter(Question question, Predicate<Option> chosen) {
    if (history != null) {
      history.enter(question.observations());
    }
    for (OptionInput input : inputs) {
      if (chosen.test(input.option())) {
        input.enter(texts(question, input.option()));
      }
    }
  }

  private void enterSeries(String key) {
    inputs.stream()
        .filter(input -> input.option().equals(FitQuestion.SERIES))
        .forEach(input -> input.enter(List.of(key)));
  }

  private static List<String> texts(Question question, Option option) {
    if (option.kind() == Option.Kind.SERIES) {
      return question.options().seriesKeys(option);
    }
    return question.options().all(option).stream()
        .map(value -> value instanceof Double number ? NumberText.format(number) : value.toString())
        .toList();
  }
}
