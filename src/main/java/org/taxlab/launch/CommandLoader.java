package org.taxlab.launch;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command's classes from the packaged jar, whose libraries it opens only as far as needed.
 * Spring Boot's loader opens them all and makes URLs for each class, which would be a third of a
 * short command's time.
 */
final class CommandLoader extends ClassLoader {
  private static final String CLASSES = "BOOT-INF/classes/";
  private static final String LIBRARIES = "BOOT-INF/lib/";

  /** How the libraries that every command needs begin. Only speed depends on this list. */
  private static final List<String> SEARCHED_FIRST =
      List.of(
          "picocli",
          "jackson-core",
          "jackson-databind",
          "jackson-annotations",
          "commons-rng",
          "hipparchus-core",
          "jspecify");

  private static final List<String> NOT_OF_THE_JDK =
      List.of("org.taxlab.", "com.fasterxml.", "picocli.");

  static {
    registerAsParallelCapable();
  }

  private final MappedJar jar;
  private final Deque<String> unopened = new ArrayDeque<>();
  private final List<MappedJar> opened = new ArrayList<>();

  CommandLoader(MappedJar jar) {
    super(getPlatformClassLoader());
    this.jar = jar;
    for (String name : jar.names()) {
      if (!name.startsWith(LIBRARIES) || !name.endsWith(".jar")) {
        continue;
      }
      if (startsWithAny(name, LIBRARIES.length(), SEARCHED_FIRST)) {
        unopened.addFirst(name);
      } else {
        unopened.addLast(name);
      }
    }
  }

  /** Asking the JDK first would cost an exception for each class. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!startsWithAny(name, 0, NOT_OF_THE_JDK)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    List<ByteBuffer> code = find(name.replace('.', '/').concat(".class"), 1);
    if (code.isEmpty()) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, code.get(0), null);
  }

  @Override
  protected @Nullable URL findResource(String name) {
    List<ByteBuffer> found = find(name, 1);
    return found.isEmpty() ? null : urlOf(name, found.get(0));
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    return Collections.enumeration(
        find(name, Integer.MAX_VALUE).stream().map(bytes -> urlOf(name, bytes)).toList());
  }

  private List<ByteBuffer> find(String path, int most) {
    List<ByteBuffer> found = new ArrayList<>();
    // Spring Boot leaves the app's own META-INF at the jar's root.
    keep(jar.read(path.startsWith("META-INF/") ? path : CLASSES.concat(path)), found);
    MappedJar library;
    for (int i = 0; found.size() < most && (library = library(i)) != null; i++) {
      keep(library.read(path), found);
    }
    return found;
  }

  private synchronized @Nullable MappedJar library(int index) {
    if (index == opened.size() && !unopened.isEmpty()) {
      opened.add(new MappedJar(Objects.requireNonNull(jar.read(unopened.remove()))));
    }
    return index < opened.size() ? opened.get(index) : null;
  }

  private static void keep(@Nullable ByteBuffer entry, List<ByteBuffer> found) {
    if (entry != null) {
      found.add(entry);
    }
  }

  private static boolean startsWithAny(String text, int offset, List<String> starts) {
    for (String start : starts) {
      if (text.startsWith(start, offset)) {
        return true;
      }
    }
    return false;
  }

  private static URL urlOf(String name, ByteBuffer entry) {
    byte[] bytes = new byte[entry.remaining()];
    entry.get(bytes);
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(bytes);
              }
            };
          }
        };
    try {
      return new URL("taxlab", "", -1, name, handler);
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(name, e);
    }
  }
}
