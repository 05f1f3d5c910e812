package org.taxlab.ui.embed;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Instant;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.util.HtmlUtils;
import org.taxlab.io.Json;
import org.taxlab.library.ShareLinks.Link;
import org.taxlab.ui.library.Embed;

/** The HTML of an embed, which {@code frontend/src/embed} brings to life. */
final class EmbedPage {

  private static final String PAGE =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="robots" content="noindex">
      <title>%2$s · Tax Evasion Lab</title>
      <link rel="icon" href="%1$s/icons/logo.svg">
      <link rel="stylesheet" href="%1$s/assets/embed-styles.css">
      <script type="module" src="%1$s/assets/embed.js"></script>
      </head>
      <body><main class="stack">%3$s</main></body>
      </html>
      """;

  private static final String LIVE =
      """
      <header>
      <h1>%s</h1>
      <a id="open-lab" href="%s" target="_blank" rel="noopener">Open in Tax Evasion Lab</a>
      </header>
      <div id="embed" class="stack" data-setup="%s"></div>
      <noscript>The charts need JavaScript.</noscript>""";

  private EmbedPage() {}

  static ResponseEntity<String> of(HttpServletRequest request, Link link, Embed embed) {
    String name = StringUtils.defaultIfBlank(embed.document().name(), "Untitled");
    String setup =
        Json.toText(
            Map.of(
                "version", version(link), "proviso", link.proviso(), "sliders", embed.sliders()));
    String lab = root(request) + "/s/" + link.id();
    return page(
        request, HttpStatus.OK, name, LIVE.formatted(escape(name), escape(lab), escape(setup)));
  }

  static ResponseEntity<String> refusal(
      HttpServletRequest request, HttpStatus status, String title, String text) {
    String body =
        "<div class=\"empty-state\"><h1>%s</h1><p>%s</p></div>"
            .formatted(escape(title), escape(text));
    return page(request, status, title, body);
  }

  /** Changes whenever the link is corrected. */
  static String version(Link link) {
    Instant corrected = link.correctedAt();
    return Long.toString(corrected == null ? 0 : corrected.toEpochMilli());
  }

  private static ResponseEntity<String> page(
      HttpServletRequest request, HttpStatus status, String title, String body) {
    return ResponseEntity.status(status)
        .cacheControl(CacheControl.noStore())
        .contentType(new MediaType(MediaType.TEXT_HTML, UTF_8))
        .body(PAGE.formatted(escape(root(request)), escape(title), body));
  }

  private static String root(HttpServletRequest request) {
    return request.getServletContext().getContextPath();
  }

  private static String escape(String text) {
    return HtmlUtils.htmlEscape(text, UTF_8.name());
  }
}
