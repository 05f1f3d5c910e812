package org.taxlab.questions.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.taxlab.analysis.ParameterRange;
import org.taxlab.analysis.Sensitivity;
import org.taxlab.analysis.Sensitivity.Index;
import org.taxlab.analysis.Sensitivity.Share;
import org.taxlab.io.NumberText;
import org.taxlab.io.StudyJson;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Parameter;
import org.taxlab.model.Series;
import org.taxlab.questions.Answer;
import org.taxlab.questions.AnswerFigure;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.ReadableTable;
import org.taxlab.questions.ReadableTable.Cell;
import org.taxlab.questions.study.Curves;
import org.taxlab.questions.study.Phrases;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Bars;
import org.taxlab.ui.charts.Colour;

/** Words and draws Sobol indices. */
record SensitivityAnswer(Question question, Sensitivity.Result study, boolean finished)
    implements Answer {

  /** A setting with a part in less of the variation than this is called negligible. */
  private static final double NEGLIGIBLE = 0.01;

  /** Letters in a line under a pair of bars on a phone. */
  private static final int LABEL_WIDTH = 13;

  @Override
  public String asked() {
    return "Which settings matter most for %s %s?"
        .formatted(Phrases.object(series()), Phrases.when(study.experiment()));
  }

  @Override
  public List<String> findings() {
    if (!finished) {
      return List.of(
          "Sampling: combinations tried so far, " + NumberText.count(study.samples()) + ".");
    }
    return List.of(
        study.hasIndices()
            ? ranking()
            : Phrases.subject(series())
                + (Double.isNaN(study.mean())
                    ? " is undefined in part of these ranges"
                    : " does not change over these ranges")
                + ", so there is nothing to rank.");
  }

  @Override
  public boolean isNoteworthy() {
    return !study.hasIndices();
  }

  @Override
  public List<Caveat> caveats() {
    List<Caveat> caveats = new ArrayList<>(Caveat.all(study.experiment().caveats()));
    if (finished && study.hasIndices() && study.isNoisy()) {
      caveats.add(
          new Caveat(
              "Chance between paths is a large part of this variation and distorts the ranking. Widen the ranges, or raise the paths.",
              Options.PATHS));
    }
    return caveats;
  }

  @Override
  public List<String> precision() {
    return List.of(
        Phrases.paragraph(
            "These are Sobol indices, with 95% intervals. All settings vary at once, each evenly over its range, so a wider range makes a setting matter more.",
            Phrases.basis(study.experiment())));
  }

  @Override
  public List<AnswerFigure> figures() {
    List<String> settings =
        study.indices().stream()
            .map(
                index ->
                    WordUtils.wrap(
                        parameter(index).label().replace(" · ", ": "), LABEL_WIDTH, "\n", true))
            .toList();
    Bars.Builder bars =
        Bars.builder(
            series().label() + ": where its variation comes from",
            findings().get(0),
            "Setting",
            settings,
            Axis.percent("Share of the variance").between(0, 1));
    addBars(bars, "Alone (first order)", Colour.variant(0), Index::firstOrder);
    addBars(bars, "With interactions (total)", Colour.variant(1), Index::total);
    return List.of(new AnswerFigure(bars.build()));
  }

  @Override
  public List<ReadableTable> tables() {
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 0; i < study.indices().size(); i++) {
      Index index = study.indices().get(i);
      ParameterRange range = study.experiment().ranges().get(i);
      Share total = index.total();
      rows.add(
          List.of(
              Cell.text(Phrases.withSymbol(parameter(index))),
              Cell.number(range.from()),
              Cell.number(range.to()),
              Cell.share(index.firstOrder().value()),
              Cell.share(total.value()),
              Cell.share(total.interval().low()),
              Cell.share(total.interval().high())));
    }
    return List.of(
        new ReadableTable(
            "Each setting's part in the variation",
            List.of(
                "Setting",
                "From",
                "To",
                "Alone",
                "With interactions",
                "95% interval from",
                "95% interval to"),
            rows));
  }

  @Override
  public Data data() {
    return Data.of(StudyJson.of(study), StudyTables.of(study), scenario());
  }

  private String ranking() {
    List<Index> ranked =
        study.indices().stream()
            .sorted(Comparator.comparingDouble(index -> -index.total().value()))
            .toList();
    Share top = ranked.get(0).total();
    String rivals =
        names(
            ranked.stream()
                .skip(1)
                .filter(index -> index.total().interval().high() >= top.interval().low()));
    String idle =
        names(ranked.stream().filter(index -> index.total().interval().high() < NEGLIGIBLE));
    return Phrases.paragraph(
        "%s depends most on %s, which has a part in %s of its variation (95%% interval %s to %s)."
            .formatted(
                Phrases.subject(series()),
                Phrases.name(parameter(ranked.get(0))),
                NumberText.percent(top.value(), 0),
                NumberText.percent(top.interval().low(), 0),
                NumberText.percent(top.interval().high(), 0)),
        rivals.isEmpty() ? "" : "As important, within sampling noise: " + rivals + ".",
        idle.isEmpty() ? "" : "Of almost no effect: " + idle + ".");
  }

  private void addBars(Bars.Builder bars, String name, Colour colour, Function<Index, Share> kind) {
    List<Share> shares = study.indices().stream().map(kind).toList();
    bars.add(
        name,
        colour,
        Curves.each(shares, Share::value),
        Curves.each(shares, share -> share.interval().low()),
        Curves.each(shares, share -> share.interval().high()));
  }

  private String names(Stream<Index> indices) {
    return indices.map(index -> Phrases.name(parameter(index))).collect(Collectors.joining(", "));
  }

  private Parameter parameter(Index index) {
    return Parameter.named(study.experiment().base(), index.parameter());
  }

  private Series series() {
    return Phrases.series(study.experiment());
  }
}
