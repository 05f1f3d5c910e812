package org.taxlab.ui.workbench;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.taxlab.model.Series;

/** The tabs of charts. Findings go to the open tab at once, and to another when it is opened. */
final class ResultTabs extends Div {
  private final Tabs tabs = new Tabs();
  private final List<ResultPanel> panels = new ArrayList<>();
  private final BiConsumer<Findings, Series> onShown;
  private @Nullable Findings findings;

  /** {@code onShown} hears which series the open tab is about. */
  ResultTabs(PlaybackPanel playback, BiConsumer<Findings, Series> onShown) {
    this.onShown = onShown;
    addClassNames("stack", "workbench-charts");
    tabs.getElement().setAttribute("aria-label", "Charts");
    add(tabs);
    addTab("Trajectories", new TrajectoryPanel());
    addTab("Densities", new DensityPanel());
    addTab("Indicators", new IndicatorPanel(this::showOpenTab));
    addTab("Incomes", new IncomePanel());
    addTab("Playback", playback);
    tabs.addSelectedChangeListener(change -> showOpenTab());
    showOpenTab();
  }

  void show(Findings newest) {
    findings = newest;
    showOpenTab();
  }

  private void addTab(String title, ResultPanel panel) {
    String id = "tab-" + title.toLowerCase(Locale.ROOT);
    Tab tab = new Tab(title);
    tab.setId(id);
    panel.getElement().setAttribute("role", "tabpanel").setAttribute("aria-labelledby", id);
    tabs.add(tab);
    panels.add(panel);
  }

  private void showOpenTab() {
    for (int i = 0; i < panels.size(); i++) {
      ResultPanel panel = panels.get(i);
      boolean open = i == tabs.getSelectedIndex();
      if (open != panel.isVisible()) {
        panel.setVisible(open);
      }
      if (open && panel.getParent().isEmpty()) {
        // A tab that is never opened costs the page nothing.
        add(panel);
      }
      if (open && findings != null) {
        panel.show(findings);
        onShown.accept(findings, panel.inView(findings));
      }
    }
  }
}
