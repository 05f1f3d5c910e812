package org.taxlab.io.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A line that may hold the times.
 *
 * @param cells those that read as a time in some form
 * @param dated how many of those are years or dates, and no mere numbers
 */
record TimeLine(Line line, List<Integer> cells, long dated) {
  private static final int MOST_SCANNED = 2000;
  private static final Pattern HEADING = Pattern.compile("(?i)t|.*(?:time|year|period|date).*");

  static Optional<TimeLine> of(Line line) {
    List<Integer> cells = new ArrayList<>();
    long dated = 0;
    for (int cell = 0; cell < line.length() && cell < MOST_SCANNED; cell++) {
      List<TimeForm> forms = TimeForm.of(line.text(cell));
      if (!forms.isEmpty()) {
        cells.add(cell);
        dated += forms.get(0) == TimeForm.NUMBER ? 0 : 1;
      }
    }
    return cells.size() < 2 ? Optional.empty() : Optional.of(new TimeLine(line, cells, dated));
  }

  int start() {
    return cells.get(0);
  }

  String label() {
    return line.label(start());
  }

  /** Whether it can be taken for the times without being named. */
  boolean isEvident() {
    return 2 * dated > cells.size() || HEADING.matcher(line.heading(start())).matches();
  }

  /** The one form that reads all these cells. */
  TimeForm form(List<Integer> used) {
    List<TimeForm> forms = new ArrayList<>(List.of(TimeForm.values()));
    for (int cell : used) {
      List<TimeForm> own = TimeForm.of(line.text(cell));
      forms.retainAll(own);
      if (forms.isEmpty()) {
        throw line.refusal(
            cell,
            own.isEmpty()
                ? "must be a time, such as 2019, 2019-20 or 2019-03-31, since a value goes with it"
                : "must be written like the times before it. A spreadsheet may have turned a tax year into a date");
      }
    }
    if (forms.contains(TimeForm.DAY_FIRST) && forms.contains(TimeForm.MONTH_FIRST)) {
      for (int cell : used) {
        String text = line.text(cell);
        if (TimeForm.DAY_FIRST.read(text) != TimeForm.MONTH_FIRST.read(text)) {
          throw line.refusal(
              cell, "could have the day or the month first: write dates as 2019-03-31");
        }
      }
    }
    return forms.get(0);
  }
}
