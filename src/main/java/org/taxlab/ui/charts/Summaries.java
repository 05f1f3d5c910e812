package org.taxlab.ui.charts;

import static org.taxlab.ui.charts.ResultPlots.format;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.taxlab.io.Measures;
import org.taxlab.io.NumberText;
import org.taxlab.model.Scenario;
import org.taxlab.model.Series;
import org.taxlab.simulation.Result;
import org.taxlab.simulation.SamplePath;

/** The sentences under the standard pictures. */
final class Summaries {

  private static final int MOST_PILES = 3;

  private Summaries() {}

  static String trajectory(Result result, Series series) {
    Scenario scenario = result.scenario();
    Result.Summary values = result.summary(series.key());
    int end = result.times().length - 1;
    if (!result.scenario().hasEvents()) {
      return course(scenario, "It", values.deterministic(), series) + ".";
    }
    String mean = course(scenario, "The mean", values.mean(), series);
    return Double.isNaN(values.mean()[end])
        ? mean + "."
        : "%s; nine paths in ten end between %s and %s."
            .formatted(
                mean,
                format(scenario, series, values.q05()[end]),
                format(scenario, series, values.q95()[end]));
  }

  static String path(SamplePath path, Series series) {
    int events = path.events().size();
    return "%s, with %s %s."
        .formatted(
            course(path.scenario(), "This path", path.values(series.key()), series),
            NumberText.count(events),
            events == 1 ? "jump" : "jumps");
  }

  static String densities(Scenario scenario, List<Result.Density> densities, Series series) {
    Result.Density last = densities.get(densities.size() - 1);
    String at = StringUtils.capitalize(Measures.of(scenario).at("t = ", last.time()));
    if (last.grid().length == 0) {
      return at + " it is undefined on every path.";
    }
    List<Pile> piles = Pile.in(last);
    String low = format(scenario, series, quantile(last, 0.25));
    String high = format(scenario, series, quantile(last, 0.75));
    if (low.equals(high)) {
      return at + " the paths gather at " + low + ".";
    }
    String middle = at + " about half the paths lie between " + low + " and " + high + ".";
    if (piles.isEmpty()) {
      return middle;
    }
    String where =
        piles.stream()
            .sorted(Comparator.comparingDouble(pile -> -pile.share()))
            .limit(MOST_PILES)
            .sorted(Comparator.comparingInt(Pile::top))
            .map(pile -> pile(scenario, pile, series))
            .collect(Collectors.joining("; "));
    // Quartiles that fall inside spikes would suggest paths between them, or digits within them.
    return piles.stream().mapToDouble(Pile::share).sum() > 0.5
        ? at + " the paths pile up in spikes: " + where + "."
        : middle + " Some pile up in spikes: " + where + ".";
  }

  private static String pile(Scenario scenario, Pile pile, Series series) {
    String from = format(scenario, series, pile.from());
    String to = format(scenario, series, pile.to());
    return NumberText.percent(pile.share(), 0)
        + " of all paths lie "
        + (from.equals(to) ? "at about " + from : "between " + from + " and " + to);
  }

  private static double quantile(Result.Density density, double share) {
    double[] grid = density.grid();
    double left = share;
    for (int i = 1; i < grid.length; i++) {
      double width = grid[i] - grid[i - 1];
      double mass = width * (density.density()[i - 1] + density.density()[i]) / 2;
      if (mass >= left) {
        return grid[i - 1] + width * left / mass;
      }
      left -= mass;
    }
    return grid[grid.length - 1];
  }

  private static String course(Scenario scenario, String subject, double[] values, Series series) {
    double first = values[0];
    double last = values[values.length - 1];
    if (Double.isNaN(last)) {
      return subject + " is undefined at the end, since the sector is empty";
    }
    String from = format(scenario, series, first);
    String to = format(scenario, series, last);
    if (Double.isNaN(first)) {
      return subject + " ends at " + to;
    }
    return from.equals(to)
        ? subject + " starts and ends at " + to
        : subject + " goes from " + from + " to " + to;
  }
}
