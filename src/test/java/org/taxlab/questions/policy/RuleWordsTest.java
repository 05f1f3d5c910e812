package org.taxlab.questions.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.taxlab.analysis.Interval;
import org.taxlab.analysis.policy.AuditRule;
import org.taxlab.analysis.policy.AuditRule.Period;
import org.taxlab.io.Measures;

class RuleWordsTest {

  @Test
  void periodsThatAreAlikeAreToldAsOne() {
    AuditRule rule =
        new AuditRule(4, List.of(below(0, 0.53), below(15, 0.52), new Period(95, List.of())));

    assertThat(RuleWords.of(rule, 100, new Measures(null)))
        .isEqualTo(
            "Audit at intensity 4 or not at all. Until time 95, audit when compliance is below about 52%. From time 95, do not audit.");
  }

  @Test
  void briefStagesAreLeftToTheMap() {
    AuditRule rule =
        new AuditRule(
            6,
            List.of(
                below(0, 0.76),
                below(86, 0.6),
                below(88, 0.4),
                below(89, 0.2),
                new Period(90, List.of())));

    assertThat(RuleWords.of(rule, 100, new Measures(null)))
        .contains("Until time 86", "From time 90, do not audit.", "The map has")
        .doesNotContain("60%");
  }

  @Test
  void steadyAuditsAndNoneAreSaidPlainly() {
    assertThat(RuleWords.of(AuditRule.steady(2), 100, new Measures(null)))
        .isEqualTo("Audit steadily, at intensity 2.");
    assertThat(RuleWords.of(AuditRule.steady(0), 100, new Measures(null)))
        .isEqualTo("Do not audit at all.");
  }

  private static Period below(double start, double share) {
    return new Period(start, List.of(new Interval(0, share)));
  }
}
