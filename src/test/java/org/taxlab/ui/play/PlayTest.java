package org.taxlab.ui.play;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.NativeButton;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.taxlab.classroom.game.Game;
import org.taxlab.classroom.game.Games;
import org.taxlab.classroom.game.Level;
import org.taxlab.hosting.OwnerCookie;
import org.taxlab.library.LibraryException;
import org.taxlab.ui.ViewTest;
import org.taxlab.ui.charts.Chart;
import org.taxlab.ui.charts.Plot;

class PlayTest extends ViewTest {

  private static final Game START = Game.start(Level.NORM, 123456789);

  private final List<Game> stored = new ArrayList<>();
  @Autowired private Games games;
  @Autowired private OwnerCookie cookie;

  @Test
  void aSecondClickOnTheSameButtonPlaysNothing() {
    UI.getCurrent().add(new GamePanel(START, stored::add));
    NativeButton forty = move(40);

    ComponentUtil.fireEvent(forty, new ClickEvent<>(forty));
    ComponentUtil.fireEvent(forty, new ClickEvent<>(forty));

    assertThat(stored).containsExactly(START.play(40));
  }

  @Test
  void onlyWhatTheBudgetPaysForIsOffered() {
    UI.getCurrent().add(new GamePanel(START.play(40).play(40).play(10), stored::add));

    assertThat(Game.CHOICES)
        .filteredOn(audits -> move(audits).isEnabled())
        .containsExactly(0, 5, 10);
  }

  @Test
  void aRoundThatCannotBeStoredIsNotShownAndCanBeTriedAgain() {
    GamePanel panel =
        new GamePanel(
            START,
            game -> {
              stored.add(game);
              if (stored.size() == 1) {
                throw new LibraryException("The database is away.");
              }
            });
    UI.getCurrent().add(panel);

    _click(move(20));
    assertThat(textOf(panel)).contains("The database is away.", "1 of 10", "100 of 100");

    _click(move(20));
    assertThat(textOf(panel)).contains("2 of 10", "80 of 100").doesNotContain("database");
  }

  @Test
  void aComparisonThatIsHeldBackAppearsOnlyWhenRevealed() {
    GamePanel panel = new GamePanel(START.steady().after(9), stored::add, false);
    UI.getCurrent().add(panel);

    _click(move(10));
    assertThat(textOf(panel))
        .contains(Level.NORM.word(START.steady().score()))
        .doesNotContain("best rule", Level.NORM.lesson(), "123456789");
    assertThat(legend()).doesNotContain(GamePlots.BEST, GamePlots.STEADY);

    panel.setCompared(true);
    assertThat(textOf(panel)).contains(Level.NORM.word(START.best().score()), Level.NORM.lesson());
    assertThat(legend()).contains(GamePlots.YOU, GamePlots.BEST, GamePlots.STEADY);
  }

  @Test
  void aTabThatFellBehindCatchesUpInsteadOfPlaying() {
    UI.getCurrent().navigate("play/treasury");
    Game elsewhere = _get(GamePanel.class).game().play(5);
    games.advance(cookie.owner(), elsewhere);

    _click(move(40));

    assertThat(textOf(screenAt("play"))).contains("another tab", "2 of 10", "95 of 100");
    assertThat(games.open(cookie.owner(), Level.TREASURY)).isEqualTo(elsewhere);
  }

  @Test
  void theLevelsContinueAGameAndGivingUpDealsNewEvents() {
    UI.getCurrent().navigate("play/paper");
    _click(move(10));
    Game begun = _get(GamePanel.class).game();
    UI.getCurrent().navigate("play");

    _click(_get(Button.class, spec -> spec.withText("Continue in round 2")));
    assertThat(_get(GamePanel.class).game()).isEqualTo(begun);

    _click(_get(Button.class, spec -> spec.withId("play-again")));
    assertThat(_get(GamePanel.class).game().moves()).isEmpty();
    assertThat(_get(GamePanel.class).game().seed()).isNotEqualTo(begun.seed());
  }

  private static NativeButton move(int audits) {
    return _get(NativeButton.class, spec -> spec.withId("play-move-" + audits));
  }

  private static List<String> legend() {
    return ((Plot) _get(_get(GamePanel.class), Chart.class).spec().orElseThrow()).legend();
  }
}
