package org.taxlab.ui.compare;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Comparison;
import org.taxlab.jobs.ResultCache;
import org.taxlab.jobs.RunService;
import org.taxlab.library.BuiltIns;
import org.taxlab.library.Document;
import org.taxlab.questions.Remedy;
import org.taxlab.questions.compare.Edits;
import org.taxlab.ui.draft.DraftKeeper;
import org.taxlab.ui.draft.EarlierWork;
import org.taxlab.ui.draft.Notices;
import org.taxlab.ui.draft.UndoBar;
import org.taxlab.ui.library.SaveShareButtons;
import org.taxlab.ui.library.VisitorLibrary;
import org.taxlab.ui.navigation.Arrival;
import org.taxlab.ui.navigation.ComparedScenarios;
import org.taxlab.ui.navigation.NextStep;
import org.taxlab.ui.navigation.Screen;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.Notice;

/** A baseline and up to five reforms, with what each reform changes and how sure that is. */
@Route(value = "compare", layout = MainLayout.class)
@PageTitle("Compare" + MainLayout.TITLE_SUFFIX)
@StyleSheet("context://styles/compare.css")
final class CompareView extends Div implements AfterNavigationObserver {
  private static final String LEAD =
      "Set reforms against a baseline: what does each change, and how sure is that?";

  private final DraftKeeper keeper = new DraftKeeper(ComparedScenarios.STORAGE_KEY);
  private final Notices notices = new Notices();
  private final H1 title = new H1();
  private final Paragraph description = new Paragraph();
  private final Div actions = new Div();
  private final UndoBar<Work> history = new UndoBar<>(this::restore);
  private final Button reset = action("Reset", "reset", VaadinIcon.REFRESH, this::reset);
  private final NextStep next = new NextStep();
  private final StartPanel start;
  private final Lineup lineup;
  private final LiveComparison results;
  private @Nullable Comparison comparison;
  private @Nullable Comparison opened;
  private boolean filled;

  CompareView(RunService runs, ResultCache cache, VisitorLibrary library) {
    start = new StartPanel(library, this::begin);
    lineup = new Lineup(library, this::edited, this::keep);
    results = new LiveComparison(runs, cache, this::shrink);
    keeper.onRecalled(this::recalled);

    actions.addClassName("compare-actions");
    reset.getElement().setAttribute("title", "Back to the comparison as it was opened");
    history.setVisible(false);
    actions.add(
        reset,
        new SaveShareButtons(library, () -> comparison().map(Document::of), this::savedAs),
        action("Name and notes", "compare-notes", VaadinIcon.EDIT, this::editNotes),
        action("New", "compare-new", VaadinIcon.PLUS, () -> begin(null)));
    Div heading = new Div(title, description, next);
    heading.addClassName("page-header");
    Div toolbar = new Div(history, actions, new EarlierWork(keeper, notices));
    toolbar.addClassName("toolbar");
    Div top = new Div(heading, toolbar);
    top.addClassName("compare-top");
    addClassNames("page", "stack", "compare", "recalling");
    add(keeper, top, notices, start, lineup, results);
    show(null);
  }

  /** Empty until a baseline is chosen. */
  Optional<Comparison> comparison() {
    return Optional.ofNullable(comparison);
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    Optional<Arrival<Comparison>> arrival = Screen.COMPARE.takeArrival();
    if (arrival.isPresent()) {
      receive(arrival.get());
    } else if (!filled) {
      keeper.recall();
    }
  }

  private void receive(Arrival<Comparison> arrival) {
    Comparison sent = arrival.content();
    Comparison content =
        sent.reforms().stream().anyMatch(reform -> reform.name().isBlank())
            ? Edits.named(sent)
            : sent;
    replaceWith(new Work(content, content, null));
    keeper.begin(draft(), arrival.unsaved());
    if (arrival.notice() != null) {
      notices.post(Notice.info(arrival.notice()));
    }
  }

  private void begin(@Nullable Comparison other) {
    replaceWith(new Work(other, other, null));
    keeper.begin(draft(), false);
  }

  private void recalled(Optional<Map<String, String>> stored) {
    Work work = Work.from(stored.orElse(Map.of()));
    replaceWith(work);
    if (stored.isEmpty()) {
      keeper.begin(draft(), false);
    }
    if (work.edit() != null) {
      lineup.resume(work.edit());
    }
  }

  private void replaceWith(Work other) {
    filled = true;
    removeClassName("recalling");
    notices.removeAll();
    lineup.closeEditor();
    results.clear();
    opened = other.opened();
    show(other.comparison());
    record();
  }

  private void edited(Comparison changed) {
    show(withoutOutdatedClaims(changed));
    record();
    keep();
  }

  /** A worked comparison's notes state its results, so they go once its scenarios change. */
  private static Comparison withoutOutdatedClaims(Comparison changed) {
    boolean outdated =
        BuiltIns.comparisons().stream()
            .filter(worked -> worked.description().equals(changed.description()))
            .anyMatch(worked -> !worked.scenarios().equals(changed.scenarios()));
    return outdated ? changed.withDescription("") : changed;
  }

  /** The empty screen is a step only once there has been something to return to. */
  private void record() {
    if (comparison != null || history.isVisible()) {
      history.setVisible(true);
      history.record(new Work(comparison, opened, null));
    }
  }

  /** A step of another comparison pushes this one aside, as opening it would. */
  private void restore(Work step) {
    if (Objects.equals(step.opened(), opened)) {
      show(step.comparison());
      keep();
    } else {
      replaceWith(step);
      keeper.begin(draft(), !Objects.equals(comparison, opened));
    }
  }

  private void reset() {
    Optional.ofNullable(opened).ifPresent(this::edited);
  }

  private void shrink(Remedy remedy) {
    comparison().ifPresent(large -> edited(Edits.put(large, 0, remedy.question().scenarioAsRun())));
  }

  private void keep() {
    keeper.amend(draft());
  }

  private Map<String, String> draft() {
    return new Work(comparison, opened, lineup.editUnderWay()).toDraft();
  }

  private void savedAs(String name) {
    comparison().ifPresent(saved -> edited(saved.withName(name)));
    keeper.markSaved();
  }

  private void editNotes() {
    comparison().ifPresent(current -> new NotesDialog(current, this::edited).open());
  }

  private void show(@Nullable Comparison shown) {
    comparison = shown;
    start.setVisible(shown == null);
    reset.setEnabled(!Objects.equals(shown, opened));
    List.of(actions, lineup).forEach(part -> part.setVisible(shown != null));
    title.setText(shown == null || shown.name().isBlank() ? "Compare policies" : shown.name());
    description.setText(
        shown == null || shown.description().isBlank() ? LEAD : shown.description());
    next.hide();
    if (shown != null) {
      next.after(shown);
      lineup.show(shown);
      results.follow(shown);
    }
  }

  private static Button action(String label, String id, VaadinIcon icon, Runnable action) {
    Button button = new Button(label, icon.create(), click -> action.run());
    button.setId(id);
    return button;
  }
}
