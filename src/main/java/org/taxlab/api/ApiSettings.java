package org.taxlab.api;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The host's settings for the API.
 *
 * @param requests questions under way at once, over all callers
 */
@ConfigurationProperties("taxlab.api")
record ApiSettings(@DefaultValue("true") boolean enabled, @DefaultValue("4") int requests) {

  ApiSettings {
    if (requests < 1) {
      throw new IllegalArgumentException("taxlab.api.requests must be at least 1");
    }
  }
}
