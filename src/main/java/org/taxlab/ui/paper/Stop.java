package org.taxlab.ui.paper;

import java.util.List;

/**
 * One page of the tour. Every claim in its texts has a test in a {@code *ClaimsTest}.
 *
 * @param slug ends the stop's address
 * @param source where in the papers the figure stands
 * @param equations in TeX
 */
record Stop(
    String slug,
    String title,
    String source,
    String lookFor,
    List<String> equations,
    String question,
    List<Setting> settings,
    Exhibit exhibit) {

  boolean isRandom() {
    return settings.get(0).scenario().hasEvents() && !(exhibit instanceof LawExhibit);
  }

  List<Setting> draw(int draw) {
    return settings.stream().map(setting -> setting.draw(draw)).toList();
  }
}
