package org.taxlab.ui.explore;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.text.WordUtils;
import org.taxlab.analysis.Experiment;
import org.taxlab.analysis.Sensitivity;
import org.taxlab.analysis.Sensitivity.Index;
import org.taxlab.analysis.Sensitivity.Share;
import org.taxlab.io.NumberText;
import org.taxlab.io.StudyTables;
import org.taxlab.model.Parameter;
import org.taxlab.ui.charts.Axis;
import org.taxlab.ui.charts.Bars;
import org.taxlab.ui.charts.Colour;

/** Words and draws Sobol indices. */
final class SensitivityAnswer {
  /** A setting with a part in less of the variation than this is called negligible. */
  private static final double NEGLIGIBLE = 0.01;

  /** Letters in a line under a pair of bars on a phone. */
  private static final int LABEL_WIDTH = 13;

  private SensitivityAnswer() {}

  static Answer partial(Sensitivity.Result study) {
    return answer(
        study, "Sampling: combinations tried so far, " + NumberText.count(study.samples()) + ".");
  }

  static Answer finished(Sensitivity.Result study) {
    List<String> warnings =
        study.hasIndices() && study.isNoisy()
            ? List.of(
                "Chance between paths is a large part of this variation and distorts the bars. Raise the paths or widen the ranges.")
            : List.of();
    return answer(study, finding(study)).finished(StudyTables.of(study), List.of(), warnings);
  }

  private static String finding(Sensitivity.Result study) {
    if (!study.hasIndices()) {
      return Phrases.subject(Phrases.series(study.experiment()))
          + (Double.isNaN(study.mean())
              ? " is undefined in part of these ranges"
              : " does not change over these ranges")
          + ", so there is nothing to rank.";
    }
    List<Index> ranked =
        study.indices().stream()
            .sorted(Comparator.comparingDouble(index -> -index.total().value()))
            .toList();
    Share top = ranked.get(0).total();
    List<String> rivals =
        names(
            study,
            ranked.stream()
                .skip(1)
                .filter(index -> index.total().interval().high() >= top.interval().low())
                .toList());
    List<String> idle =
        names(
            study,
            ranked.stream().filter(index -> index.total().interval().high() < NEGLIGIBLE).toList());
    return Phrases.paragraph(
        "%s depends most on %s, which has a part in %s of its variation (95%% interval %s to %s)."
            .formatted(
                Phrases.subject(Phrases.series(study.experiment())),
                names(study, ranked).get(0),
                NumberText.percent(top.value(), 0),
                NumberText.percent(top.interval().low(), 0),
                NumberText.percent(top.interval().high(), 0)),
        rivals.isEmpty()
            ? ""
            : "As important, within sampling noise: " + String.join(", ", rivals) + ".",
        idle.isEmpty() ? "" : "Of almost no effect: " + String.join(", ", idle) + ".");
  }

  private static Answer answer(Sensitivity.Result study, String headline) {
    Experiment experiment = study.experiment();
    List<String> settings =
        study.indices().stream()
            .map(
                index ->
                    WordUtils.wrap(
                        parameter(study, index).label().replace(" · ", ": "),
                        LABEL_WIDTH,
                        "\n",
                        true))
            .toList();
    Bars.Builder bars =
        Bars.builder(
            Phrases.series(experiment).label() + ": where its variation comes from",
            headline,
            "Setting",
            settings,
            Axis.percent("Share of the variance").between(0, 1));
    addBars(bars, "Alone (first order)", Colour.variant(0), study, Index::firstOrder);
    addBars(bars, "With interactions (total)", Colour.variant(1), study, Index::total);
    String basis =
        Phrases.paragraph(
            "These are Sobol indices, with 95% intervals. All settings vary at once, each evenly over its range, so a wider range makes a setting matter more.",
            Phrases.basis(experiment));
    return Answer.of(experiment, headline, basis, List.of(new Answer.Figure(bars.build())));
  }

  private static void addBars(
      Bars.Builder bars,
      String name,
      Colour colour,
      Sensitivity.Result study,
      Function<Index, Share> kind) {
    List<Share> shares = study.indices().stream().map(kind).toList();
    bars.add(
        name,
        colour,
        Curves.each(shares, Share::value),
        Curves.each(shares, share -> share.interval().low()),
        Curves.each(shares, share -> share.interval().high()));
  }

  private static List<String> names(Sensitivity.Result study, List<Index> indices) {
    return indices.stream().map(index -> Phrases.name(parameter(study, index))).toList();
  }

  private static Parameter parameter(Sensitivity.Result study, Index index) {
    return Parameter.named(study.experiment().base(), index.parameter());
  }
}
