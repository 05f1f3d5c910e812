package org.taxlab.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.taxlab.io.Json;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.Answer;
import org.taxlab.questions.Caveat;
import org.taxlab.questions.Option;
import org.taxlab.questions.Options;
import org.taxlab.questions.Question;
import org.taxlab.questions.QuestionType;
import org.taxlab.questions.Remedy;
import org.taxlab.questions.Resources;
import org.taxlab.questions.TooLargeException;
import org.taxlab.questions.catalogue.QuestionJson;
import org.taxlab.questions.output.Format;
import org.taxlab.questions.robust.Draws;
import org.taxlab.questions.robust.RobustQuestion;
import org.taxlab.simulation.Budget;
import org.taxlab.simulation.ProgressListener;
import org.taxlab.simulation.Workers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command that collects a question, from its files and options, and writes the answer. */
final class QuestionCommand implements Runnable {

  private static final int MAX_THREADS = 1024;
  private static final String REPORT = "--report";
  private static final String SAVE = "--save-question";
  private static final String FROM_FIT = "--from-fit";
  private static final String FIT = "--fit-budget";

  private final CommandSpec command = CommandSpec.wrapWithoutInspection(this);
  private final Output output = Output.of(command);
  private final List<Option> options;
  private final Function<CommandSpec, Question> source;

  private QuestionCommand(
      String name, String help, List<Option> options, Function<CommandSpec, Question> source) {
    // The format is the mixin's, since import has it too.
    this.options = options.stream().filter(option -> !option.equals(Options.FORMAT)).toList();
    this.source = source;
    command.name(name).usageMessage().description(help);
    this.options.forEach(option -> command.addOption(flagOf(option)));
    if (options.contains(RobustQuestion.DRAWS)) {
      command.addOption(fileOption(FROM_FIT, "Take the joint draws from the JSON that fit wrote."));
    }
    command.addMixin("output", CommandSpec.forAnnotatedObject(output));
    command.addOption(fileOption(REPORT, "Also write the HTML report."));
    command.addOption(fileOption(SAVE, "Also write the question as a file, which ask runs."));
    command.addOption(
        OptionSpec.builder(FIT)
            .description("If the question is beyond the budget, ask the nearest one that fits.")
            .build());
  }

  /** The command that has the question's name. */
  static CommandSpec of(QuestionType type) {
    CommandSpec command =
        new QuestionCommand(
                type.name(),
                type.help(),
                type.allOptions(),
                given -> QuestionFiles.scenarios(type, given))
            .command;
    if (type.takesObservations()) {
      return HistoryOptions.addTo(command.addPositional(file("FILE", Terminal.SCENARIO_FILE)));
    }
    if (!type.takesReforms()) {
      return command.addPositional(file("FILE", Terminal.SCENARIO_FILE));
    }
    return command
        .addPositional(
            file(
                "BASELINE",
                "A scenario file, whose run settings all share; or, alone, a comparison file."))
        .addPositional(
            PositionalParamSpec.builder()
                .index("1..*")
                .arity("0..*")
                .paramLabel("REFORM")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .description(
                    type.mostReforms() == 1 ? "A scenario file." : "Up to five scenario files.")
                .build());
  }

  /** The command that runs a question file. */
  static CommandSpec ask() {
    List<Option> overrides =
        Stream.concat(Stream.of(Options.PATHS, Options.SEED), Options.OF_DELIVERY.stream())
            .toList();
    return new QuestionCommand(
            "ask",
            "Answers a question file, with the bytes of the command that it names.",
            overrides,
            QuestionFiles::question)
        .command.addPositional(file("QUESTION", "A question file, or - for standard input."));
  }

  @Override
  public void run() {
    Question question = source.apply(command);
    try {
      answer(withFitsDraws(withFlags(question)));
    } catch (TooLargeException refusal) {
      throw refusal;
    } catch (InvalidInputException refusal) {
      Map<String, String> flags =
          options.stream()
              .filter(option -> isGiven(option) || !question.options().has(option))
              .collect(Collectors.toMap(Option::field, Option::flag));
      throw refusal.renamed(field -> flags.getOrDefault(field, field));
    }
  }

  private void answer(Question asked) {
    Optional<Path> report = target(REPORT);
    Optional<Path> saved = target(SAVE);
    Format format = output.format(Format.askedFor(asked));
    Budget budget =
        new Budget(
            asked.options().number(Options.MAX_WORK).orElse(Budget.COMMAND_LINE.maxWork()),
            asked
                .options()
                .whole(Options.MAX_RESULT_SIZE)
                .orElse(Budget.COMMAND_LINE.maxResultSize()));
    Question question =
        command.commandLine().getParseResult().hasMatchedOption(FIT)
            ? fitted(asked, budget)
            : asked;
    Answer answer = compute(question, budget);
    if (answer.isNoteworthy() || !question.options().flag(Options.QUIET)) {
      answer.findings().forEach(output::note);
    }
    for (Caveat caveat : answer.caveats()) {
      Option advised = caveat.option();
      output.note(caveat.text() + (advised == null ? "" : " See " + advised.flag() + "."));
    }
    saved.ifPresent(
        file -> Output.writeFile(file, out -> Json.write(QuestionJson.document(question), out)));
    report.ifPresent(file -> Output.writeFile(file, out -> Format.HTML.write(answer, out)));
    output.write(out -> format.write(answer, out));
  }

  private Question fitted(Question asked, Budget budget) {
    try {
      asked.prepareWithin(budget);
      return asked;
    } catch (TooLargeException refusal) {
      Remedy remedy = refusal.remedy().orElseThrow(() -> refusal);
      output.note("To fit the budget, this runs with " + remedy.inWords() + ".");
      return remedy.question();
    }
  }

  private Answer compute(Question question, Budget budget) {
    int threads =
        question
            .options()
            .count(Options.THREADS, 1, MAX_THREADS)
            .orElse(Runtime.getRuntime().availableProcessors());
    try (Workers workers = Workers.threads(threads)) {
      Resources resources = new Resources(budget, workers, Commands.of(command).studies()::run);
      if (question.options().flag(Options.QUIET)) {
        return question.ask(resources, ProgressListener.none());
      }
      ProgressLine line = new ProgressLine(Terminal.of(command));
      Answer answer = question.ask(resources, (fraction, partial) -> line.show(fraction));
      line.finish();
      return answer;
    }
  }

  private Question withFlags(Question question) {
    Options given = question.options();
    for (Option option : options) {
      if (isGiven(option)) {
        if (!question.type().allOptions().contains(option)) {
          throw option.refusal("given", "must be left out of " + question.type().name());
        }
        Object value = command.findOption(option.flag()).getValue();
        given = given.withAll(option, value instanceof List<?> values ? values : List.of(value));
      }
    }
    return question.withOptions(given);
  }

  private Question withFitsDraws(Question question) {
    Path fit = command.commandLine().getParseResult().matchedOptionValue(FROM_FIT, null);
    if (fit == null) {
      return question;
    } else if (question.options().has(RobustQuestion.DRAWS)) {
      throw RobustQuestion.DRAWS.refusal("given", "must be left out with " + FROM_FIT);
    }
    List<String> draws =
        Terminal.of(command)
            .read(
                fit,
                QuestionJson.MAX_BYTES,
                file -> Draws.ofFit(Json.read(file, QuestionJson.MAX_BYTES)));
    return question.withOptions(question.options().withAll(RobustQuestion.DRAWS, draws));
  }

  private boolean isGiven(Option option) {
    return command.commandLine().getParseResult().hasMatchedOption(option.flag());
  }

  private Optional<Path> target(String flag) {
    Optional<Path> file = Optional.ofNullable(command.findOption(flag).getValue());
    file.ifPresent(target -> output.claim(flag, target));
    return file;
  }

  private static OptionSpec flagOf(Option option) {
    OptionSpec.Builder flag =
        option.equals(Options.QUIET)
            ? OptionSpec.builder("-q", option.flag())
            : OptionSpec.builder(option.flag());
    if (option.kind() != Option.Kind.FLAG) {
      flag.paramLabel(option.kind().form())
          .type(option.repeats() ? List.class : String.class)
          .auxiliaryTypes(String.class);
    }
    // Picocli takes a description for a format string.
    return flag.required(option.required()).description(option.help().replace("%", "%%")).build();
  }

  private static OptionSpec fileOption(String flag, String help) {
    return OptionSpec.builder(flag).paramLabel("FILE").type(Path.class).description(help).build();
  }

  private static PositionalParamSpec file(String label, String help) {
    return PositionalParamSpec.builder()
        .index("0")
        .required(true)
        .paramLabel(label)
        .type(Path.class)
        .description(help)
        .build();
  }
}
