package org.taxlab.ui.library;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.taxlab.library.Document;
import org.taxlab.model.Internal;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.questions.run.Indicators;

/**
 * A shared document with the charts and sliders to show of it in another site's page. Share writes
 * this choice into an address, and {@code ui.embed} reads it from there.
 */
@Internal
public record Embed(Document document, List<Picture> charts, List<Slider> sliders) {

  public static final String PATH = "embed";
  public static final String CHARTS = "charts";
  public static final String SLIDERS = "sliders";

  /** A chart on offer. Apart from these three, its key is that of a series. */
  public record Picture(String key, String label) {
    public static final Picture SPREAD =
        new Picture("spread", "Where compliance lies, path by path");

    /** Which charts a question has is known only once it is answered. */
    public static final Picture FIRST = new Picture("first", "The answer’s first chart");

    public static final Picture FURTHER = new Picture("further", "Its further charts, up to three");
  }

  /** All that can be shown. Only a scenario has sliders: the others answer a fixed question. */
  static Embed whole(Document shared) {
    Document document = Opener.forScreen(shared);
    if (document instanceof Document.OfScenario item) {
      List<Picture> charts = new ArrayList<>(indicators(item.scenario()));
      if (item.scenario().hasEvents()) {
        charts.add(Picture.SPREAD);
      }
      return new Embed(document, charts, Slider.of(item.scenario()));
    }
    return new Embed(
        document,
        document instanceof Document.OfComparison item
            ? indicators(item.comparison().baseline())
            : List.of(Picture.FIRST, Picture.FURTHER),
        List.of());
  }

  /** The parts named in two lists with commas. A list that is null means the usual one. */
  public static Embed of(Document shared, @Nullable String charts, @Nullable String sliders) {
    Embed whole = whole(shared);
    Embed usual = whole.usual();
    return new Embed(
        whole.document,
        charts == null ? usual.charts : pick(CHARTS, charts, whole.charts, Picture::key),
        sliders == null ? usual.sliders : pick(SLIDERS, sliders, whole.sliders, Slider::path));
  }

  /** The chart that goes with the headline, and the first slider. */
  Embed usual() {
    Picture lead =
        charts.stream()
            .filter(chart -> chart.key().equals(Series.TAX_LOST))
            .findFirst()
            .orElse(charts.get(0));
    return new Embed(document, List.of(lead), sliders.stream().limit(1).toList());
  }

  /** The page's address within the app. */
  String path(String linkId) {
    return "%s/%s?%s=%s&%s=%s"
        .formatted(
            PATH,
            linkId,
            CHARTS,
            charts.stream().map(Picture::key).collect(joining(",")),
            SLIDERS,
            sliders.stream().map(Slider::path).collect(joining(",")));
  }

  /** Refuses a parameter of an address. */
  public static InvalidInputException refusal(String parameter, String value, String rule) {
    return new InvalidInputException(
        "“" + StringUtils.abbreviate(parameter, "…", 40) + "” in the address",
        "“" + StringUtils.abbreviate(value, "…", 60) + "”",
        rule);
  }

  private static List<Picture> indicators(Scenario scenario) {
    return Indicators.charted(scenario).stream()
        .map(series -> new Picture(series.key(), series.label()))
        .toList();
  }

  private static <T> List<T> pick(
      String parameter, String list, List<T> offered, Function<T, String> key) {
    String rule =
        offered.isEmpty()
            ? "must be empty, since this link has none"
            : "must list some of " + offered.stream().map(key).collect(joining(", "));
    return Arrays.stream(StringUtils.split(list, ", "))
        .distinct()
        .map(
            name ->
                offered.stream()
                    .filter(part -> key.apply(part).equals(name))
                    .findFirst()
                    .orElseThrow(() -> refusal(parameter, name, rule)))
        .toList();
  }
}
