package org.taxlab.ui.download;

import org.taxlab.io.FileNames;
import org.taxlab.io.Json;
import org.taxlab.model.Internal;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Question;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.output.Format;

/**
 * The files that every finished answer gives, with the bytes that the command line writes. Only a
 * CSV that is not plain ASCII has more: the byte-order mark without which Excel garbles it.
 */
@Internal
public enum AnswerFile {
  REPORT("Report", Format.HTML),
  WORKBOOK("Workbook", Format.XLSX),
  CSV("Table", Format.CSV),
  JSON("All numbers", Format.JSON),
  QUESTION("Question file", Format.JSON);

  private final String name;
  private final Format format;

  AnswerFile(String name, Format format) {
    this.name = name;
    this.format = format;
  }

  public String label() {
    return name + " (." + format.extension() + ")";
  }

  public Download of(Answer answer) {
    Question question = answer.question();
    String suffix = question.type().name() + (this == QUESTION ? " question" : "");
    String title = question.name().isBlank() ? question.scenario().name() : question.name();
    return new Download(
        FileNames.of(title, suffix, format.extension()),
        () ->
            switch (this) {
              case QUESTION -> Json.toBytes(QuestionJson.document(question));
              case CSV -> answer.data().csv().toCsv();
              default -> format.toBytes(answer);
            });
  }
}
