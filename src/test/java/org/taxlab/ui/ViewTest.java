package org.taxlab.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Route;
import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;
import org.taxlab.model.Scenario;
import org.taxlab.ui.form.ScenarioForm;

/** Runs views under Karibu, without a browser. All subclasses share one Spring context. */
@SpringBootTest(properties = "taxlab.data-dir=target/test-data/${random.uuid}")
public abstract class ViewTest {

  private static final Routes ROUTES = discoverRoutes();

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

  /** The open screen, which must be the one at this route. */
  protected static Component screenAt(String route) {
    Component screen = UI.getCurrent().getCurrentView();
    assertThat(screen.getClass().getAnnotation(Route.class).value()).isEqualTo(route);
    return screen;
  }

  /** The scenario in the workbench, which must be open. */
  protected static Scenario inWorkbench() {
    return LocatorJ._get(screenAt(""), ScenarioForm.class).scenario().orElseThrow();
  }

  /** Karibu's own search finds public views only. */
  private static Routes discoverRoutes() {
    Routes routes = new Routes().autoDiscoverViews("org.taxlab");
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AnnotationTypeFilter(Route.class));
    for (BeanDefinition view : scanner.findCandidateComponents("org.taxlab")) {
      Class<?> type = ClassUtils.resolveClassName(view.getBeanClassName(), null);
      routes.getRoutes().add(type.asSubclass(Component.class));
    }
    return routes;
  }
}
