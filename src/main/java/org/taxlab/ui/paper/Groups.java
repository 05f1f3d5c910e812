package org.taxlab.ui.paper;

import java.util.List;
import java.util.stream.IntStream;
import org.taxlab.model.Economy;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Series;

/** The series that the paper's figures show. */
final class Groups {

  private static final Economy ECONOMY = PaperExample.ECONOMY;

  /** Sector by sector, so that three columns give the paper's layout. */
  static final List<Series> ALL = ofClasses(ECONOMY.classes());

  static final List<Series> POOREST_CLASS = ofClasses(1);
  static final Series COMPLIANT_SHARE = named(Series.COMPLIANT_SHARE);

  private Groups() {}

  private static List<Series> ofClasses(int classes) {
    return IntStream.range(0, ECONOMY.sectors() * classes)
        .mapToObj(cell -> named(Series.groupKey(cell % classes, cell / classes)))
        .toList();
  }

  private static Series named(String key) {
    return Series.named(ECONOMY, "series", key);
  }
}
