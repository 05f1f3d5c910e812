package org.taxlab.ui.shell;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.RouterLayout;
import java.util.LinkedHashMap;
import java.util.Map;

/** The header with its navigation, above whichever screen is open. */
@JsModule("context://assets/shell.js")
public class MainLayout extends Div implements RouterLayout, AfterNavigationObserver {

  static final String PRODUCT = "Tax Evasion Lab";

  /** Ends the title of every page. */
  public static final String TITLE_SUFFIX = " · " + PRODUCT;

  private final Map<String, Anchor> linksByRoute = new LinkedHashMap<>();
  private final Nav navigation = new Nav();
  private final Main main = new Main();

  public MainLayout() {
    addScreen("", "Workbench");
    addScreen("paper", "Paper tour");
    addScreen("compare", "Compare");
    addScreen("explore", "Explore");
    addScreen("country", "Country");
    addScreen("play", "Play");
    addScreen("teach", "Teach");
    addScreen("c", "Join");
    addScreen("library", "Library");
    addScreen("about", "About");
    navigation.setAriaLabel("Screens");

    Anchor brand = new Anchor("./", new Image("icons/logo.svg", ""), new Span(PRODUCT));
    brand.addClassName("brand");
    Header header = new Header(brand, navigation);
    header.getElement().insertChild(1, new Element("taxlab-menu-button"));
    header.addClassName("app-header");
    header.getElement().appendChild(new Element("taxlab-theme-toggle"));

    main.setId("main");
    main.getElement().setAttribute("tabindex", "-1");
    addClassName("app");
    getElement().appendChild(new Element("taxlab-skip-link"));
    add(header, main);
  }

  @Override
  public void showRouterLayoutContent(HasElement content) {
    main.getElement().appendChild(content.getElement());
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    String open = event.getLocation().getFirstSegment();
    linksByRoute.forEach(
        (route, link) ->
            link.getElement().setAttribute("aria-current", route.equals(open) ? "page" : "false"));
    getElement()
        .executeJs(
            "window.dispatchEvent(new CustomEvent('screen-opened', {detail: $0}))",
            event.getLocation().getPath());
  }

  private void addScreen(String route, String label) {
    Anchor link = new Anchor("./" + route, label);
    linksByRoute.put(route, link);
    navigation.add(link);
  }
}
