package org.taxlab.ui.shell;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;

/** The page that holds every screen. Push lets background runs stream their charts into it. */
@Push
public class AppShell implements AppShellConfigurator {

  @Override
  public void configurePage(AppShellSettings settings) {
    settings.setPageTitle(MainLayout.PRODUCT);
    settings.addMetaTag(
        "description", "Simulate how audits and imitation shape tax compliance and inequality.");
    settings.addFavIcon("icon", "icons/logo.svg", "any");
    settings.addLink("stylesheet", "assets/styles.css");
  }
}
