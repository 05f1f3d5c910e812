package org.taxlab.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.taxlab.TaxLab;

/** Holds the classes to {@code api.txt}. At a release, {@code -Dreleased.renew=true} renews it. */
class ReleasedApiTest {

  private static final Path BASELINE = Fixtures.FOLDER.resolve("api.txt");
  private static final String INDENT = "  ";

  @Test
  void everyReleasedClassAndMemberIsStillOffered() throws IOException {
    List<String> breaks = new ArrayList<>();
    Map<String, List<String>> baseline = baseline();
    baseline.forEach(
        (name, promised) -> breaks(name, promised).forEach(how -> breaks.add(name + " " + how)));

    assertThat(baseline).containsKey(TaxLab.class.getName());
    assertThat(breaks).as("Keep the released form beside the new one").isEmpty();
    if (Boolean.getBoolean("released.renew")) {
      Files.writeString(BASELINE, String.join("\n", currentSurface()) + "\n");
    }
  }

  @Test
  void classThatIsGoneIsABreak() {
    assertThat(breaks("org.taxlab.model.Gone", List.of("class"))).containsExactly("is gone");
  }

  private static List<String> breaks(String name, List<String> promised) {
    try {
      return ApiSurface.breaks(promised, Class.forName(name, false, TaxLab.class.getClassLoader()));
    } catch (ClassNotFoundException e) {
      return List.of("is gone");
    }
  }

  private static Map<String, List<String>> baseline() throws IOException {
    Map<String, List<String>> classes = new LinkedHashMap<>();
    List<String> promised = new ArrayList<>();
    for (String line : Files.readAllLines(BASELINE)) {
      if (line.startsWith(INDENT)) {
        promised.add(line.strip());
      } else {
        promised = new ArrayList<>();
        classes.put(line, promised);
      }
    }
    return classes;
  }

  private static List<String> currentSurface() {
    List<String> lines = new ArrayList<>();
    new ClassFileImporter()
        .importUrl(TaxLab.class.getProtectionDomain().getCodeSource().getLocation()).stream()
            .sorted(Comparator.comparing(JavaClass::getName))
            .map(JavaClass::reflect)
            .filter(type -> ApiSurface.isOwn(type) && ApiSurface.isOffered(type))
            .forEach(
                type -> {
                  lines.add(type.getName());
                  ApiSurface.promisedBy(type).forEach(line -> lines.add(INDENT + line));
                });
    return lines;
  }
}
