package org.taxlab.ui.paper;

import java.util.List;
import java.util.Optional;

/** The stops in order. Up to Euler's method, a stop's number is its figure's in the paper. */
final class Tour {

  record Chapter(String title, List<Stop> stops) {}

  static final List<Chapter> CHAPTERS =
      List.of(
          new Chapter("The economy", List.of(FlowStops.STARTS)),
          new Chapter(
              "Audits",
              List.of(
                  AuditStops.CONSTANT,
                  AuditStops.PROPORTIONAL,
                  AuditStops.STARTS,
                  AuditStops.VARIED)),
          new Chapter(
              "Imitation",
              List.of(
                  ImitationStops.CONSTANT,
                  ImitationStops.PROPORTIONAL,
                  ImitationStops.STARTS,
                  ImitationStops.VARIED)),
          new Chapter(
              "Audits against imitation",
              List.of(
                  CombinedStops.CONSTANT,
                  CombinedStops.PROPORTIONAL,
                  CombinedStops.STARTS,
                  CombinedStops.DENSITIES,
                  CombinedStops.VARIED)),
          new Chapter("Behind the model", List.of(FlowStops.EULER, FlowStops.INEQUALITY)),
          new Chapter(
              "Our extension", List.of(ExtensionStops.CRACKDOWN, ExtensionStops.FRONT_LOADING)));

  static final List<Stop> STOPS =
      CHAPTERS.stream().flatMap(chapter -> chapter.stops().stream()).toList();

  private Tour() {}

  static Optional<Stop> find(String slug) {
    return STOPS.stream().filter(stop -> stop.slug().equals(slug)).findFirst();
  }

  static String addressOf(Stop stop) {
    return PaperView.ROUTE + "/" + stop.slug();
  }
}
