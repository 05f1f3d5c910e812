package org.taxlab.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.taxlab.io.Words;
import org.taxlab.model.InvalidInputException;
import org.taxlab.questions.TooLargeException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit code: 2 for bad input, 1 for anything else. */
final class Failures {
  private Failures() {}

  static int misuse(ParameterException mistake, String[] args) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    List<String> unmatched =
        mistake instanceof UnmatchedArgumentException u ? u.getUnmatched() : List.of();
    if (unmatched.isEmpty()) {
      err.println(mistake.getMessage());
    } else if (command.getParent() == null) {
      err.println(unknownCommand(command, unmatched.get(0)));
    } else {
      err.println(mistake.getMessage());
      if (unmatched.get(0).startsWith("--")) {
        String nearest =
            Words.nearest(unmatched.get(0), command.getCommandSpec().optionsMap().keySet());
        err.println("Did you mean " + nearest + "?");
      }
    }
    String name = command.getParent() == null ? "" : command.getCommandName() + " ";
    err.println("For help: java -jar taxlab.jar " + name + "--help");
    return ExitCode.USAGE;
  }

  /** Rethrows what can only be a bug, so that its stack trace is printed. */
  static int failure(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
    if (failure instanceof InvalidInputException) {
      command.getErr().println(failure.getMessage());
      if (failure instanceof TooLargeException large) {
        large
            .remedy()
            .ifPresent(
                remedy ->
                    command
                        .getErr()
                        .println("It fits with " + remedy.inWords() + "; --fit-budget runs that."));
      }
      return ExitCode.USAGE;
    }
    if (failure instanceof UncheckedIOException
        && failure.getCause() instanceof IOException cause) {
      command.getErr().println("The result could not be written: " + cause.getMessage());
      return ExitCode.SOFTWARE;
    }
    throw failure;
  }

  static int outOfMemory(CommandLine command) {
    command
        .getErr()
        .println("Java ran out of memory. Raise its heap with -Xmx, or ask for a smaller result.");
    return ExitCode.SOFTWARE;
  }

  private static String unknownCommand(CommandLine root, String word) {
    if (word.startsWith("-")) {
      return Words.quote(word)
          + " must follow a command. Settings of the web app are written as --server.port=8080, with no command.";
    }
    String meant =
        word.endsWith(".json")
            ? "run " + word
            : Words.nearest(word, root.getSubcommands().keySet());
    return Words.quote(word) + " is not a command. Did you mean \"" + meant + "\"?";
  }
}
