package org.taxlab.ui.paper;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import org.taxlab.jobs.Job;
import org.taxlab.jobs.Outcome;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.ui.download.ChartCaption;
import org.taxlab.ui.navigation.Screen;
import org.taxlab.ui.runs.RunBar;
import org.taxlab.ui.shell.Formula;
import org.taxlab.ui.shell.Glossary;

/** One stop: its text, its figure, and the way into the workbench. */
final class StopPage extends Div {

  /** A whole class on one stop shares one computation. */
  private record FigureKey(String slug, int draw) {}

  private final Stop stop;
  private final ResultCache cache;
  private final RunBar runBar;
  private final FigureDisplay figure = new FigureDisplay();
  private final Select<Setting> setting = new Select<>();
  private final Button retry = new Button("Compute again");
  private int draw;

  StopPage(Stop stop, RunService runs, ResultCache cache) {
    this.stop = stop;
    this.cache = cache;
    runBar = new RunBar(runs);
    addClassNames("stack", "tour-stop");
    add(heading(), explanation(), controls(), figure, neighbours());
    compute();
  }

  private void compute() {
    retry.setVisible(false);
    List<Setting> settings = stop.draw(draw);
    FigureKey key = new FigureKey(stop.slug(), draw);
    Exhibit exhibit = stop.exhibit();
    Job<StopFigure> job = (workers, progress) -> exhibit.compute(settings, workers, progress);
    runBar.<StopFigure>start(
        (workers, progress) -> cache.get(key, job, workers, progress),
        partial -> show(partial, settings, false),
        whole -> show(whole, settings, true));
  }

  private void show(StopFigure drawn, List<Setting> settings, boolean finished) {
    figure.show(drawn);
    ChartCaption.set(figure, settings.stream().map(Setting::scenario).toList(), finished);
  }

  private Div heading() {
    Paragraph source = new Paragraph(stop.source());
    source.addClassName("muted");
    return new Div(new H2((Tour.STOPS.indexOf(stop) + 1) + ". " + stop.title()), source);
  }

  private Div explanation() {
    Div equations = new Div(new H3("What it rests on"));
    stop.equations().forEach(tex -> equations.add(new Formula(tex)));
    Paragraph key =
        new Paragraph(
            new Span(
                "x is the share of people in a group, j their class and r its income. Sector α = 1 complies, and c is its share. λ is events per unit of time. "),
            Glossary.link("More terms"));
    key.addClassName("muted");
    equations.add(key);
    Div lookFor = new Div(new H3("What to look for"), new Paragraph(stop.lookFor()));
    return withClasses("card tour-text", lookFor, equations, question());
  }

  private Div question() {
    setting.setItems(stop.settings());
    setting.setItemLabelGenerator(Setting::label);
    setting.setValue(stop.settings().get(0));
    setting.setAriaLabel("Setting to open");
    setting.setVisible(stop.settings().size() > 1);
    Button open =
        new Button(
            "Open in workbench",
            click ->
                Screen.WORKBENCH.open(
                    setting.getValue().draw(draw).scenario(),
                    "From the paper tour. " + stop.question()));
    open.setId("open-in-workbench");
    open.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
    Div question = new Div(new H3("Try it"), new Paragraph(stop.question()));
    return withClasses("tour-question", question, withClasses("toolbar", setting, open));
  }

  private Div controls() {
    Button newSeed =
        new Button(
            "New seed",
            click -> {
              draw++;
              compute();
            });
    newSeed.setId("new-seed");
    newSeed.setVisible(stop.isRandom());
    List.of(newSeed, retry).forEach(button -> button.addThemeVariants(ButtonVariant.LUMO_SMALL));
    retry.setId("retry");
    retry.addClickListener(click -> compute());
    runBar.onEnd(
        outcome -> {
          if (!(outcome instanceof Outcome.Done<?>)) {
            retry.setVisible(true);
            figure.showUnfinished();
          }
        });
    return withClasses("toolbar tour-controls", newSeed, retry, runBar);
  }

  private Nav neighbours() {
    Nav links = new Nav();
    links.addClassName("tour-neighbours");
    links.setAriaLabel("Previous and next stop");
    int position = Tour.STOPS.indexOf(stop);
    if (position > 0) {
      links.add(link("previous", "Previous: ", Tour.STOPS.get(position - 1)));
    }
    if (position < Tour.STOPS.size() - 1) {
      links.add(link("next", "Next: ", Tour.STOPS.get(position + 1)));
    }
    return links;
  }

  private static Anchor link(String id, String prefix, Stop target) {
    Anchor link = new Anchor(Tour.addressOf(target), prefix + target.title());
    link.setId(id);
    link.addClassName("card");
    return link;
  }

  private static Div withClasses(String classes, Component... content) {
    Div div = new Div(content);
    div.setClassName(classes);
    return div;
  }
}
