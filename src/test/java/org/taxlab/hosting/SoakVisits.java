package org.taxlab.hosting;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;

/** The kinds of visit that a soak repeats. Each throws if the server lets it down. */
final class SoakVisits {
  private static final List<String> SCREENS =
      List.of("", "paper", "compare", "play", "library", "about");
  private static final List<String> CRAWLED =
      List.of(
          "", "about", "robots.txt", "wp-login.php", "no/such/page", "s/0", "?v-r=init&location=");

  private final URI app;
  private final Map<String, Integer> made = new ConcurrentSkipListMap<>();

  SoakVisits(URI app) {
    this.app = app;
  }

  Map<String, Integer> made() {
    return made;
  }

  /** Works and saves, then leaves or vanishes mid-run. Comes back to delete, so data is steady. */
  void student(Random random) throws InterruptedException {
    Visitor visitor = new Visitor(app);
    Tab tab = visitor.open("");
    tab.awaitRedraw();
    for (int changes = random.nextInt(2, 6); changes > 0; changes--) {
      Student.moveSlider(tab, random);
      tab.awaitRedraw();
      Thread.sleep(random.nextInt(2000, 5000));
    }
    require(tab.save("Mine"), "A save was not confirmed");
    Student.moveSlider(tab, random);
    if (random.nextInt(3) == 0) {
      tab.vanish();
      count("students who vanished");
    } else {
      tab.close();
      count("students who left");
    }
    try (Tab library = visitor.returningTo(app).open("library")) {
      library.clickLabelled("Delete: Mine");
    }
  }

  /** Stays, heartbeats and all, until the server pauses it. */
  void idleTab(Random random) {
    try (Tab tab = new Visitor(app).open(SCREENS.get(random.nextInt(SCREENS.size())))) {
      if (random.nextInt(4) > 0) {
        tab.hide();
      }
      // Its idle time begins only when its run has ended.
      await().atMost(Visitor.PATIENCE.multipliedBy(2)).until(tab::hasEnded);
    }
    count("idle tabs");
  }

  void crawler(Random random) throws InterruptedException {
    String path = CRAWLED.get(random.nextInt(CRAWLED.size()));
    int status = new Visitor(app).get(path).statusCode();
    require(status < 500, "HTTP " + status + " for " + path);
    count("requests without cookies");
    Thread.sleep(50);
  }

  void script(Random random) throws IOException, InterruptedException {
    String question =
        "{\"format\":1,\"question\":\"run\",\"options\":{\"paths\":500,\"seed\":%d},\"scenario\":%s}"
            .formatted(
                random.nextInt(1_000_000), Files.readString(Path.of("examples/combined.json")));
    HttpResponse<String> answer = new Visitor(app).postInChunks("api/v1/answers", question);
    require(answer.statusCode() == 200, "The API answered " + answer.statusCode());
    count("API calls");
    Thread.sleep(2000);
  }

  private void count(String kind) {
    made.merge(kind, 1, Integer::sum);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalStateException(otherwise);
    }
  }
}
