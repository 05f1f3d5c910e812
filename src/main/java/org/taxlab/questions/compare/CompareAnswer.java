package org.taxlab.questions.compare;

import java.util.List;
import java.util.Optional;
import org.taxlab.analysis.ComparisonResult;
import org.taxlab.io.report.Caveats;
import org.taxlab.io.report.ComparisonData;
import org.taxlab.io.report.Finding;
import org.taxlab.io.report.HtmlReport;
import org.taxlab.io.report.Outcomes;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;

/** Words and draws a comparison. */
record CompareAnswer(Question question, ComparisonResult result) implements Answer {

  @Override
  public String asked() {
    List<String> names =
        result.comparison().labels().stream().map(name -> "“" + name + "”").toList();
    return "What %s %s change, against %s?"
        .formatted(
            names.size() == 2 ? "does" : "do",
            String.join(" and ", names.subList(1, names.size())),
            names.get(0));
  }

  @Override
  public List<String> findings() {
    return Finding.all(result).stream().map(Finding::headline).toList();
  }

  @Override
  public List<Caveat> caveats() {
    return Caveat.all(Caveats.of(result.comparison()));
  }

  @Override
  public List<String> precision() {
    return List.of(Caveats.sharedSettings(result.comparison()) + ".", Outcomes.HELP);
  }

  @Override
  public List<AnswerFigure> figures() {
    return List.of();
  }

  @Override
  public List<ReadableTable> tables() {
    return List.of();
  }

  @Override
  public Optional<String> ownReport() {
    return Optional.of(HtmlReport.of(result));
  }

  @Override
  public Data data() {
    return new Data(
        ComparisonData.json(result), ComparisonData.table(result), ComparisonData.workbook(result));
  }
}
