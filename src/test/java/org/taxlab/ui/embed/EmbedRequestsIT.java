package org.taxlab.ui.embed;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.taxlab.analysis.Comparison;
import org.taxlab.io.Json;
import org.taxlab.library.Document;
import org.taxlab.library.Owner;
import org.taxlab.library.PaperScenarios;
import org.taxlab.library.ShareLinks;
import org.taxlab.library.Tokens;
import org.taxlab.model.Parameter;
import org.taxlab.model.Scenario;
import org.taxlab.questions.Question;
import org.taxlab.questions.sweep.SweepQuestion;
import org.taxlab.ui.BrowserTest;

/** Plain requests to the server that the browser tests share. */
class EmbedRequestsIT extends BrowserTest {

  private static final HttpClient HTTP = HttpClient.newHttpClient();
  private static final Scenario SMALL =
      PaperScenarios.combined().withRun(PaperScenarios.combined().run().withPaths(200));

  private final Owner owner = Owner.withKey(Tokens.next());
  @Autowired private ShareLinks links;

  @Override
  protected void openBrowser() {}

  @Test
  void onlyTheEmbedMayBeFramedAndItSetsNoCookie() throws Exception {
    String id = share(Document.of(SMALL));
    for (String path : List.of(id, id + "?charts=none", Tokens.next())) {
      var headers = get("/embed/" + path).headers();
      assertThat(headers.allValues("Content-Security-Policy"))
          .singleElement()
          .asString()
          .endsWith("frame-ancestors http://localhost:*");
      assertThat(headers.allValues("Cache-Control")).containsExactly("no-store");
      assertThat(headers.map()).doesNotContainKeys("x-frame-options", "set-cookie");
    }
    for (String path :
        List.of(
            "/",
            "/library",
            "/s/" + id,
            "/carry/" + id,
            "/embed",
            "/embedded",
            "/error",
            "/missing.png",
            "/embed/" + id + "/frame",
            "/embed/" + id + "/x",
            "/embed/../library",
            "/embed/..;/library",
            "/embed/%2e%2e/library",
            "//embed/" + id,
            "/library?x=/embed/" + id,
            "/library;/embed/" + id)) {
      var headers = get(path).headers();
      assertThat(headers.allValues("X-Frame-Options")).as(path).containsExactly("DENY");
      assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
          .as(path)
          .endsWith("frame-ancestors 'none'");
    }
  }

  @Test
  void badParametersAreNamedWithTheirRule() throws Exception {
    String embed = "/embed/" + share(Document.of(SMALL));
    Map<String, String> refusals =
        Map.of(
            "?charts=gin", "“gin”, but it must list some of compliantShare,",
            "?sliders=run.horizon", "must list some of audit.intensity,",
            "?chart=gini", "the parameters are charts, sliders",
            "?charts=gini&charts=spread", "must be given once",
            "?charts=%3Cb%3E", "&lt;b&gt;",
            "/frame?set=imitation.intensity:1", "must be a slider, once,",
            "/frame?set=audit.intensity:1&set=audit.intensity:2", "must be a slider, once,",
            "/frame?set=audit.intensity:NaN", "a number from 0 to 5",
            "/frame?set=audit.intensity:5.01", "a number from 0 to 5");
    for (var refusal : refusals.entrySet()) {
      HttpResponse<String> response = get(embed + refusal.getKey());
      assertThat(response.statusCode()).as(refusal.getKey()).isEqualTo(400);
      assertThat(response.body()).contains(refusal.getValue());
    }
  }

  @Test
  void aNameStaysText() throws Exception {
    String id = share(Document.of(SMALL.withName("</title><b>\"%s")));
    assertThat(get("/embed/" + id).body()).contains("&lt;b&gt;&quot;%s").doesNotContain("<b>");
  }

  @Test
  void neitherACorrectedNorAWithdrawnLinkComesFromACache() throws Exception {
    String id = share(Document.of(SMALL));
    String first = frame(id, "").get("headlines").toString();

    links.correct(owner, id, Document.of(SMALL.withoutEvents()));
    assertThat(frame(id, "").get("headlines").toString()).isNotEqualTo(first).contains("stays at");
    assertThat(get("/embed/" + id).body()).contains("corrected it on");
    assertThat(get("/embed/" + id + "/frame?version=0").statusCode()).isEqualTo(409);

    links.withdraw(owner, id);
    for (String path : List.of(id, id + "/frame")) {
      HttpResponse<String> response = get("/embed/" + path);
      assertThat(response.statusCode()).isEqualTo(410);
      assertThat(response.body()).contains("was withdrawn");
    }
  }

  @Test
  void twoSlidersAreOneChangeWithNoAdviceOnToolsThatThePageLacks() throws Exception {
    String effect =
        frame(
                share(Document.of(SMALL)),
                "?sliders=audit.intensity,imitation.intensity&set=audit.intensity:0&set=imitation.intensity:5")
            .get("effect")
            .asText();
    assertThat(effect)
        .contains("taken as a whole", "It lowers compliance")
        .doesNotContain("pin ", "paired");
  }

  @Test
  void aComparisonAndAQuestionShowTheirAnswersAndTakeNoSlider() throws Exception {
    Scenario stricter =
        Parameter.named(SMALL, "audit.intensity").set(SMALL, 4).withName("Stricter");
    String comparison = share(Document.of(Comparison.of(SMALL, List.of(stricter))));
    JsonNode compared = frame(comparison, "?charts=gini,taxGap");
    assertThat(compared.get("headlines").get(0).asText()).contains("Stricter", "raises");
    assertThat(compared.get("charts")).hasSize(2);
    assertThat(get("/embed/" + comparison + "?sliders=audit.intensity").body())
        .contains("has none");

    String sweep =
        share(
            Document.of(
                Question.of(SweepQuestion.TYPE, SMALL)
                    .with(SweepQuestion.VARY, "audit.intensity=1:2:3")));
    assertThat(frame(sweep, "").get("asked").asText()).containsIgnoringCase("audit intensity");
    assertThat(frame(sweep, "").get("charts")).hasSize(1);
    assertThat(get("/embed/" + sweep + "/frame?set=audit.intensity:1").statusCode()).isEqualTo(400);
  }

  @Test
  void aRunBeyondTheBudgetIsRefused() throws Exception {
    String id = share(Document.of(SMALL.withRun(SMALL.run().withPaths(10_000_000))));
    HttpResponse<String> response = get("/embed/" + id + "/frame");
    assertThat(response.statusCode()).isEqualTo(422);
    assertThat(response.body()).contains("times the work");
  }

  private String share(Document document) {
    return links.share(owner, document);
  }

  private JsonNode frame(String id, String query) throws IOException, InterruptedException {
    HttpResponse<String> response;
    do {
      response = get("/embed/" + id + "/frame" + query);
    } while (response.statusCode() == 202);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    assertThat(response.headers().map()).doesNotContainKey("set-cookie");
    return Json.read(response.body(), 1 << 22);
  }

  private HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(url(path))).build(),
        HttpResponse.BodyHandlers.ofString());
  }
}
