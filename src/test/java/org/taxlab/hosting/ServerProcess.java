package org.taxlab.hosting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The packaged app as a process of its own, on loopback. */
final class ServerProcess implements AutoCloseable {

  /** For tests that start often and compute little. */
  static final List<String> QUICK_START =
      List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  private static final Path JDK = Path.of(System.getProperty("java.home"), "bin");

  final int port = freePort();
  private final int metricsPort = freePort();
  private final Path log;
  private final ProcessBuilder launcher;
  private Process process;

  ServerProcess(Path folder, List<String> jvmOptions, String... arguments) {
    this(Path.of("target/taxlab.jar"), folder, jvmOptions, arguments);
  }

  /** Another build, such as a release to compare with. */
  ServerProcess(Path jar, Path folder, List<String> jvmOptions, String... arguments) {
    List<String> command = new ArrayList<>(List.of(JDK.resolve("java").toString()));
    command.addAll(jvmOptions);
    command.addAll(List.of("-jar", jar.toAbsolutePath().toString()));
    command.add("--taxlab.metrics.port=" + metricsPort);
    command.addAll(List.of(arguments));
    log = folder.resolve("server-" + port + ".log");
    launcher =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // A developer's own database must never be the one that is tested.
    launcher.environment().keySet().removeIf(name -> name.matches("(SPRING|SERVER|TAXLAB)_.*"));
    launcher.environment().put("MALLOC_ARENA_MAX", Image.mallocArenas());
    launcher.environment().put("PORT", Integer.toString(port));
    start();
  }

  /** Starts the server, or starts it again on the same ports and data. */
  void start() {
    try {
      process = launcher.start();
      await()
          .atMost(Duration.ofMinutes(3))
          .until(() -> !process.isAlive() || log().contains("Started TaxLab"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
    if (!process.isAlive()) {
      throw new IllegalStateException("The server did not start:\n" + log());
    }
  }

  URI address() {
    return URI.create("http://127.0.0.1:" + port + "/");
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  String log() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The sum of the Prometheus samples whose lines start like this. */
  double metric(String prefix) {
    return new Visitor(URI.create("http://127.0.0.1:" + metricsPort + "/"))
        .get("metrics")
        .body()
        .lines()
        .filter(line -> line.startsWith(prefix))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .reduce(Double::sum)
        .orElseThrow(() -> new IllegalArgumentException("No metric " + prefix));
  }

  /** What {@code jcmd} answers to this command. */
  String diagnose(String command) throws IOException {
    Process jcmd =
        new ProcessBuilder(JDK.resolve("jcmd").toString(), Long.toString(process.pid()), command)
            .start();
    return new String(jcmd.getInputStream().readAllBytes(), UTF_8);
  }

  Duration processorTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** Empty except on Linux. */
  Optional<Long> peakResidentMebibytes() {
    try (Stream<String> status =
        Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
      return status
          .filter(line -> line.startsWith("VmHWM:"))
          .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .findFirst();
    } catch (IOException noSuchFile) {
      return Optional.empty();
    }
  }

  long megabytesAfterCollection() throws IOException {
    diagnose("GC.run");
    return Math.round(metric("jvm_memory_used_bytes{area=\"heap\"") / (1 << 20));
  }

  /** Sends SIGTERM, and waits for the end. */
  void stopGracefully() {
    process.destroy();
    await().atMost(Duration.ofMinutes(1)).until(() -> !process.isAlive());
  }

  /** Sends SIGKILL, as {@code kill -9} does. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
  }

  static int freePort() {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
