package org.taxlab.questions.output;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.ReadableTable;

/**
 * An answer in a report, with those of its figures and tables that the report has room for.
 *
 * @param heading empty where the report has no other part
 */
public record ReportPart(
    String heading,
    Answer answer,
    List<Caveat> caveats,
    List<AnswerFigure> figures,
    List<ReadableTable> tables) {

  public static ReportPart whole(String heading, Answer answer) {
    return new ReportPart(heading, answer, answer.caveats(), answer.figures(), answer.tables());
  }

  /** One report of several answers. Its title and its basis are those of the main one. */
  public static byte[] report(Answer main, List<ReportPart> parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AnswerReport.write(main, parts, out);
    return out.toByteArray();
  }
}
