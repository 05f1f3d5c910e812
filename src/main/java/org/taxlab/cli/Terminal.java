package org.taxlab.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.taxlab.io.InputFile;
import org.taxlab.io.ScenarioJson;
import org.taxlab.model.InvalidInputException;
import org.taxlab.model.Scenario;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A command's streams, and its way to read the files it is given.
 *
 * @param interactive whether standard output is a screen rather than a file or a pipe
 */
record Terminal(InputStream in, OutputStream out, PrintWriter err, boolean interactive) {
  static final String SCENARIO_FILE = "A scenario file, or - for standard input.";

  static Terminal of(CommandSpec command) {
    return Commands.of(command).terminal();
  }

  static boolean isStandardStream(Path file) {
    return file.toString().equals("-");
  }

  Scenario scenario(Path file) {
    return read(file, ScenarioJson.MAX_BYTES, ScenarioJson::read);
  }

  /** Hands the file's bytes to the reader. Its refusals get the file's name. */
  <T> T read(Path file, int maxBytes, Function<byte[], T> reader) {
    try {
      byte[] content = bytes(file, maxBytes);
      T read = reader.apply(content);
      InputFile.encodingWarning(content).ifPresent(err::println);
      return read;
    } catch (InvalidInputException refusal) {
      String name = isStandardStream(file) ? "" : file + ": ";
      throw refusal.renamed(field -> name + field);
    }
  }

  /** Why a file could not be opened, worded to follow "is". */
  static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "not there";
    }
    if (failure instanceof AccessDeniedException) {
      return "closed to you";
    }
    return "out of reach ("
        + (failure instanceof FileSystemException f ? f.getReason() : failure.getMessage())
        + ")";
  }

  private byte[] bytes(Path file, int maxBytes) {
    try (InputStream source = isStandardStream(file) ? in : Files.newInputStream(file)) {
      // One byte past the limit is enough for the reader to refuse an endless stream.
      return source.readNBytes(maxBytes + 1);
    } catch (IOException e) {
      String found = Files.isDirectory(file) ? "a folder" : cause(e);
      throw new InvalidInputException(InputFile.FIELD, found, "must be a file that you can read");
    }
  }
}
