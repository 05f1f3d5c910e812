package org.taxlab.ui.navigation;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.RouteConfiguration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.analysis.Comparison;
import org.taxlab.model.Internal;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Question;

/** A screen that other screens can open with something to work on. */
public final class Screen<T> {
  public static final Screen<Scenario> WORKBENCH = new Screen<>("");
  public static final Screen<Comparison> COMPARE = new Screen<>("compare");
  public static final Screen<Scenario> EXPLORE = new Screen<>("explore");

  /** Explore, with a question that it offers and that can be asked as it stands. */
  @Internal public static final Screen<Question> QUESTION = new Screen<>("explore", "question");

  /** The country page, which makes a brief around a question of {@code robust}. */
  @Internal public static final Screen<Question> BRIEF = new Screen<>("country");

  private final String route;
  private final String cargo;

  private Screen(String route) {
    this(route, "work");
  }

  private Screen(String route, String cargo) {
    this.cargo = cargo;
    this.route = route;
  }

  /** Goes there from another screen. Unsaved edits there are kept for the user. */
  public void open(T content) {
    open(new Arrival<>(content, null, false));
  }

  /** The same, with a message on where the content came from. */
  public void open(T content, String notice) {
    open(new Arrival<>(content, notice, false));
  }

  /** The same, for content that the user has made and that is kept nowhere else yet. */
  public void openUnsaved(T content) {
    open(new Arrival<>(content, null, true));
  }

  /** Opens this screen in place of the one being entered. */
  public void forward(BeforeEnterEvent event, T content, String notice) {
    leave(event.getUI(), new Arrival<>(content, notice, false));
    event.forwardTo(RouteConfiguration.forSessionScope().getRoute(route).orElseThrow());
  }

  /** What was sent to this screen in the current tab. It is handed over once. */
  @SuppressWarnings("unchecked") // Only this screen's own methods store under its key.
  public Optional<Arrival<T>> takeArrival() {
    Arrival<T> arrival = (Arrival<T>) ComponentUtil.getData(UI.getCurrent(), key());
    leave(UI.getCurrent(), null);
    return Optional.ofNullable(arrival);
  }

  private void open(Arrival<T> arrival) {
    leave(UI.getCurrent(), arrival);
    UI.getCurrent().navigate(route);
  }

  private void leave(UI tab, @Nullable Arrival<T> arrival) {
    ComponentUtil.setData(tab, key(), arrival);
  }

  private String key() {
    return "arrival of " + cargo + " at /" + route;
  }
}
