package org.taxlab.hosting;

import static org.awaitility.Awaitility.await;
import static org.taxlab.hosting.Crowd.print;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/**
 * Puts a lecture hall on the packaged app over loopback, each trial on a server that has just
 * started. Exits with 1 after any error or lost save.
 */
public final class ClassroomLoad {

  private static final Path FOLDER = Path.of("target/load").toAbsolutePath();
  private static final Path OURS = Path.of("target/taxlab.jar");
  private static final String VECTORS = "--add-modules=jdk.incubator.vector";
  private static final String REHEARSED = "+rehearsal";
  private static final int TURNS = 5;
  private static final int CHANGES_A_TURN = 120;

  private ClassroomLoad() {}

  /** The arguments are the trials, with commas between, and perhaps an earlier release's jar. */
  public static void main(String[] args) throws IOException, InterruptedException {
    FileSystemUtils.deleteRecursively(FOLDER);
    Files.createDirectories(FOLDER);
    List<Path> jars =
        Stream.concat(Stream.of(OURS), Stream.of(args).skip(1).map(Path::of)).toList();
    boolean sound = true;
    for (String trial : args[0].split(",", -1)) {
      if (trial.equals("change")) {
        compareChanges(jars);
        continue;
      }
      for (Path jar : trial.equals("game") || trial.endsWith(REHEARSED) ? List.of(OURS) : jars) {
        print("%s, %s", trial, jar.getFileName());
        sound &= holds(trial, jar) || !jar.equals(OURS);
      }
    }
    print("The servers' logs are in target/load.");
    System.exit(sound ? 0 : 1);
  }

  private static boolean holds(String trial, Path jar) throws IOException, InterruptedException {
    List<String> memory = trial.startsWith("small") ? Image.javaOptions("512m") : List.of("-Xmx1g");
    try (ServerProcess server =
        trial.endsWith(REHEARSED)
            ? rehearsed(jar, memory)
            : start(jar, memory.toArray(String[]::new))) {
      return switch (trial.replace(REHEARSED, "")) {
        case "class" -> new WorkbenchLesson(server).teach(100, true);
        case "hall" -> new WorkbenchLesson(server).teach(200, false);
        case "game" -> new GameLesson(server, Integer.getInteger("students", 200)).teach();
        case "small" -> new WorkbenchLesson(server).teach(60, false);
        default ->
            throw new IllegalArgumentException(
                "The trials are change, class, hall, game and small; all but the first may end in "
                    + REHEARSED);
      };
    } catch (RuntimeException e) {
      print("  It broke off: %s", e);
      return false;
    }
  }

  /** The jars take turns, so that a slow minute of the machine falls on both. */
  private static void compareChanges(List<Path> jars) throws IOException {
    List<ChangeCost> costs = new ArrayList<>();
    for (Path jar : jars) {
      // A compiler thread that ended would take its time with it.
      costs.add(new ChangeCost(start(jar, "-Xmx1g", "-XX:-UseDynamicNumberOfCompilerThreads")));
      costs.get(costs.size() - 1).millisPerChange(TURNS * CHANGES_A_TURN);
    }
    print(
        "change: milliseconds outside the ensemble, for %s",
        jars.stream().map(Path::getFileName).toList());
    for (int turn = 0; turn < TURNS; turn++) {
      double ours = costs.get(0).millisPerChange(CHANGES_A_TURN);
      double earlier = jars.size() > 1 ? costs.get(1).millisPerChange(CHANGES_A_TURN) : Double.NaN;
      print("  %.1f and %.1f, ratio %.2f", ours, earlier, ours / earlier);
    }
    costs.forEach(ChangeCost::close);
  }

  private static ServerProcess rehearsed(Path jar, List<String> memory) throws IOException {
    ServerProcess server =
        start(
            jar,
            Stream.concat(memory.stream(), Stream.of("-D" + Rehearsal.SETTING + "=2m"))
                .toArray(String[]::new));
    await().atMost(Duration.ofMinutes(3)).until(() -> server.log().contains("The rehearsal ended"));
    return server;
  }

  private static ServerProcess start(Path jar, String... jvmOptions) throws IOException {
    List<String> options = Stream.concat(Stream.of(VECTORS), Stream.of(jvmOptions)).toList();
    ServerProcess server =
        new ServerProcess(jar, Files.createTempDirectory(FOLDER, "server-"), options);
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    return server;
  }
}
