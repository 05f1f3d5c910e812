package org.taxlab.ui.download;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.taxlab.library.BuiltIns;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Question;
import org.taxlab.questions.Resources;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.run.EquilibriumQuestion;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;

class AnswerDownloadsTest {
  private static final Scenario SCENARIO =
      BuiltIns.scenarios().get(0).withName("Long name ".repeat(9));

  @Test
  void offersEachFileUnderItsOwnNameOnlyWhileThereIsAnAnswer() {
    AnswerDownloads menu = new AnswerDownloads();
    assertThat(menu.download(AnswerFile.REPORT)).isEmpty();

    Question question = Question.of(EquilibriumQuestion.TYPE, SCENARIO);
    try (Workers workers = Workers.threads(1)) {
      menu.offer(
          question.ask(new Resources(Budget.COMMAND_LINE, workers), ProgressListener.none()));
    }
    assertThat(AnswerFile.values())
        .extracting(file -> menu.download(file).orElseThrow().fileName())
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("long-name-.*-equilibrium(-question)?\\.\\w+"));
    assertThat(QuestionJson.read(menu.download(AnswerFile.QUESTION).orElseThrow().content().get()))
        .isEqualTo(question);

    menu.clear();
    assertThat(menu.download(AnswerFile.REPORT)).isEmpty();
  }
}
