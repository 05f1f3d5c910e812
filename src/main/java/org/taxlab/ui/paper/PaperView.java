package org.taxlab.ui.paper;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.OptionalParameter;
import com.vaadin.flow.router.Route;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.PageHeader;

/** The tour, one stop at a time; each stop has an address of its own. */
@Route(value = PaperView.ROUTE, layout = MainLayout.class)
@StyleSheet("context://styles/paper.css")
class PaperView extends Div implements HasUrlParameter<String>, HasDynamicTitle {

  static final String ROUTE = "paper";

  private final RunService runs;
  private final ResultCache cache;
  private final Contents contents = new Contents();
  private final Div page = new Div();
  private Stop open = Tour.STOPS.get(0);

  PaperView(RunService runs, ResultCache cache) {
    this.runs = runs;
    this.cache = cache;
    addClassNames("page", "tour");
    Div side =
        new Div(
            new PageHeader(
                "Paper tour", "Every figure of Mayr, Meddah and Tubikanec, computed as you watch."),
            contents);
    side.addClassName("tour-side");
    add(side, page);
  }

  @Override
  public void setParameter(BeforeEvent event, @OptionalParameter @Nullable String slug) {
    Optional<Stop> stop = slug == null ? Optional.of(Tour.STOPS.get(0)) : Tour.find(slug);
    if (stop.isEmpty()) {
      event.rerouteToError(NotFoundException.class);
      return;
    }
    open = stop.get();
    contents.markOpen(open);
    page.removeAll();
    page.add(new StopPage(open, runs, cache));
  }

  @Override
  public String getPageTitle() {
    return open.title() + " · Paper tour" + MainLayout.TITLE_SUFFIX;
  }
}
