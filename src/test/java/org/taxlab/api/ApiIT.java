package org.taxlab.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.taxlab.cli.Invocation;
import org.taxlab.hosting.RequestSize;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.catalogue.Questions;
import org.taxlab.questions.output.Format;
import org.taxlab.simulation.Budget;

/** Real requests, each held against the API's own description. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = "taxlab.data-dir=target/test-data/${random.uuid}")
class ApiIT {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  /** Options for each question; one that is missing here fails the test of all questions. */
  private static final Map<String, String> OPTIONS =
      Map.ofEntries(
          Map.entry("run", "{'paths': 20, 'seed': 9007199254740993}"),
          Map.entry("path", "{'index': 2}"),
          Map.entry("equilibrium", "{}"),
          Map.entry("law", "{}"),
          Map.entry(
              "fit",
              "{'series': 'compliantShare', 'vary': 'audit.intensity=0.1:4', 'noise': 0.02}"),
          Map.entry("best-policy", "{'maxIntensity': 2, 'audits': 50}"),
          Map.entry("calibrate", "{'compliantShare': '60%', 'startAtShare': true, 'paths': 50}"),
          Map.entry("compare", "{'paths': 20}"),
          Map.entry(
              "sweep", "{'vary': ['audit.intensity=0.5:2:4'], 'series': 'gini', 'paths': 20}"),
          Map.entry(
              "sensitivity", "{'vary': ['audit.intensity=0.5:2'], 'samples': 32, 'paths': 8}"),
          Map.entry(
              "seek",
              "{'vary': 'audit.intensity=0:8', 'target': 'compliantShare=0.6', 'paths': 50}"),
          Map.entry("robust", "{'vary': ['audit.intensity=0.5:2'], 'cases': 16, 'paths': 8}"),
          Map.entry("optimum", "{'cost': 0.002, 'to': 4, 'paths': 50}"),
          Map.entry("time-to", "{'level': 0.6, 'paths': 50}"));

  @LocalServerPort int port;
  @Autowired MeterRegistry metrics;
  @TempDir Path folder;

  static Stream<String> questions() {
    return Questions.ALL.stream().map(QuestionType::name);
  }

  @ParameterizedTest
  @MethodSource("questions")
  void everyQuestionGivesTheCommandLinesBytesInEveryFormat(String name) throws Exception {
    ObjectNode question = question(name, OPTIONS.get(name));
    assertThat(mismatches("Question", question)).isEmpty();
    Path file = Files.writeString(folder.resolve("question.json"), question.toString());

    for (Format format : Format.values()) {
      HttpResponse<byte[]> response = post(question.toString(), format.mediaType());
      Path written = folder.resolve("answer." + format.extension());
      Invocation.of("ask", file.toString(), "-o", written.toString()).result();

      assertThat(response.statusCode()).isEqualTo(200);
      assertThat(mediaType(response)).isEqualTo(format.mediaType());
      assertThat(response.body())
          .as(format.name())
          .isEqualTo(Files.readAllBytes(written))
          .isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      */*                                    | {}                  | application/json
      */*                                    | {'format': 'csv'}   | text/csv
      */*                                    | {'table': 'events'} | text/csv
      application/json, text/xml, */*        | {'format': 'csv'}   | application/json
      text/html;q=0.5, text/csv              | {}                  | text/csv
      application/json;q=0, */*              | {}                  | text/csv
      image/png                              | {}                  | application/problem+json
      nonsense                               | {}                  | application/problem+json
      """)
  void acceptPicksTheFormat(String accept, String options, String expected) throws Exception {
    assertThat(mediaType(post(question("path", options).toString(), accept))).isEqualTo(expected);
  }

  @Test
  void whatTheCommandSaysAsideTravelsInHeadersAsText() throws Exception {
    ObjectNode comparison = question("compare", "{'paths': 20}");
    comparison.withObject("/reforms/0").put("name", "γ × 2: 100%\u2028X-Evil: 1");

    HttpResponse<byte[]> compared = post(comparison.toString(), "*/*");
    HttpResponse<byte[]> free = post(question("optimum", "{'paths': 20}").toString(), "*/*");

    assertThat(
            URLDecoder.decode(compared.headers().firstValue(Reply.FINDINGS).orElseThrow(), UTF_8))
        .contains("γ × 2: 100%");
    assertThat(free.headers().firstValue(Reply.CAVEATS).orElseThrow())
        .contains("These audits are free");
  }

  @Test
  void refusalsNameTheFieldTheValueAndTheRule() throws Exception {
    ObjectNode invalid = question("run", "{}");
    invalid.withObject("/scenario/audit").put("effectiveness", 7);
    assertThat(mismatches("Question", invalid)).isNotEmpty();

    JsonNode problem = problem(422, post(invalid.toString(), "text/csv")).at("/problems/0");

    assertThat(problem.get("field").asText()).isEqualTo("scenario.audit.effectiveness");
    assertThat(problem.get("value").asText()).isEqualTo("7");
    assertThat(problem.get("rule").asText()).contains("between 0 and 1");
    assertThat(problem(400, post("{\"format\": 1,", "*/*")).get("detail").asText())
        .contains("line 1");
    assertThat(problem(422, post("[]", "*/*")).get("detail").asText()).contains("an object");
    problem(405, send(request(ApiController.ANSWERS).GET()));
    problem(404, send(request("/api/v2/answers").GET()));
  }

  @Test
  void aQuestionBeyondTheBudgetComesBackAsOneThatFits() throws Exception {
    ObjectNode large = question("run", "{'paths': 4, 'maxResultSize': 100000000}");
    large.withObject("/scenario/run").put("samples", 10_001);

    JsonNode remedy = problem(422, post(large.toString(), "*/*")).get("remedy");

    assertThat(remedy.at("/adjustments/0/field").asText()).isEqualTo("scenario.run.samples");
    assertThat(remedy.at("/adjustments/0/to").asInt()).isEqualTo(5001);
    assertThat(post(remedy.get("question").toString(), "*/*").statusCode()).isEqualTo(200);
  }

  @Test
  void aRequestMayComeInChunksUpToTheLimit() throws Exception {
    byte[] small = question("equilibrium", "{}").toString().getBytes(UTF_8);
    byte[] large = " ".repeat(QuestionJson.MAX_BYTES + 1).getBytes(UTF_8);

    assertThat(send(request(ApiController.ANSWERS).POST(inChunks(small))).statusCode())
        .isEqualTo(200);
    problem(413, send(request(ApiController.ANSWERS).POST(inChunks(large))));
  }

  @Test
  void aCallerBeyondTheLimitIsToldWhenToReturn() throws Exception {
    String question = question("equilibrium", "{}").toString();
    List<Socket> slow = new ArrayList<>();
    try {
      // Callers that never finish their request. One may be turned away while a probe is under way.
      Awaitility.await()
          .pollInSameThread()
          .atMost(Duration.ofMinutes(1))
          .until(
              () -> {
                Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
                slow.add(socket);
                socket
                    .getOutputStream()
                    .write(
                        "POST /api/v1/answers HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n{"
                            .getBytes(UTF_8));
                return slow.size() >= 4 && post(question, "*/*").statusCode() == 429;
              });

      HttpResponse<byte[]> refused = post(question, "*/*");

      problem(429, refused);
      assertThat(refused.headers().firstValue("Retry-After")).contains("2");
    } finally {
      for (Socket socket : slow) {
        socket.close();
      }
    }
    Awaitility.await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> post(question, "*/*").statusCode() == 200);
  }

  @Test
  void aCallerWhoHangsUpStopsTheRun() throws Exception {
    byte[] body = question("run", "{'paths': 1000000}").toString().getBytes(UTF_8);
    Counter cancelled = metrics.counter("taxlab.runs.ended", "outcome", "cancelled");
    double before = cancelled.count();

    try (Socket caller = new Socket(InetAddress.getLoopbackAddress(), port)) {
      String head =
          "POST /api/v1/answers HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n";
      caller.getOutputStream().write(head.formatted(body.length).getBytes(UTF_8));
      caller.getOutputStream().write(body);
      Awaitility.await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> metrics.get("taxlab.runs.active").gauge().value() == 1);
    }

    Awaitility.await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> metrics.get("taxlab.runs.active").gauge().value() == 0);
    assertThat(cancelled.count()).isEqualTo(before + 1);
  }

  @Test
  void aHostCanTurnItOff() throws Exception {
    ApiController off =
        new ApiController(new ApiSettings(false, 1), null, Budget.COMMAND_LINE, new RequestSize(1));
    var response = new org.springframework.mock.web.MockHttpServletResponse();

    off.answers(
        new org.springframework.mock.web.MockHttpServletRequest("POST", ApiController.ANSWERS),
        response);

    assertThat(response.getStatus()).isEqualTo(404);
    assertThat(response.getContentAsString()).contains("turned off");
  }

  private static BodyPublisher inChunks(byte[] body) {
    return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));
  }

  private JsonNode problem(int status, HttpResponse<byte[]> response) throws Exception {
    JsonNode problem = JSON.readTree(response.body());
    assertThat(response.statusCode()).isEqualTo(status).isEqualTo(problem.get("status").asInt());
    assertThat(mediaType(response)).isEqualTo(ApiProblem.MEDIA_TYPE);
    assertThat(mismatches("Problem", problem)).isEmpty();
    return problem;
  }

  /** Sent as curl sends it when it is told no type. */
  private HttpResponse<byte[]> post(String body, String accept) throws Exception {
    HttpResponse<byte[]> response =
        send(
            request(ApiController.ANSWERS)
                .header("Accept", accept)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(body)));
    JsonNode described =
        description().at("/paths/~1api~1v1~1answers/post/responses/" + response.statusCode());
    assertThat(described.path("content").has(mediaType(response)))
        .as("the description covers %s", response)
        .isTrue();
    return response;
  }

  private HttpResponse<byte[]> send(HttpRequest.Builder request) throws Exception {
    double sessions = metrics.get("taxlab.sessions").gauge().value();
    HttpResponse<byte[]> response = CLIENT.send(request.build(), BodyHandlers.ofByteArray());
    assertThat(response.headers().allValues("Set-Cookie")).isEmpty();
    assertThat(metrics.get("taxlab.sessions").gauge().value()).isLessThanOrEqualTo(sessions);
    return response;
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  private ObjectNode description() throws Exception {
    return (ObjectNode) JSON.readTree(send(request(ApiController.DESCRIPTION)).body());
  }

  private List<?> mismatches(String schema, JsonNode value) throws Exception {
    ObjectNode root = JSON.createObjectNode().put("$ref", "#/components/schemas/" + schema);
    root.set("components", description().get("components"));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(root)
        .validate(value);
  }

  private static String mediaType(HttpResponse<?> response) {
    return response.headers().firstValue("Content-Type").orElseThrow().replaceFirst(";.*", "");
  }

  private static ObjectNode question(String name, String options) throws IOException {
    ObjectNode question = JSON.createObjectNode().put("format", 1).put("question", name);
    question.set("options", JSON.readTree(options.replace('\'', '"')));
    question.set("scenario", JSON.readTree(Path.of("examples/combined.json").toFile()));
    if (Questions.named(name).orElseThrow().takesObservations()) {
      question.set(
          "observations", JSON.readTree("[[0, 0.5], [1, 0.55], [2, 0.5], [4, 0.58], [5, 0.52]]"));
    }
    if (Questions.named(name).orElseThrow().takesReforms()) {
      question
          .putArray("reforms")
          .add(JSON.readTree(Path.of("examples/more-audits.json").toFile()));
    }
    return question;
  }
}
