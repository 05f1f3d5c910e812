package org.taxlab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.taxlab.io.NumberText;
import org.taxlab.io.Words;
import org.taxlab.questions.catalogue.Questions;
import org.taxlab.simulation.Simulation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The entry to the command line. It starts no server and no database. */
@Command(
    name = "taxlab",
    version = "Tax Evasion Lab, engine " + Simulation.ENGINE_VERSION,
    description =
        "Simulates tax compliance under audits and imitation. With no command, it serves the web app.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    scope = ScopeType.INHERIT)
public final class Commands {
  private static final Pattern SERVER_ARGUMENT =
      Pattern.compile("(?s)--(?:debug|trace|[\\w.\\[\\]-]+=.*)");

  private final Terminal terminal;
  private final StudyRunner studies;

  private Commands(Terminal terminal, StudyRunner studies) {
    this.terminal = terminal;
    this.studies = studies;
  }

  /** Anything but Spring's {@code --name=value} is meant as a command, even if it is mistyped. */
  public static boolean areAskedFor(String... args) {
    return !Arrays.stream(args).allMatch(SERVER_ARGUMENT.asMatchPredicate());
  }

  /** Runs a command on the process's own streams and returns its exit code. */
  public static int execute(String... args) {
    return execute(StudyRunner.LOCAL, args);
  }

  /** The same, with the points of sweeps and sensitivity studies evaluated by {@code studies}. */
  public static int execute(StudyRunner studies, String... args) {
    // System.out would hide a full disk, and would write in the platform's charset.
    return execute(
        new Terminal(
            System.in,
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
            new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true),
            isInteractive()),
        studies,
        args);
  }

  static int execute(Terminal terminal, StudyRunner studies, String... args) {
    CommandLine root = new CommandLine(new Commands(terminal, studies));
    Questions.ALL.forEach(type -> root.addSubcommand(new CommandLine(QuestionCommand.of(type))));
    CommandLine commands =
        root.addSubcommand(new CommandLine(QuestionCommand.ask()))
            .addSubcommand(ImportCommand.class)
            .addSubcommand(CommandLine.HelpCommand.class)
            .setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), UTF_8), true))
            .setErr(terminal.err())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(Failures::misuse)
            .setExecutionExceptionHandler(Failures::failure);
    register(commands, double.class, Double.class, NumberText::parse);
    register(commands, long.class, Long.class, NumberText::parseWhole);
    register(commands, int.class, Integer.class, Commands::parseInt);
    try {
      return commands.execute(args);
    } catch (OutOfMemoryError e) {
      return Failures.outOfMemory(commands);
    }
  }

  static Commands of(CommandSpec command) {
    return (Commands) command.root().userObject();
  }

  Terminal terminal() {
    return terminal;
  }

  StudyRunner studies() {
    return studies;
  }

  /** JDKs 22 to 24 have a console even behind a pipe, and a method that JDK 17 lacks to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isInteractive() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }

  private static int parseInt(String text) {
    long value = NumberText.parseWhole(text);
    if (value != (int) value) {
      throw new NumberFormatException("must be far smaller");
    }
    return (int) value;
  }

  /** Options take numbers as the app's fields do: 0,1 or 10% or 1/6. */
  private static <T> void register(
      CommandLine commands, Class<T> primitive, Class<T> boxed, Function<String, T> parser) {
    ITypeConverter<T> converter =
        text -> {
          try {
            return parser.apply(text);
          } catch (NumberFormatException e) {
            throw new TypeConversionException(Words.quote(text) + " " + e.getMessage() + ".");
          }
        };
    commands.registerConverter(primitive, converter).registerConverter(boxed, converter);
  }
}
