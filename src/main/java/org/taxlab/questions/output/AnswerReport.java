package org.taxlab.questions.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.taxlab.questions.Answer;

/** An answer as one HTML file. It is built node by node, so users' text stays text. */
final class AnswerReport {

  private AnswerReport() {}

  static void write(Answer answer, OutputStream out) {
    org.jsoup.nodes.Document page = org.jsoup.nodes.Document.createShell("");
    page.charset(UTF_8);
    page.title(answer.asked());
    page.body().appendElement("h1").text(answer.asked());
    answer.findings().forEach(text -> page.body().appendElement("p").text(text));
    answer.caveats().forEach(caveat -> page.body().appendElement("p").text(caveat.text()));
    answer.precision().forEach(text -> page.body().appendElement("p").text(text));
    try {
      out.write(answer.ownReport().orElseGet(page::outerHtml).getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
