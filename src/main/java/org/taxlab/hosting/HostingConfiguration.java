package org.taxlab.hosting;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;

@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties({HostingLimits.class, Framing.class})
class HostingConfiguration {

  /** No page can reach another host. Vaadin's client needs inline scripts and eval. */
  private static final String CONTENT_SECURITY_POLICY =
      String.join(
          "; ",
          "default-src 'self' data: blob:",
          "script-src 'self' 'unsafe-inline' 'unsafe-eval'",
          "style-src 'self' 'unsafe-inline'",
          "object-src 'none'",
          "base-uri 'self'",
          "form-action 'self'");

  @Bean
  RequestSize requestSize(HostingLimits limits) {
    return new RequestSize(limits.requestSize().toBytes());
  }

  /** Nobody signs in, so this only adds headers and turns away malformed requests. */
  @Bean
  @ConditionalOnWebApplication
  SecurityFilterChain securityHeaders(HttpSecurity http, Framing framing) throws Exception {
    return http
        // Every change arrives through Vaadin's protocol, which checks a CSRF token of its own.
        .csrf(AbstractHttpConfigurer::disable)
        .logout(AbstractHttpConfigurer::disable)
        .requestCache(AbstractHttpConfigurer::disable)
        .headers(
            headers ->
                headers
                    .cacheControl(cache -> cache.disable())
                    .frameOptions(options -> options.disable())
                    .addHeaderWriter(
                        (request, response) -> writePolicy(response, framing.ancestorsOf(request)))
                    // A share link is a secret, and must not travel in a Referer header.
                    .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN))
                    .permissionsPolicyHeader(
                        permissions ->
                            permissions.policy("camera=(), geolocation=(), microphone=()")))
        .build();
  }

  /** A malformed request never reaches the filter that writes headers. */
  @Bean
  RequestRejectedHandler malformedRequests() {
    return (request, response, reason) -> {
      writePolicy(response, List.of());
      response.sendError(HttpServletResponse.SC_BAD_REQUEST);
    };
  }

  private static void writePolicy(HttpServletResponse response, List<String> frameAncestors) {
    String ancestors = frameAncestors.isEmpty() ? "'none'" : String.join(" ", frameAncestors);
    response.setHeader(
        "Content-Security-Policy", CONTENT_SECURITY_POLICY + "; frame-ancestors " + ancestors);
    if (frameAncestors.isEmpty()) {
      response.setHeader("X-Frame-Options", "DENY");
    }
  }
}
