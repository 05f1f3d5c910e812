package org.taxlab.ui.embed;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.taxlab.hosting.Framing;
import org.taxlab.library.Document;
import org.taxlab.library.LibraryException;
import org.taxlab.library.ShareLinks;
import org.taxlab.library.ShareLinks.Link;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.PlainRefusal;
import org.taxlab.ui.library.Absence;
import org.taxlab.ui.library.Embed;
import org.taxlab.ui.library.Slider;

/**
 * Answers every request under {@code /embed}, so that none reaches Vaadin and opens a session. Each
 * looks its link up anew, so nothing outlives a withdrawal.
 */
@Controller
@RequestMapping("/" + Embed.PATH)
final class EmbedController {

  /** The version of the link for which the page's sliders were made. */
  private static final String VERSION = "version";

  private final ShareLinks links;
  private final Framing framing;
  private final Replies replies;

  EmbedController(ShareLinks links, Framing framing, Frames frames) {
    this.links = links;
    this.framing = framing;
    replies = new Replies(frames::of, System::nanoTime);
  }

  /** A refusal may be framed too, or the frame would stay blank and not say why. */
  @GetMapping("/{id}")
  ResponseEntity<String> page(@PathVariable String id, HttpServletRequest request) {
    ResponseEntity<String> page;
    try {
      Link link = find(id);
      page =
          EmbedPage.of(request, link, chosen(link, request, List.of(Embed.CHARTS, Embed.SLIDERS)));
    } catch (Gone gone) {
      page = EmbedPage.refusal(request, gone.status(), gone.absence.title(), gone.absence.text());
    } catch (InvalidInputException refusal) {
      page =
          EmbedPage.refusal(
              request,
              HttpStatus.BAD_REQUEST,
              "This embed’s address needs correcting",
              PlainRefusal.of(refusal) + " Its author gets a new one from Share.");
    } catch (LibraryException down) {
      page =
          EmbedPage.refusal(
              request,
              HttpStatus.SERVICE_UNAVAILABLE,
              "This cannot be shown just now",
              "The server’s database is not answering. Reload the page in a moment.");
    }
    framing.allow(request);
    return page;
  }

  @GetMapping("/{id}/frame")
  CompletableFuture<ResponseEntity<byte[]>> frame(
      @PathVariable String id, HttpServletRequest request) {
    Reply refusal;
    try {
      Link link = find(id);
      String version = request.getParameter(VERSION);
      if (version == null || version.equals(EmbedPage.version(link))) {
        return replies
            .to(order(link, request))
            .thenApply(Reply::response)
            .completeOnTimeout(
                Reply.STILL_COMPUTING.response(), Replies.PATIENCE.toSeconds(), TimeUnit.SECONDS);
      }
      refusal = Reply.refusal(HttpStatus.CONFLICT, "Its author has corrected this link.");
    } catch (Gone gone) {
      refusal = Reply.refusal(gone.status(), gone.absence.title() + ".");
    } catch (InvalidInputException bad) {
      refusal = Reply.refusal(HttpStatus.BAD_REQUEST, PlainRefusal.of(bad));
    } catch (LibraryException down) {
      refusal =
          Reply.refusal(HttpStatus.SERVICE_UNAVAILABLE, "The server’s database is not answering.");
    }
    return CompletableFuture.completedFuture(refusal.response());
  }

  @RequestMapping("/**")
  ResponseEntity<String> unknown(HttpServletRequest request) {
    return EmbedPage.refusal(
        request, HttpStatus.NOT_FOUND, Absence.UNKNOWN.title(), Absence.UNKNOWN.text());
  }

  private Link find(String id) {
    return links.link(id).orElseThrow(() -> new Gone(Absence.of(links, id)));
  }

  private static Order order(Link link, HttpServletRequest request) {
    Embed embed = chosen(link, request, List.of(Embed.CHARTS, Embed.SLIDERS, Slider.SET, VERSION));
    List<String> moves = List.of(request.getParameterMap().getOrDefault(Slider.SET, new String[0]));
    Document shown = embed.document();
    if (shown instanceof Document.OfScenario shared) {
      shown = Document.of(Slider.move(shared.scenario(), embed.sliders(), moves));
    } else if (!moves.isEmpty()) {
      throw Embed.refusal(Slider.SET, moves.get(0), "must be left out where there is no slider");
    }
    return new Order(link.id(), embed.document(), shown, embed.charts());
  }

  private static Embed chosen(Link link, HttpServletRequest request, List<String> known) {
    for (Map.Entry<String, String[]> given : request.getParameterMap().entrySet()) {
      String name = given.getKey();
      String value = String.join(" and ", given.getValue());
      if (!known.contains(name)) {
        throw Embed.refusal(
            name, value, "must be left out: the parameters are " + String.join(", ", known));
      }
      if (given.getValue().length > 1 && !name.equals(Slider.SET)) {
        throw Embed.refusal(name, value, "must be given once");
      }
    }
    return Embed.of(
        link.document(), request.getParameter(Embed.CHARTS), request.getParameter(Embed.SLIDERS));
  }

  private static final class Gone extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Absence absence;

    Gone(Absence absence) {
      this.absence = absence;
    }

    HttpStatus status() {
      return absence == Absence.WITHDRAWN ? HttpStatus.GONE : HttpStatus.NOT_FOUND;
    }
  }
}
