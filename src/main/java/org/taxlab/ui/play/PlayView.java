package org.taxlab.ui.play;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.OptionalParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taxlab.classroom.game.Game;
import org.taxlab.classroom.game.Games;
import org.taxlab.classroom.game.Level;
import org.taxlab.hosting.OwnerCookie;
import org.taxlab.library.LibraryException;
import org.taxlab.ui.shell.MainLayout;
import org.taxlab.ui.shell.Notice;
import org.taxlab.ui.shell.PageHeader;

/** The choice of a level at {@code /play}, and the visitor's game at {@code /play/norm}. */
@Route(value = "play", layout = MainLayout.class)
@PageTitle("Run the tax office" + MainLayout.TITLE_SUFFIX)
@StyleSheet("context://styles/play.css")
class PlayView extends Div implements HasUrlParameter<String> {

  private static final List<Level> LEVELS = List.of(Level.values());

  private final transient Games games;
  private final transient OwnerCookie cookie;
  private final Div refusals = new Div();
  private final Div actions = new Div();
  private @Nullable GamePanel panel;

  PlayView(Games games, OwnerCookie cookie) {
    this.games = games;
    this.cookie = cookie;
    addClassNames("page", "play");
    refusals.addClassName("notices");
    actions.addClassNames("toolbar", "play-actions");
  }

  @Override
  public void setParameter(BeforeEvent event, @OptionalParameter @Nullable String name) {
    if (name == null) {
      showLevels();
      return;
    }
    LEVELS.stream()
        .filter(level -> nameOf(level).equals(name))
        .findFirst()
        .ifPresentOrElse(this::showGame, () -> event.rerouteToError(NotFoundException.class));
  }

  private void showLevels() {
    Div levels = new Div();
    levels.addClassName("play-levels");
    removeAll();
    add(
        new PageHeader(
            "Run the tax office",
            "You have 100 audits for ten rounds. When will you use them? A game takes about three minutes."),
        refusals,
        levels);
    attempt(() -> LEVELS.stream().map(this::card).forEach(levels::add));
    Paragraph kept =
        new Paragraph(
            "Your game and best score on a level are kept for this browser, for %d days after you last started it."
                .formatted(Games.KEPT_FOR.toDays()));
    kept.addClassName("muted");
    add(kept);
  }

  private Div card(Level level) {
    level.prepare();
    Optional<Games.Kept> kept = games.find(cookie.owner(), level);
    Optional<Game> latest = kept.map(Games.Kept::game);
    Button start = start(level, latest);
    start.setId(number(level) == 1 ? "play-start" : "play-start-" + nameOf(level));
    start.setAriaLabel(start.getText() + ": " + level.title());
    Div buttons = new Div(start);
    buttons.addClassName("toolbar");
    if (latest.filter(Game::isOver).isPresent()) {
      buttons.add(new Anchor(routeOf(level), "Your last game"));
    }
    Div card = new Div(new H2(number(level) + ". " + level.title()), new Paragraph(level.goal()));
    kept.flatMap(PlayView::bestScore).ifPresent(card::add);
    card.add(buttons);
    card.addClassName("card");
    return card;
  }

  /** Goes on with an unfinished game, and replaces a finished one. */
  private Button start(Level level, Optional<Game> latest) {
    String label =
        latest
            .filter(game -> game.played() > 0)
            .map(game -> game.isOver() ? "Play again" : "Continue in round " + (game.played() + 1))
            .orElse("Play");
    Button start = new Button(label, click -> attempt(() -> enter(level)));
    start.addThemeVariants(ButtonVariant.LUMO_PRIMARY, ButtonVariant.LUMO_LARGE);
    return start;
  }

  private void enter(Level level) {
    games
        .find(cookie.owner(), level)
        .map(Games.Kept::game)
        .filter(Game::isOver)
        .ifPresent(finished -> games.renew(cookie.owner(), finished));
    UI.getCurrent().navigate(routeOf(level));
  }

  private void showGame(Level level) {
    removeAll();
    add(new H1(level.title()), refusals);
    attempt(
        () -> {
          Game game = games.open(cookie.owner(), level);
          panel = new GamePanel(game, this::store);
          add(panel, actions);
          offerActions(game);
        });
  }

  private void store(Game next) {
    if (!games.advance(cookie.owner(), next)) {
      Game latest = games.open(cookie.owner(), next.level());
      requireNonNull(panel).show(latest);
      offerActions(latest);
      throw new LibraryException(
          "That choice did not count, as the game had moved on in another tab. This is where it stands now.");
    }
    if (next.isOver()) {
      offerActions(next);
    }
  }

  private void offerActions(Game game) {
    Level level = game.level();
    Button again =
        new Button(
            game.isOver() ? "Play again" : "Give up and start anew", click -> attempt(this::renew));
    again.setId("play-again");
    again.addThemeVariants(
        ButtonVariant.LUMO_LARGE,
        game.isOver() ? ButtonVariant.LUMO_PRIMARY : ButtonVariant.LUMO_TERTIARY);
    actions.removeAll();
    actions.add(again);
    if (game.isOver() && number(level) < LEVELS.size()) {
      Level harder = LEVELS.get(number(level));
      Button onward = new Button("Next level", click -> attempt(() -> enter(harder)));
      onward.addThemeVariants(ButtonVariant.LUMO_LARGE);
      actions.add(onward);
    }
    actions.add(new Anchor("play", "All levels"));
    if (game.isOver()) {
      // The round is stored by now, so a failure here must not be reported as its refusal.
      attempt(
          () ->
              games
                  .find(cookie.owner(), level)
                  .flatMap(PlayView::bestScore)
                  .ifPresent(actions::addComponentAsFirst));
    }
  }

  private void renew() {
    Game old = requireNonNull(panel).game();
    games.renew(cookie.owner(), old);
    showGame(old.level());
    getElement().executeJs("scrollTo(0, 0); document.getElementById('play-news')?.focus()");
  }

  private void attempt(Runnable action) {
    refusals.removeAll();
    try {
      action.run();
    } catch (LibraryException refusal) {
      refusals.add(Notice.error(String.valueOf(refusal.getMessage())));
      refusals.scrollIntoView();
    }
  }

  private static Optional<Paragraph> bestScore(Games.Kept kept) {
    return Optional.ofNullable(kept.bestScore())
        .map(
            score -> {
              Paragraph best = new Paragraph("Your best score: " + kept.game().level().word(score));
              best.addClassName("play-best");
              return best;
            });
  }

  private static int number(Level level) {
    return LEVELS.indexOf(level) + 1;
  }

  private static String routeOf(Level level) {
    return "play/" + nameOf(level);
  }

  private static String nameOf(Level level) {
    return level.name().toLowerCase(Locale.ROOT);
  }
}
