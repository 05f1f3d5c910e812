package org.taxlab.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.taxlab.io.table.Choices;
import org.taxlab.io.table.Format;
import org.taxlab.io.table.Layout;
import org.taxlab.io.table.Question;
import org.taxlab.io.table.Reading;
import org.taxlab.io.table.Setting;
import org.taxlab.io.table.Sheet;
import org.taxlab.io.table.TableFile;
import org.taxlab.io.table.Tables;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Problem;
import org.taxlab.model.Scenario;

/**
 * Feeds damaged input to the readers. Each case must end in a sound result or a short refusal. It
 * is a program of its own so that {@link FuzzTest} can cap its heap; a case depends only on the
 * seed and its number, so a finding can be replayed.
 */
final class Fuzzer {
  /** Only a guard against hanging: a case normally takes a millisecond. */
  private static final Duration HANG = Duration.ofSeconds(60);

  private static final int LONGEST_MESSAGE = 5000;

  private static final List<String> NUMBERS =
      List.of("0.1", "0,1", "10%", "1/6", "1,234.5", "-1e-3", "1 000");
  private static final List<String> TABLES =
      List.of(
          Tables.TAX_OFFICE,
          Tables.BUDGET_OFFICE.replace("-100", "100"),
          "Class;Income;Share;Tax rate\nLow;1.200,5 €;50 %;0,1\nMiddle;3.000;30 %;0,2\nHigh;9.000;20 %;0,3\n",
          "income\tcount\ttax\n10\t5\t1\n20\t3\t4\n35\t1\t9\n");
  private static final byte[] WORKBOOK =
      Tables.workbook(book -> Tables.classes(book.newWorksheet("Data")));
  private static final List<String> PARTS =
      Tables.parts(WORKBOOK).keySet().stream().sorted().toList();

  private static final List<List<Object>> CELLS =
      List.of(
          List.of("Class", "Households", "Income", "Tax"),
          List.of("Low", 5.0, 10.0, 1.0),
          List.of("Middle", 3.0, 20.0, 4.0),
          List.of("High", 1.0, 35.0, 9.0));
  private static final byte[] XLS = Format.XLS.write(CELLS);
  private static final byte[] ODS = Format.ODS.write(CELLS);
  private static final List<String> PUBLISHED = Tables.published();

  enum Target {
    NUMBER(Fuzzer::number),
    SCENARIO(Fuzzer::scenario),
    TEXT_TABLE(mutator -> table(mutator, mutator.file(mutator.text(mutator.pick(TABLES))))),
    PUBLISHED_TABLE(Fuzzer::published),
    WORKBOOK(Fuzzer::workbook),
    OLD_WORKBOOK(mutator -> table(mutator, mutator.bytes(XLS))),
    OPEN_DOCUMENT(Fuzzer::openDocument);

    @SuppressWarnings("ImmutableEnumChecker")
    private final Consumer<Mutator> attempt;

    Target(Consumer<Mutator> attempt) {
      this.attempt = attempt;
    }
  }

  private Fuzzer() {}

  /** Takes the seed and the number of cases for each target; exits with 1 on any finding. */
  public static void main(String[] args) throws InterruptedException {
    long seed = Long.parseLong(args[0]);
    int cases = Integer.parseInt(args[1]);
    ExecutorService worker = Executors.newSingleThreadExecutor();
    int findings = 0;
    for (Target target : Target.values()) {
      int accepted = 0;
      long slowest = 0;
      for (int number = 0; number < cases && findings < 10; number++) {
        Mutator mutator = new Mutator(new SplittableRandom((seed << 32) + number));
        long start = System.nanoTime();
        try {
          accepted +=
              worker.submit(() -> accepts(target, mutator)).get(HANG.toSeconds(), TimeUnit.SECONDS)
                  ? 1
                  : 0;
        } catch (ExecutionException | TimeoutException finding) {
          System.out.printf("FINDING in %s, seed %d, case %d%n", target, seed, number);
          finding.printStackTrace(System.out);
          findings += finding instanceof TimeoutException ? 10 : 1;
        }
        slowest = Math.max(slowest, System.nanoTime() - start);
      }
      System.out.printf(
          "%s: %d cases, %d accepted, slowest %d ms%n",
          target, cases, accepted, slowest / 1_000_000);
    }
    System.exit(findings == 0 ? 0 : 1);
  }

  private static boolean accepts(Target target, Mutator mutator) {
    try {
      target.attempt.accept(mutator);
      return true;
    } catch (InvalidInputException refusal) {
      assertThat(refusal.getMessage())
          .hasSizeLessThan(LONGEST_MESSAGE)
          .doesNotContain("Exception", "java.", "com.fasterxml");
      return false;
    }
  }

  private static void number(Mutator mutator) {
    String text = mutator.text(mutator.pick(NUMBERS));
    double value;
    try {
      value = mutator.oneIn(4) ? (double) NumberText.parseWhole(text) : NumberText.parse(text);
    } catch (NumberFormatException refusal) {
      assertThat(refusal.getMessage()).matches("(must be|could mean) .*");
      throw new InvalidInputException("The number", "", refusal.getMessage());
    }
    assertThat(value).isFinite();
    assertThat(NumberText.parse(NumberText.format(value))).isEqualTo(value);
  }

  private static void scenario(Mutator mutator) {
    assertSound(ScenarioJson.read(mutator.file(mutator.text(ScenarioJsonTest.EVERY_FIELD))));
  }

  private static void workbook(Mutator mutator) {
    String part = mutator.oneIn(2) ? Tables.FIRST_SHEET : mutator.pick(PARTS);
    table(
        mutator,
        mutator.oneIn(5) ? mutator.bytes(WORKBOOK) : Tables.edited(WORKBOOK, part, mutator::text));
  }

  private static void openDocument(Mutator mutator) {
    table(
        mutator,
        mutator.oneIn(5) ? mutator.bytes(ODS) : Tables.edited(ODS, "content.xml", mutator::text));
  }

  /** Follows the answers that the reading offers, as a user would. */
  private static void published(Mutator mutator) {
    Sheet sheet = TableFile.read(mutator.file(mutator.text(mutator.pick(PUBLISHED)))).likelySheet();
    Choices choices =
        mutator.oneIn(8)
            ? Choices.NONE.with(Setting.LAYOUT, mutator.pick(List.of(Layout.values())).name())
            : Choices.NONE;
    Reading reading = Reading.of(sheet, "Test", choices);
    for (int turn = 0;
        turn < 3
            && !reading.questions().isEmpty()
            && !reading.questions().get(0).answers().isEmpty();
        turn++) {
      Question.Answer answer = mutator.pick(reading.questions().get(0).answers());
      choices = choices.with(answer.setting(), answer.value());
      reading = Reading.of(sheet, "Test", choices);
    }
    List<Problem> problems = reading.questions().stream().map(Question::problem).toList();
    assertSound(
        reading.imported().orElseThrow(() -> new InvalidInputException(problems)).scenario());
  }

  private static void table(Mutator mutator, byte[] file) {
    DecimalMark mark = mutator.oneIn(5) ? mutator.pick(List.of(DecimalMark.values())) : null;
    Integer[] rows =
        mutator.oneIn(4) ? new Integer[] {3, 4, mutator.pick(List.of(1, 2, 5, 7))} : new Integer[0];
    assertSound(Tables.imported(file, mark, rows).scenario());
  }

  /** Whatever was accepted must survive being saved and opened again. */
  private static void assertSound(Scenario scenario) {
    try {
      assertThat(ScenarioJson.read(Json.toBytes(scenario))).isEqualTo(scenario);
    } catch (InvalidInputException refusal) {
      throw new AssertionError("An accepted scenario cannot be read back", refusal);
    }
  }
}
