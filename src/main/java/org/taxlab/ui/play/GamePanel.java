package org.taxlab.ui.play;

import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import java.util.function.Consumer;
import org.taxlab.classroom.game.Game;
import org.taxlab.library.LibraryException;
import org.taxlab.ui.shell.Notice;

/**
 * Plays a game. The buttons of a round have the ids {@code play-move-0}, {@code play-move-10} and
 * so on, and are new in each round; {@code play-round} names the round, and {@code play-score}
 * appears at the end.
 */
public final class GamePanel extends Composite<Div> {

  private final transient Consumer<Game> store;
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
    getContent().removeAll();
    Paragraph state =
        new Paragraph(
            game.isOver() ? game.level().word(game.score()) : "Round " + (game.played() + 1));
    state.setId(game.isOver() ? "play-score" : "play-round");
    getContent().add(state);
    for (int audits : Game.CHOICES) {
      if (!game.isOver() && audits <= game.left()) {
        NativeButton button = new NativeButton("" + audits, click -> play(changed.play(audits)));
        button.setId("play-move-" + audits);
        getContent().add(button);
      }
    }
  }

  private void play(Game next) {
    try {
      store.accept(next);
      show(next);
    } catch (LibraryException refusal) {
      getContent().add(Notice.error(String.valueOf(refusal.getMessage())));
    }
  }
}
