package org.taxlab.launch;

import java.io.File;
import java.io.RandomAccessFile;
import java.lang.reflect.InvocationTargetException;
import java.nio.channels.FileChannel;

/** The jar's main class: a command gets a {@link CommandLoader}, and all else Spring Boot's. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] args) throws Throwable {
    File jar = new File(System.getProperty("java.class.path"));
    Class<?> main;
    if (args.length == 0
        || args[0].startsWith("-")
        || System.getProperty("jarmode") != null
        || !jar.isFile()) {
      main = Class.forName("org.springframework.boot.loader.launch.JarLauncher");
    } else {
      try (RandomAccessFile file = new RandomAccessFile(jar, "r")) {
        ClassLoader loader =
            new CommandLoader(
                new MappedJar(
                    file.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, file.length())));
        Thread.currentThread().setContextClassLoader(loader);
        main = loader.loadClass("org.taxlab.TaxLab");
      }
    }
    try {
      main.getMethod("main", String[].class).invoke(null, (Object) args);
    } catch (InvocationTargetException failed) {
      throw failed.getTargetException();
    }
  }
}
