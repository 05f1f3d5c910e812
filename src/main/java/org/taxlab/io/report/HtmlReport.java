package org.taxlab.io.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.taxlab.analysis.ComparisonResult;
import org.taxlab.questions.compare.CompareQuestion;
import org.taxlab.questions.output.Format;

/** A comparison as one HTML file with no script and nothing to fetch. */
public final class HtmlReport {
  private HtmlReport() {}

  public static String of(ComparisonResult result) {
    return new String(Format.HTML.toBytes(CompareQuestion.answer(result)), UTF_8);
  }
}
