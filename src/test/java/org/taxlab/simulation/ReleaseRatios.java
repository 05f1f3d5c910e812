package org.taxlab.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import org.taxlab.io.Json;
import org.taxlab.io.ScenarioJson;

/**
 * Times this build beside a released jar: a path in the warm engine, and a whole command. The two
 * take turns, since a shared machine's speed drifts, and must agree on every mean to the last bit.
 */
public final class ReleaseRatios {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin/java").toString();
  private static final int TURNS = Integer.getInteger("turns", 15);
  private static final int WARM_UP_TURNS = Integer.getInteger("warmUp", 12);
  private static final int PATHS_OF_COMMAND = 1000;

  private ReleaseRatios() {}

  /** Takes the released jar, then this build's; without the second it times the engine alone. */
  public static void main(String[] jars) throws Exception {
    Path folder = Files.createTempDirectory("release-ratios");
    try {
      System.out.printf("%-34s %9s %9s   ratio: median (least-most)%n", "", "released", "now");
      compareEngines(jars[0], folder);
      if (jars.length > 1) {
        compareCommands(jars[0], jars[1], folder);
      }
    } finally {
      FileSystemUtils.deleteRecursively(folder);
    }
  }

  private static void compareEngines(String jar, Path folder) throws Exception {
    Path unpacked = folder.resolve("released");
    launch("-Djarmode=tools", "-jar", jar, "extract", "--destination", unpacked.toString());
    URL[] classPath = {unpacked.resolve(Path.of(jar).getFileName()).toUri().toURL()};
    try (var loader = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
      Engine released = new Engine(loader);
      Engine current = new Engine(ReleaseRatios.class.getClassLoader());
      // A server has run other models before, and the JIT compiler's code depends on that.
      for (String size : List.of("5x4", "3x2", "9x3")) {
        String scenario = scenario(size, EngineBenchmark.PATHS);
        requireSameMeans(released.json(scenario), current.json(scenario));
      }
      for (String size : List.of("3x2", "9x3")) {
        String scenario = scenario(size, EngineBenchmark.PATHS);
        compare(
            size + ", microseconds per path",
            WARM_UP_TURNS,
            () -> released.microsPerPath(scenario),
            () -> current.microsPerPath(scenario));
        requireSameMeans(released.json(scenario), current.json(scenario));
      }
    }
  }

  private static void compareCommands(String released, String current, Path folder)
      throws Exception {
    Path file = Files.writeString(folder.resolve("in.json"), scenario("3x2", PATHS_OF_COMMAND));
    Path before = folder.resolve("released.json");
    Path now = folder.resolve("now.json");
    compare(
        "A command of 1,000 paths, seconds",
        1,
        () -> launch("-jar", released, "run", file.toString(), "-o", before.toString()),
        () -> launch("-jar", current, "run", file.toString(), "-o", now.toString()));
    requireSameMeans(Files.readString(before), Files.readString(now));
  }

  /** One build's engine, reached by name since each has its own classes. */
  private record Engine(ClassLoader loader) {
    /** Of this thread's processor time, with every quantile and density. */
    double microsPerPath(String file) throws ReflectiveOperationException {
      Object scenario = call("io.ScenarioJson", "read", file);
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      run(scenario);
      long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
      return nanos / 1e3 / EngineBenchmark.PATHS;
    }

    String json(String file) throws ReflectiveOperationException {
      return (String) call("io.Json", "toText", run(call("io.ScenarioJson", "read", file)));
    }

    private Object run(Object scenario) throws ReflectiveOperationException {
      Object workers = call("simulation.Workers", "serial");
      Object unheard = call("simulation.ProgressListener", "none");
      return call("simulation.Simulation", "run", scenario, workers, unheard);
    }

    private Object call(String type, String name, Object... arguments)
        throws ReflectiveOperationException {
      for (Method method : loader.loadClass("org.taxlab." + type).getMethods()) {
        if (method.getName().equals(name)
            && method.getParameterCount() == arguments.length
            && (arguments.length == 0 || method.getParameterTypes()[0].isInstance(arguments[0]))) {
          return method.invoke(null, arguments);
        }
      }
      throw new NoSuchMethodException(type + "." + name);
    }
  }

  private static void compare(
      String what, int warmUp, Callable<Double> released, Callable<Double> current)
      throws Exception {
    double[] before = new double[TURNS];
    double[] now = new double[TURNS];
    double[] ratios = new double[TURNS];
    for (int turn = -warmUp; turn < TURNS; turn++) {
      int kept = Math.max(0, turn);
      before[kept] = released.call();
      now[kept] = current.call();
      ratios[kept] = now[kept] / before[kept];
    }
    Stream.of(before, now, ratios).forEach(Arrays::sort);
    int middle = TURNS / 2;
    System.out.printf(
        Locale.ROOT,
        "%-34s %9.2f %9.2f   %.2f (%.2f-%.2f)%n",
        what,
        before[middle],
        now[middle],
        ratios[middle],
        ratios[0],
        ratios[TURNS - 1]);
  }

  private static void requireSameMeans(String released, String current) {
    JsonNode before = Json.read(released, Integer.MAX_VALUE).required("series");
    JsonNode now = Json.read(current, Integer.MAX_VALUE).required("series");
    for (var series : before.properties()) {
      for (String field : List.of("deterministic", "mean", "sd")) {
        if (!series.getValue().required(field).equals(now.path(series.getKey()).path(field))) {
          throw new IllegalStateException("The builds differ in " + series.getKey() + " " + field);
        }
      }
    }
  }

  private static String scenario(String size, int paths) {
    return ScenarioJson.write(EngineBenchmark.scenario(size, paths));
  }

  /** Runs Java with no options but these, and returns the seconds from its start to its end. */
  private static double launch(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(List.of(arguments));
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    byte[] said = process.getInputStream().readAllBytes();
    if (process.waitFor() != 0) {
      System.err.writeBytes(said);
      throw new IllegalStateException(command + " failed.");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
