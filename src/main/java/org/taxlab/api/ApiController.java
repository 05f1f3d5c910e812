package org.taxlab.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;
import org.taxlab.hosting.RequestSize;
import org.taxlab.io.Json;
import org.taxlab.io.NumberText;
import org.taxlab.jobs.ScriptRuns;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Question;
import org.taxlab.questions.Resources;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.output.Format;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;

/** Answers every request under {@code /api}, so that none reaches Vaadin and opens a session. */
@Controller
@EnableConfigurationProperties(ApiSettings.class)
final class ApiController {

  static final String ANSWERS = "/api/v1/answers";
  static final String DESCRIPTION = "/api/v1/openapi.json";

  private final ApiSettings settings;
  private final ScriptRuns runs;
  private final Budget budget;
  private final int maxBytes;

  /** Held from reading a question to sending its answer, which bounds the memory of both. */
  private final Semaphore underWay;

  ApiController(ApiSettings settings, ScriptRuns runs, Budget budget, RequestSize size) {
    this.settings = settings;
    this.runs = runs;
    this.budget = budget;
    maxBytes = (int) Math.min(QuestionJson.MAX_BYTES, size.limit());
    underWay = new Semaphore(settings.requests());
  }

  @RequestMapping(ANSWERS)
  void answers(HttpServletRequest request, HttpServletResponse response) throws IOException {
    serve(
        request,
        HttpMethod.POST,
        () -> {
          if (!underWay.tryAcquire()) {
            throw ApiProblem.busy();
          }
          try {
            reply(request).sendTo(response);
          } finally {
            underWay.release();
          }
        },
        response);
  }

  @RequestMapping(DESCRIPTION)
  void description(HttpServletRequest request, HttpServletResponse response) throws IOException {
    serve(
        request,
        HttpMethod.GET,
        () -> {
          response.setContentType(Format.JSON.mediaType());
          Json.write(OpenApi.document(request.getContextPath()), response.getOutputStream());
        },
        response);
  }

  @RequestMapping("/api/**")
  void unknown(HttpServletResponse response) throws IOException {
    notFound().sendTo(response);
  }

  private interface Exchange {
    void run() throws IOException;
  }

  private void serve(
      HttpServletRequest request,
      HttpMethod method,
      Exchange exchange,
      HttpServletResponse response)
      throws IOException {
    try {
      if (!settings.enabled()) {
        throw notFound();
      }
      if (!method.matches(request.getMethod())) {
        response.setHeader(HttpHeaders.ALLOW, method.name());
        throw new ApiProblem(
            HttpStatus.METHOD_NOT_ALLOWED, "The method", request.getMethod(), "must be " + method);
      }
      exchange.run();
    } catch (ApiProblem problem) {
      problem.sendTo(response);
    } catch (InvalidInputException refusal) {
      new ApiProblem(HttpStatus.UNPROCESSABLE_ENTITY, refusal).sendTo(response);
    } catch (ScriptRuns.BusyException busy) {
      ApiProblem.busy().sendTo(response);
    } catch (CancellationException hungUp) {
      // A caller who has closed only the sending half still reads this.
      new ApiProblem(
              HttpStatus.BAD_REQUEST, "The connection", "closed", "must stay open until the answer")
          .sendTo(response);
    }
  }

  private Reply reply(HttpServletRequest request) throws IOException {
    Question question = QuestionJson.fromTree(body(request));
    Format format =
        Negotiation.format(
            Collections.list(request.getHeaders(HttpHeaders.ACCEPT)), Format.askedFor(question));
    return runs.run(
        question.prepareWithin(budget).bytes(),
        (workers, progress) -> {
          Answer answer = question.ask(new Resources(budget, workers), ProgressListener.none());
          // Writing can be as much work as simulating, so it waits its turn in the pool too.
          List<Reply> written = new ArrayList<>();
          workers.run(1, slice -> Reply.of(answer, format), written::add);
          return written.get(0);
        },
        () -> HangUp.isSeenIn(request));
  }

  private JsonNode body(HttpServletRequest request) throws IOException {
    byte[] body =
        request.getContentLengthLong() > maxBytes
            ? null
            : request.getInputStream().readNBytes(maxBytes + 1);
    if (body == null || body.length > maxBytes) {
      throw new ApiProblem(
          HttpStatus.PAYLOAD_TOO_LARGE,
          "The request",
          "too large",
          "must have at most " + NumberText.count(maxBytes) + " bytes");
    }
    try {
      return Json.read(body, maxBytes);
    } catch (InvalidInputException broken) {
      throw new ApiProblem(HttpStatus.BAD_REQUEST, broken);
    }
  }

  private ApiProblem notFound() {
    return settings.enabled()
        ? new ApiProblem(
            HttpStatus.NOT_FOUND,
            "The address",
            "unknown",
            "must end in " + ANSWERS + " or " + DESCRIPTION)
        : new ApiProblem(
            HttpStatus.NOT_FOUND,
            "The API",
            "turned off",
            "must be turned on by the host, with taxlab.api.enabled");
  }
}
