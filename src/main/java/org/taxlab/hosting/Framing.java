package org.taxlab.hosting;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.taxlab.model.Internal;

/**
 * Who may show a page of the app in a frame. No address decides that: a response is forbidden to
 * all unless the code that writes it calls {@link #allow}.
 *
 * @param frameAncestors the sites that may frame an embed, as a content security policy names them
 */
@Internal
@ConfigurationProperties("taxlab.web")
public record Framing(@DefaultValue List<String> frameAncestors) {

  public static final String SETTING = "taxlab.web.frame-ancestors";

  private static final String ALLOWED = Framing.class.getName();
  private static final Pattern SITE =
      Pattern.compile(
          "\\*|'self'|https?://(\\*\\.)?[a-z0-9-]+(\\.[a-z0-9-]+)*(:(\\d{1,5}|\\*))?/?",
          Pattern.CASE_INSENSITIVE);

  public Framing {
    frameAncestors =
        frameAncestors.stream()
            .flatMap(entry -> Arrays.stream(entry.split("\\s+")))
            .filter(site -> !site.isEmpty())
            .map(Framing::checked)
            .toList();
  }

  /** Lets the listed sites frame the response to this request. */
  public void allow(HttpServletRequest request) {
    request.setAttribute(ALLOWED, true);
  }

  /** The sites that may frame the response to this request; mostly none. */
  List<String> ancestorsOf(HttpServletRequest request) {
    return request.getAttribute(ALLOWED) == null ? List.of() : frameAncestors;
  }

  private static String checked(String site) {
    if (!SITE.matcher(site).matches()) {
      throw new IllegalArgumentException(
          "%s has \"%s\", but must list sites with their scheme and no path, such as https://courses.example.edu or https://*.example.edu; * allows every site"
              .formatted(SETTING, site));
    }
    return site.endsWith("/") ? site.substring(0, site.length() - 1) : site;
  }
}
