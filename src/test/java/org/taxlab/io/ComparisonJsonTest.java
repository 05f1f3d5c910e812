package org.taxlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.Comparison;
import org.taxlab.library.BuiltIns;

class ComparisonJsonTest {
  private final ObjectNode tree = ComparisonJson.toTree(BuiltIns.comparisons().get(1));

  @Test
  void readsBackWhatItWrote() {
    for (Comparison comparison : BuiltIns.comparisons()) {
      assertThat(ComparisonJson.read(ComparisonJson.write(comparison))).isEqualTo(comparison);
    }
  }

  @Test
  void refusesABadValueNamingTheReform() {
    ((ObjectNode) tree.at("/reforms/1/audit")).put("effectiveness", 2);
    assertThatThrownBy(() -> ComparisonJson.fromTree(tree))
        .hasMessage("reforms[2].audit.effectiveness is 2, but it must be between 0 and 1.");
  }

  @Test
  void refusesAMisspeltFieldWithTheNearestName() {
    tree.set("reform", tree.remove("reforms"));
    assertThatThrownBy(() -> ComparisonJson.fromTree(tree))
        .hasMessageContaining("the nearest is \"reforms\"");
  }

  @Test
  void refusesASixthReform() {
    while (tree.get("reforms").size() < 6) {
      tree.withArray("reforms").add(tree.get("baseline"));
    }
    assertThatThrownBy(() -> ComparisonJson.fromTree(tree))
        .hasMessage("reforms is a list of 6, but it must list at most 5.");
  }
}
