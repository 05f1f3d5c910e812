package org.taxlab.released;

import static com.github.mvysny.kaributesting.v10.UtilsKt.getFake;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.server.VaadinRequest;
import jakarta.servlet.http.Cookie;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.ContextConfiguration;
import org.taxlab.hosting.OwnerCookie;
import org.taxlab.io.ScenarioJson;
import org.taxlab.library.Document;
import org.taxlab.library.Entry;
import org.taxlab.library.Libraries;
import org.taxlab.library.Library;
import org.taxlab.library.Owner;
import org.taxlab.library.ShareLinks;
import org.taxlab.ui.ViewTest;

/** Starts the app as an upgrade would: on the released database, with the released settings. */
@ContextConfiguration(initializers = ReleasedServerTest.Upgrade.class)
@DirtiesContext
class ReleasedServerTest extends ViewTest {

  private static final String BROWSER_KEY = "7cc4f5afb6ea1dc3a7c4a6e06cf68c94";
  private static final String SCENARIO_LINK = "d207a96b5af3f1991f12fb9d029bc79f";
  private static final String COMPARISON_LINK = "9c05a52b9b5f6b79c2c524901108e2f3";
  private static final List<String> SAVED = List.of("comparison.json", "euler.json", "levers.json");

  private static final Map<String, Object> SETTINGS = new HashMap<>();
  private static final Set<String> SETTINGS_READ = ConcurrentHashMap.newKeySet();

  @TempDir static Path dataDir;

  @Autowired private OwnerCookie cookie;
  @Autowired private Libraries libraries;
  @Autowired private ShareLinks links;

  @Test
  void browserFindsItsSavedItemsWhole() throws IOException {
    getFake(VaadinRequest.getCurrent()).addCookie(new Cookie("taxlab-library", BROWSER_KEY));
    Library library = libraries.of(cookie.owner());

    List<Entry> entries = library.entries();

    assertThat(entries).map(Entry::version).containsExactly(1, 2, 1);
    for (int i = 0; i < SAVED.size(); i++) {
      assertWhole(SAVED.get(i), library.open(entries.get(i)).document().json());
    }
    assertWhole("library.json", new String(library.archive(), UTF_8));
  }

  @Test
  void libraryDownloadIsRestoredWhole() throws IOException {
    Library library = libraries.of(Owner.withKey("another browser"));

    assertThat(library.restore(Files.readAllBytes(Fixtures.file("library.json")))).isEqualTo(3);

    List<Document> restored =
        library.entries().stream().map(entry -> library.open(entry).document()).toList();
    for (String file : SAVED) {
      String name = Fixtures.tree(Fixtures.file(file)).get("name").asText();
      assertThat(restored)
          .filteredOn(document -> document.name().equals(name))
          .singleElement()
          .satisfies(document -> assertWhole(file, document.json()));
    }
  }

  @Test
  void shareLinksOpenWholeInTheirScreens() throws IOException {
    assertWhole("levers.json", links.find(SCENARIO_LINK).orElseThrow().document().json());
    assertWhole("comparison.json", links.find(COMPARISON_LINK).orElseThrow().document().json());

    UI.getCurrent().navigate("s/" + SCENARIO_LINK);
    assertWhole("levers.json", ScenarioJson.write(inWorkbench()));

    UI.getCurrent().navigate("s/" + COMPARISON_LINK);
    assertThat(textOf(screenAt("compare"))).contains("More audits");
  }

  @Test
  void everyRouteLeadsToAScreen() throws IOException {
    for (String route : Files.readAllLines(Fixtures.FOLDER.resolve("routes.txt"))) {
      UI.getCurrent().navigate(route.substring(1));

      assertThat(UI.getCurrent().getCurrentView())
          .as(route)
          .isNotInstanceOf(HasErrorParameter.class);
    }
  }

  @Test
  void everySettingIsRead() {
    assertThat(SETTINGS_READ).isNotEmpty().containsAll(SETTINGS.keySet());
  }

  private static void assertWhole(String file, String json) throws IOException {
    assertThat(Fixtures.parse(json)).isEqualTo(Fixtures.tree(Fixtures.file(file)));
  }

  static class Upgrade implements ApplicationContextInitializer<ConfigurableApplicationContext> {

    @Override
    public void initialize(ConfigurableApplicationContext context) {
      Path folder = Fixtures.FOLDER;
      try (InputStream database =
          new GZIPInputStream(Files.newInputStream(folder.resolve("library.mv.db.gz")))) {
        Files.copy(database, dataDir.resolve("library.mv.db"));
        PropertiesLoaderUtils.loadProperties(
                new FileSystemResource(folder.resolve("settings.properties")))
            .forEach((name, value) -> SETTINGS.put((String) name, value));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      SETTINGS.put("taxlab.data-dir", dataDir.toString());
      context.getEnvironment().getPropertySources().addFirst(new WatchedSettings());
    }
  }

  private static class WatchedSettings extends MapPropertySource {

    WatchedSettings() {
      super("released", SETTINGS);
    }

    @Override
    public Object getProperty(String name) {
      SETTINGS_READ.add(name);
      return super.getProperty(name);
    }
  }
}
