package org.taxlab.ui.play;

import static java.util.Locale.ROOT;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.function.Consumer;
import org.taxlab.classroom.game.Course;
import org.taxlab.classroom.game.Game;
import org.taxlab.classroom.game.Level;
import org.taxlab.classroom.game.Verdict;
import org.taxlab.library.LibraryException;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.shell.Notice;

/**
 * Plays a game. The buttons of a round have the ids {@code play-move-0}, {@code play-move-10} and
 * so on, and are new in each round; {@code play-round} names the round, and {@code play-score}
 * appears at the end.
 */
@StyleSheet("context://styles/play.css")
public final class GamePanel extends Composite<Div> {

  private final transient Consumer<Game> store;
  private final Div figures = new Div();
  private final Paragraph news = new Paragraph();
  private final Chart chart = new Chart();
  private final Div refusals = new Div();
  private final Div next = new Div();
  private final Paragraph rules = new Paragraph();
  private final Details howItWorks = new Details("How this economy works", rules);
  private transient Game game;
  private boolean compared;

  /** A game that ends beside steady audits and the best rule. */
  public GamePanel(Game start, Consumer<Game> store) {
    this(start, store, true);
  }

  /**
   * A round is shown only once {@code store} has taken the longer game. If that throws a {@link
   * LibraryException}, its message is shown instead.
   *
   * @param compared false to hold back all that tells of steady audits and the best rule
   */
  public GamePanel(Game start, Consumer<Game> store, boolean compared) {
    this.store = store;
    this.compared = compared;
    game = start;
    figures.addClassName("play-figures");
    news.setId("play-news");
    news.getElement().setAttribute("tabindex", "-1");
    refusals.addClassName("notices");
    getContent().addClassName("play-panel");
    getContent().add(figures, news, chart, refusals, next, howItWorks);
    show(start);
  }

  public Game game() {
    return game;
  }

  /** Reveals the final comparison, or holds it back. */
  public void setCompared(boolean changed) {
    if (compared != changed) {
      compared = changed;
      show(game);
    }
  }

  /** Shows this game without storing it, such as one that another tab has played further. */
  public void show(Game changed) {
    game = changed;
    Level level = game.level();
    level.prepare();
    Course course = game.course();
    showFigures(course);
    rules.setText(level.goal() + " " + level.odds());
    refusals.removeAll();
    next.removeAll();
    if (game.isOver() && compared) {
      Verdict verdict = new Verdict(game);
      news.setText(verdict.standing());
      chart.show(GamePlots.compared(level, verdict));
      next.add(new Debriefing(level, verdict));
      return;
    }
    news.setText(course.news());
    chart.show(GamePlots.alone(level, course));
    if (!game.isOver()) {
      next.add(moves(game));
    }
  }

  private void showFigures(Course course) {
    Level level = game.level();
    String score = game.played() == 0 ? "–" : level.word(course.score());
    figures.removeAll();
    if (game.isOver()) {
      addFigure("play-score", "Final score: " + level.scoreName().toLowerCase(ROOT), score);
      addFigure("play-left", "Audits unused", Integer.toString(game.left()));
    } else {
      addFigure("play-round", "Round", (game.played() + 1) + " of " + Game.ROUNDS);
      addFigure("play-left", "Audits left", game.left() + " of " + Game.BUDGET);
      addFigure("play-so-far", level.isMoney() ? "Treasury" : "Average so far", score);
    }
  }

  private void addFigure(String id, String name, String value) {
    Span number = new Span(value);
    number.setId(id);
    figures.add(new Div(new Span(name + " "), number));
  }

  /** The buttons belong to one round: a second tap finds them gone, and the next ones waiting. */
  private Div moves(Game position) {
    Div buttons = new Div();
    buttons.addClassName("play-moves");
    buttons.getElement().setAttribute("role", "group").setAttribute("aria-labelledby", "play-ask");
    for (int audits : Game.CHOICES) {
      NativeButton button =
          new NativeButton(Integer.toString(audits), click -> play(position, audits));
      button.setId("play-move-" + audits);
      button.setAriaLabel("Order " + audits + " audits");
      button.setEnabled(audits <= position.left());
      buttons.add(button);
    }
    Paragraph ask =
        new Paragraph(
            position.left() == 0
                ? "No audits are left. Choose 0 to play on."
                : "How many audits do you order this round?");
    ask.setId("play-ask");
    Paragraph help =
        new Paragraph(
            "Audits strike at random. Order 10 and you get 10 on average, sometimes more and sometimes fewer. “Audits left” falls by what you order.");
    help.addClassName("muted");
    return new Div(ask, buttons, help);
  }

  private void play(Game position, int audits) {
    if (!position.equals(game)) {
      return;
    }
    Game longer = position.play(audits);
    try {
      store.accept(longer);
      show(longer);
      unfoldLastRound();
    } catch (LibraryException refusal) {
      refusals.removeAll();
      refusals.add(Notice.error(String.valueOf(refusal.getMessage())));
    }
    // A screen reader then tells the news, and a key that is held down plays no further round.
    news.getElement().executeJs("this.focus({preventScroll: true})");
  }

  /** The style sheet draws a curtain off the round. Only a change of name restarts an animation. */
  private void unfoldLastRound() {
    chart
        .getStyle()
        .set("--played", Integer.toString(game.played()))
        .set("--unfolding", game.played() % 2 == 0 ? "play-unfold-even" : "play-unfold-odd");
  }
}
