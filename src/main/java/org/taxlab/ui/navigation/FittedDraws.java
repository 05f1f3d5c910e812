package org.taxlab.ui.navigation;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.util.List;
import org.taxlab.model.Difference;
import org.taxlab.model.Differences;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Question;
import org.taxlab.questions.robust.RobustQuestion;

/**
 * The joint draws last used with a scenario in this tab, so that they survive a visit to Compare.
 */
@Internal
public record FittedDraws(Scenario scenario, List<String> draws) {

  /** Remembers the question's draws, if it has any. */
  public static void keep(Question question) {
    List<String> draws = question.options().texts(RobustQuestion.DRAWS);
    if (!draws.isEmpty()) {
      new FittedDraws(question.scenario(), draws).keep();
    }
  }

  public void keep() {
    ComponentUtil.setData(UI.getCurrent(), FittedDraws.class, this);
  }

  /** None unless they were made for this very scenario, whatever its name and run settings. */
  public static List<String> of(Scenario baseline) {
    FittedDraws kept = ComponentUtil.getData(UI.getCurrent(), FittedDraws.class);
    return kept != null
            && Differences.between(kept.scenario, baseline).stream()
                .allMatch(Difference::isRunSetting)
        ? kept.draws
        : List.of();
  }
}
