package org.taxlab.ui;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;

/** Runs views under Karibu, without a browser. All subclasses share one Spring context. */
@SpringBootTest(properties = "taxlab.data-dir=target/test-data/${random.uuid}")
public abstract class ViewTest {

  private static final Routes ROUTES = new Routes().autoDiscoverViews("org.taxlab");

  @Autowired private ApplicationContext context;

  @BeforeEach
  protected void startSession() {
    MockVaadin.setup(UI::new, new MockSpringServlet(ROUTES, context, UI::new));
  }

  @AfterEach
  protected void endSession() {
    MockVaadin.tearDown();
  }

  /** Delivers what background work has queued for the UI until the assertion holds. */
  protected static void await(ThrowingRunnable assertion) {
    Awaitility.await()
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(20))
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(
            () -> {
              MockVaadin.clientRoundtrip();
              assertion.run();
            });
  }

  /** All the text in a component and its descendants. */
  protected static String textOf(Component component) {
    return component.getElement().getTextRecursively();
  }
}
