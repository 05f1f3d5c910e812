package org.taxlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0.1          | 0.1
          0,1          | 0.1
          0,125        | 0.125
          ,5           | 0.5
          5.           | 5
          10%          | 0.1
          27,08 %      | 0.2708
          1/6          | 0.16666666666666666
          1 / 2,5      | 0.4
          1e-3         | 0.001
          −2           | -2
          1.234        | 1.234
          1234,567     | 1234.567
          1,234,567    | 1234567
          1.234.567    | 1234567
          1,234.5      | 1234.5
          1.234,5      | 1234.5
          1\u202f234,5 | 1234.5
          1'234.5      | 1234.5
          1,23,456     | 123456
          """)
  void readsNumbersAsPeopleTypeThem(String text, double value) {
    assertThat(NumberText.parse(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "%",
        "e5",
        "NaN",
        "Infinity",
        "1e999",
        "1e-999",
        "1/0",
        "0/0",
        "1/2/3",
        "1 1/2",
        "1,2,3",
        "12,34.5",
        "1 2",
        "0x10",
        "1d",
        "5%%",
        "--1",
        "10-25",
        "1e99999999999"
      })
  void refusesWhatIsNoFiniteNumber(String text) {
    assertThatExceptionOfType(NumberFormatException.class)
        .isThrownBy(() -> NumberText.parse(text))
        .withMessageStartingWith("must be a number");
  }

  @Test
  void refusesACommaThatCouldBeEitherMarkAndNamesBothReadings() {
    assertThatExceptionOfType(NumberFormatException.class)
        .isThrownBy(() -> NumberText.parse("1,234"))
        .withMessageContaining("1234 or 1.234");
  }

  @Test
  void readsWholeNumbersExactly() {
    assertThat(NumberText.parseWhole("10,000")).isEqualTo(10_000);
    assertThat(NumberText.parseWhole("1.000.000")).isEqualTo(1_000_000);
    assertThat(NumberText.parseWhole("1e4")).isEqualTo(10_000);
    assertThat(NumberText.parseWhole("9223372036854775807")).isEqualTo(Long.MAX_VALUE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.5", "2,5", "10.000", "9223372036854775808", "1e999", "", "50%"})
  void refusesCountsThatAreFractionalAmbiguousOrTooLarge(String text) {
    assertThatExceptionOfType(NumberFormatException.class)
        .isThrownBy(() -> NumberText.parseWhole(text));
  }

  @Test
  void formatsEveryFiniteDoubleSoThatItReadsBackExactly() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 3000; i++) {
      double anyBits = Double.longBitsToDouble(random.nextLong());
      double fraction = (double) random.nextInt(-2000, 2000) / random.nextInt(1, 1200);
      for (double value : new double[] {anyBits, fraction, random.nextDouble()}) {
        if (Double.isFinite(value)) {
          assertThat(NumberText.parse(NumberText.format(value))).isEqualTo(value);
        }
      }
    }
  }

  @Test
  void formatsFieldsAsAPersonWouldTypeThem() {
    assertThat(NumberText.format(1.0 / 6)).isEqualTo("1/6");
    assertThat(NumberText.format(0.125)).isEqualTo("0.125");
    assertThat(NumberText.format(23800)).isEqualTo("23800");
    assertThat(NumberText.format(Double.parseDouble("2e23"))).isEqualTo("2e23");
    assertThat(NumberText.format(-0.0)).isEqualTo("0");
  }

  @Test
  void roundsForReading() {
    assertThat(NumberText.display(0.414213)).isEqualTo("0.4142");
    assertThat(NumberText.display(332_149.6)).isEqualTo("332,150");
    assertThat(NumberText.display(999.99)).isEqualTo("1,000");
    assertThat(NumberText.display(-1.234e-9, 2)).isEqualTo("-1.2e-9");
    assertThat(NumberText.display(Double.NaN)).isEqualTo("–");
    assertThat(NumberText.percent(0.41)).isEqualTo("41%");
    assertThat(NumberText.percent(0.4142)).isEqualTo("41.4%");
    assertThat(NumberText.percent(-0.00001, 2)).isEqualTo("0.00%");
  }
}
