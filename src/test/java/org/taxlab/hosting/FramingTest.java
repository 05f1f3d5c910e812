package org.taxlab.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramingTest {

  @Test
  void sitesMayBeListedWithSpacesAndATrailingSlash() {
    Framing framing = new Framing(List.of("https://a.example/  https://*.b.example:8443", ""));
    assertThat(framing.frameAncestors())
        .containsExactly("https://a.example", "https://*.b.example:8443");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a.example",
        "https://a.example/course",
        "https://a.example;script-src",
        "true",
        "https://"
      })
  void anythingElseIsRefusedByName(String site) {
    assertThatThrownBy(() -> new Framing(List.of(site)))
        .hasMessageContainingAll(Framing.SETTING, site, "https://courses.example.edu");
  }
}
