package org.taxlab.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taxlab.model.Audit;
import org.taxlab.model.Change;
import org.taxlab.model.Imitation;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.JumpSize;
import org.taxlab.model.Matrix;
import org.taxlab.model.Method;
import org.taxlab.model.PaperExample;
import org.taxlab.model.Rate;
import org.taxlab.model.RunSettings;
import org.taxlab.model.Scenario;

class ScenarioJsonTest {
  static final String EVERY_FIELD =
      """
      {
        "format": 1,
        "name": "Café <b>x</b>",
        "description": "Two\\nlines",
        "economy": {
          "classNames": ["=1+1", "Rich"],
          "incomes": [10, 20.5],
          "taxRates": [0.1, 0.2],
          "sectorNames": ["Honest", "Not"],
          "sectorCompliance": [1, 0.5],
          "transaction": 1,
          "paymentProbabilities": [
            [0, 0],
            [0.25, 0]
          ]
        },
        "initial": [
          [0.125, 0.375],
          [0.3, 0.2]
        ],
        "audit": {
          "rate": "proportional",
          "intensity": 1.5,
          "effectiveness": {
            "distribution": "uniform",
            "min": 0.05,
            "max": 0.15
          },
          "classWeights": [0, 1],
          "cost": 1e-7
        },
        "imitation": {
          "rate": "constant",
          "intensity": 2,
          "strength": {
            "distribution": "beta",
            "alpha": 2,
            "beta": 18
          }
        },
        "changes": [
          {
            "at": 50,
            "until": 60,
            "audit": {
              "rate": "constant",
              "intensity": 3,
              "effectiveness": 0.4
            },
            "taxRates": [0.3, 0.4],
            "scale": {
              "imitation.intensity": 0.5
            }
          }
        ],
        "run": {
          "horizon": 100,
          "samples": 11,
          "paths": 200,
          "seed": 9223372036854775807,
          "densityTimes": [10, 100],
          "method": "paper",
          "step": 0.02
        }
      }
      """;

  @Test
  void readsEveryFieldIntoItsPlace() {
    Scenario scenario = ScenarioJson.read(EVERY_FIELD);

    assertThat(scenario.description()).isEqualTo("Two\nlines");
    assertThat(scenario.economy().classNames()).containsExactly("=1+1", "Rich");
    assertThat(scenario.economy().incomes()).containsExactly(10.0, 20.5);
    assertThat(scenario.economy().payments().get(1, 0)).isEqualTo(0.25);
    assertThat(scenario.initial().get(0, 1)).isEqualTo(0.375);
    assertThat(scenario.audit())
        .isEqualTo(
            new Audit(
                Rate.PROPORTIONAL, 1.5, new JumpSize.Uniform(0.05, 0.15), List.of(0.0, 1.0), 1e-7));
    assertThat(scenario.imitation())
        .isEqualTo(new Imitation(Rate.CONSTANT, 2, new JumpSize.Beta(2, 18)));
    assertThat(scenario.changes())
        .containsExactly(
            new Change(
                50,
                new Audit(Rate.CONSTANT, 3, 0.4),
                null,
                List.of(0.3, 0.4),
                60,
                Map.of("imitation.intensity", 0.5)));
    assertThat(scenario.run())
        .isEqualTo(
            new RunSettings(
                100, 11, 200, Long.MAX_VALUE, List.of(10.0, 100.0), Method.PAPER, 0.02));
  }

  @Test
  void writesBackTheFileItRead() {
    assertThat(ScenarioJson.write(ScenarioJson.read(EVERY_FIELD))).isEqualTo(EVERY_FIELD);
  }

  @Test
  void keepsEveryBitOfRandomScenarios() {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 200; i++) {
      Matrix shares =
          Matrix.of(
              random.doubles(2).toArray(),
              random.doubles(2).toArray(),
              random.doubles(2).toArray());
      Scenario scenario =
          PaperExample.COMBINED
              .withName("😀 \ud800 " + (char) random.nextInt(0x10000))
              .withInitial(shares.times(1.0005 / shares.sum()))
              .withAudit(
                  new Audit(
                      Rate.CONSTANT, Math.exp(random.nextDouble(-90, 9)), random.nextDouble()))
              .withRun(PaperExample.COMBINED.run().withSeed(random.nextLong()));

      assertThat(ScenarioJson.read(ScenarioJson.write(scenario))).isEqualTo(scenario);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsAnyUnicodeEncodingWithAByteOrderMark(String charset) {
    byte[] file = ("\uFEFF" + EVERY_FIELD).getBytes(Charset.forName(charset));

    assertThat(ScenarioJson.read(file)).isEqualTo(ScenarioJson.read(EVERY_FIELD));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsUsualEncodingsWithoutAMark(String charset) {
    byte[] file = EVERY_FIELD.getBytes(Charset.forName(charset));

    assertThat(ScenarioJson.read(file)).isEqualTo(ScenarioJson.read(EVERY_FIELD));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "intensity": 1.5 | "intensty": 1.5     | audit.intensty is an unknown field | nearest is "intensity"
          "sectorCompliance" | "compliance"      | economy.compliance is an unknown   | nearest is "sectorCompliance"
          "format"         | "Format"            | Format is an unknown field         | nearest is "format"
          "format": 1      | "format": 2, "x": 1 | format is 2                        | newer format
          "format": 1,     | ``                  | format is missing                  | must be given
          "min": 0.05      | "alpha": 0.05       | audit.effectiveness.alpha is an    | min, max
          "paths": 200     | "paths": 2.5        | run.paths is 2.5                   | whole number
          "paths": 200     | "paths": 4294967297 | run.paths is 4294967297            | between 1 and
          "paths": 200     | "paths": "200"      | run.paths is "200"                 | without quotes
          775807           | 775808              | run.seed is 9223372036854775808    | 2^63
          775807           | 775807.0            | run.seed is                        | digits alone
          20.5             | NaN                 | economy.incomes[2] is NaN          | finite number
          20.5             | 1e999               | economy.incomes[2] is Infinity     | finite number
          20.5             | null                | economy.incomes[2] is null         | finite number
          20.5             | 5                   | economy.incomes[2] is 5            | increasing
          [0.3, 0.2]       | [0.5]               | initial[2] is a row of 1           | as many entries
          [0.3, 0.2]       | [0.3, 0.1]          | initial is a table with sum 0.9    | add up to 1
          "intensity": 3   | "intensity": -3     | changes[1].audit.intensity is -3   | between 0
          "until": 60      | "until": 50         | changes[1].until is 50             | after the reform's start (50)
          "imitation.intensity" | "run.horizon"  | changes[1].scale.run.horizon is 0.5 | audit.intensity, audit.effectiveness
          "imitation.intensity" | "imitation.strength" | changes[1].scale.imitation.strength is | beta distribution
          "imitation.intensity": 0.5 | "economy.taxRates": 3 | changes[1].scale.economy.taxRates is 3 | economy.taxRates[2] in range: that would be 1.2 at t = 50
          "imitation.intensity": 0.5 | "audit.cost": -1 | changes[1].scale.audit.cost is -1 | between 0 and
          "paper"          | "euler"             | run.method is "euler"              | "exact" or "paper"
          "samples": 11,   | "paths": 11,        | The file is broken at line 59      | Duplicate field 'paths'
          "samples": 11,   | "samples": 11       | The file is broken at line 59, column 5 | comma
          """)
  void refusesAMistakeNamingFieldValueAndRule(String good, String bad, String start, String rule) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> ScenarioJson.read(EVERY_FIELD.replace(good, bad)))
        .withMessageStartingWith(start)
        .withMessageContaining(rule);
  }

  @Test
  void refusesWhatIsNoScenarioFileInPlainWords() {
    Map.of(
            "",
            "empty",
            "[]",
            "a list",
            "{\"a\": [1",
            "line 1, column 9",
            "{} {}",
            "more follows",
            "{ // note\n}",
            "comment",
            "[".repeat(100_000),
            "nested more than 20 deep",
            "1".repeat(5000),
            "too long",
            " ".repeat(ScenarioJson.MAX_BYTES + 1),
            "at most 2 MB",
            "%PDF-1.7",
            "a PDF",
            "{\"scenario\": {}, \"engineVersion\": \"1\"}",
            "a result")
        .forEach(
            (file, cause) ->
                assertThatExceptionOfType(InvalidInputException.class)
                    .isThrownBy(() -> ScenarioJson.read(file.getBytes(ISO_8859_1)))
                    .withMessageContaining(cause)
                    .withMessageNotContainingAny("Feature", "Source", "`"));
  }

  @Test
  void writesUndefinedNumbersAsNull() {
    @SuppressWarnings("ArrayRecordComponent")
    record Sample(double one, double[] many) {}

    assertThat(Json.toText(new Sample(Double.NaN, new double[] {1, Double.NaN})))
        .isEqualToIgnoringWhitespace("{\"one\": null, \"many\": [1, null]}");
  }
}
