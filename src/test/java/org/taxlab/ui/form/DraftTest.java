package org.taxlab.ui.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taxlab.library.BuiltIns;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Scenario;

class DraftTest {
  private final Draft example = DraftWriter.write(PaperExample.COMBINED);

  @Property(tries = 200, seed = "1")
  void anyScenarioComesBackBitForBit(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 8) int classes,
      @ForAll @IntRange(min = 1, max = 4) int sectors) {
    Scenario scenario = RandomScenarios.of(seed, classes, sectors);
    assertThat(valid(DraftWriter.write(scenario))).isEqualTo(scenario);
  }

  @Test
  void builtInsAndTheLargestModelComeBackBitForBit() {
    List<Scenario> scenarios = new ArrayList<>(BuiltIns.scenarios());
    scenarios.add(RandomScenarios.of(1, 200, 20));
    scenarios.forEach(s -> assertThat(valid(DraftWriter.write(s))).isEqualTo(s));
  }

  @Property(tries = 100, seed = "2")
  void addingAndRemovingClassesAndSectorsKeepsTheScenarioValid(@ForAll long seed) {
    Random random = new Random(seed);
    Draft draft = DraftWriter.write(RandomScenarios.of(seed, 4, 3));
    int classes = 4;
    int sectors = 3;
    for (int edit = 0; edit < 8; edit++) {
      int kind = random.nextInt(4);
      if (kind == 0 && classes > 2) {
        EconomyEdits.removeClass(draft, random.nextInt(classes--));
      } else if (kind == 1 && sectors > 1) {
        EconomyEdits.removeSector(draft, random.nextInt(sectors--));
      } else if (kind == 2) {
        EconomyEdits.addSector(draft);
        sectors++;
      } else {
        EconomyEdits.addClass(draft);
        classes++;
      }
      Scenario edited = valid(draft);
      assertThat(List.of(edited.economy().classes(), edited.economy().sectors()))
          .containsExactly(classes, sectors);
      assertThat(EconomyEdits.startingTotal(draft)).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void removingAClassMovesItsPeopleDownAndKeepsHalfTypedText() {
    example.put("economy.taxRates[3]", "1/");
    EconomyEdits.removeClass(example, 1);
    assertThat(example.list(Keys.INCOMES, 2)).containsExactly("10", "30");
    assertThat(example.list(Keys.TAX_RATES, 2)).containsExactly("0.1", "1/");
    assertThat(example.list("initial[1]", 2)).containsExactly("1/3", "1/3");
    assertThat(example.list("initial[2]", 2)).containsExactly("1/6", "1/6");
  }

  @Test
  void removingAReformKeepsTheOthersWhole() {
    PolicyEdits.addReform(example);
    PolicyEdits.addReform(example);
    PolicyEdits.addCrackdown(example);
    Scenario three = valid(example);
    PolicyEdits.removeReform(example, 1);
    assertThat(valid(example).changes())
        .containsExactly(three.changes().get(0), three.changes().get(2));
  }

  @Test
  void aFactorOnOneClassStaysWithThatClass() {
    PolicyEdits.addReform(example);
    example.put("changes[1].scale.economy.taxRates[2]", "2");

    EconomyEdits.removeClass(example, 0);

    assertThat(valid(example).regimes().get(1).economy().taxRates()).containsExactly(0.4, 0.3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          economy.incomes[2] | 5     | economy.incomes[2]  | Income (class 2) is 5, but it must be above
          economy.taxRates[1]| 120%  | economy.taxRates[1] | Tax rate (class 1) is "120%", but it must be between 0 and 1
          audit.intensity    | NaN   | audit.intensity     | Audit intensity is "NaN", but it must be a number
          initial[3][2]      | ''    | initial[3][2]       | Starting share (class 3, sector 2) is empty
          initial[3][2]      | 0.5   | initial             | Starting population is a table with sum 1.33
          run.paths          | 2.5   | run.paths           | Paths is "2.5", but it must be a whole number
          run.horizon        | 50    | run.densityTimes    | A density time is 90, but it must be between 0 and the horizon (50)
          run.densityTimes   | 1,2,3 | run.densityTimes    | A density time is "1,2,3", but it must be a number
          """)
  void badTextIsRefusedByFieldValueAndRule(String key, String text, String field, String sentence) {
    example.put(key, text);
    ParsedDraft reading = DraftReader.read(example);
    assertThat(reading.scenario()).isEmpty();
    assertThat(reading.problems()).containsOnlyKeys(field);
    assertThat(Labels.sentence(reading.problems().get(field))).startsWith(sentence);
  }

  @Test
  void aProblemInsideAReformNamesTheReform() {
    PolicyEdits.addReform(example);
    example.turn("audit", false);
    PolicyEdits.addCrackdown(example);
    example.put("changes[2].audit.effectiveness.distribution", "UNIFORM");
    example.put("changes[2].audit.effectiveness.min", "0.3");
    example.put("changes[2].audit.effectiveness.max", "0.2");
    assertThat(DraftReader.read(example).problems().values().stream().map(Labels::sentence))
        .containsExactly(
            "Audit effectiveness max (reform 2) is 0.2, but it must be at least min (0.3).");
  }

  @Test
  void timesAreSplitAtSemicolonsAndSpacesButNotAtADecimalComma() {
    assertThat(DraftReader.timeList(" 1; 2,5, 10 1/2;")).containsExactly(1.0, 2.5, 10.0, 0.5);
  }

  @Test
  void aDamagedDraftGivesProblemsAndNoCrash() {
    Draft damaged = new Draft(Map.of("classes", "999999", "sectors", "x", "reforms", "-3"));
    assertThat(DraftReader.read(damaged).problems()).containsKey("economy.incomes[200]");
  }

  private static Scenario valid(Draft draft) {
    ParsedDraft reading = DraftReader.read(draft);
    assertThat(reading.problems()).isEmpty();
    return reading.scenario().orElseThrow();
  }
}
