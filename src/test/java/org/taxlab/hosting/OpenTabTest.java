package org.taxlab.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taxlab.ui.ViewTest;

/** On a clock of its own, with the default timeout. */
class OpenTabTest extends ViewTest {
  private Duration now = Duration.ZERO;
  private UI ui;
  private OpenTab tab;

  private static final class Desk extends Div implements FollowsLecture {}

  @BeforeEach
  void openATab() {
    ui = UI.getCurrent();
    tab = new OpenTab(ui, () -> now.toNanos());
  }

  @ParameterizedTest
  @CsvSource({"hidden, 30", "in view, 120", "hidden with a dialog, 120", "hidden in a class, 120"})
  void anUnusedTabStaysFor(String state, int minutes) {
    tab.setInView(state.equals("in view"));
    if (state.endsWith("dialog")) {
      new Dialog().open();
    } else if (state.endsWith("class")) {
      ui.getInternals().showRouteTarget(new Location(""), new Desk(), List.of());
    }
    MockVaadin.clientRoundtrip();
    tab.weigh();

    assertThat(isOpenAfter(minutes)).isTrue();
    assertThat(isOpenAfter(1)).isFalse();
  }

  @Test
  void aTabThatOnlyReceivesStaysWhileMessagesCome() {
    for (int hour = 0; hour < 5; hour++) {
      ui.getInternals().incrementServerId();
      assertThat(isOpenAfter(60)).isTrue();
    }
    assertThat(isOpenAfter(121)).isFalse();
  }

  @Test
  void aTabWeighsWhatItKeepsNow() {
    Div holder = new Div();
    ui.add(holder);
    tab.weigh();
    long bare = tab.bytes();

    TabWeight.keeps(holder, 9_000_000);
    TabWeight.keeps(holder, 5_000_000);
    ui.getInternals().incrementServerId();
    assertThat(isOpenAfter(1)).isTrue();

    assertThat(tab.bytes()).isEqualTo(bare + 5_000_000);
  }

  @Test
  void aTabIsNotTakenAwayUnderItsRequest() {
    // This thread holds the session, as a request does.
    CompletableFuture.runAsync(tab::pause).join();
    VaadinService.getCurrent().runPendingAccessTasks(VaadinSession.getCurrent());

    assertThat(ui.isAttached()).isTrue();
    assertThat(tab.bytes()).isZero();
    assertThat(isOpenAfter(0)).isFalse();
  }

  private boolean isOpenAfter(int minutes) {
    now = now.plusMinutes(minutes);
    tab.review(Duration.ofMinutes(30));

    return !ui.isClosing();
  }
}
