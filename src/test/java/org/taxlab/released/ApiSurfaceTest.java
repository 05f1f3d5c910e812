package org.taxlab.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taxlab.model.Internal;

/** Public, as the guard looks only at classes that code outside the project can reach. */
public class ApiSurfaceTest {

  public interface Listener {
    void heard(List<String> words);
  }

  public interface WithDefault extends Listener {
    default void ended() {}
  }

  public interface WithDuty extends Listener {
    void ended();
  }

  public interface WithOtherElements {
    void heard(List<Integer> words);
  }

  public interface WithCheckedException {
    void heard(List<String> words) throws IOException;
  }

  public record Point(int x) implements Serializable {}

  public record Grown(int x, int y) implements Serializable {
    public Grown(int x) {
      this(x, 0);
    }
  }

  public record GrownCarelessly(long x, int y) {}

  public static class Open {
    protected void hook() {}

    @Internal
    public void forSiblings() {}
  }

  public static class Opened {
    public void hook() {}
  }

  public static final class Closed {
    public static void hook() {}
  }

  @Internal
  public static class Withdrawn extends Open {
    public static class Nested {}
  }

  @Test
  void additionsAndWiderAccessAreNoBreak() {
    assertThat(breaks(Listener.class, WithDefault.class)).isEmpty();
    assertThat(breaks(Point.class, Grown.class)).isEmpty();
    assertThat(breaks(Open.class, Opened.class)).isEmpty();
  }

  @Test
  void lostConstructorsAccessorsAndSupertypesAreBreaks() {
    assertThat(breaks(Point.class, GrownCarelessly.class))
        .containsExactly("lost: int x()", "lost: is a java.io.Serializable", "lost: new(int)");
  }

  @Test
  void changedSignaturesAreBreaks() {
    String lost = "lost: void heard(List<String>)";
    assertThat(breaks(Listener.class, WithOtherElements.class)).contains(lost);
    assertThat(breaks(Listener.class, WithCheckedException.class)).containsExactly(lost);
    assertThat(breaks(Opened.class, Open.class)).containsExactly("lost: void hook()");
  }

  @Test
  void whatBreaksSubclassesIsABreak() {
    assertThat(breaks(Listener.class, WithDuty.class)).containsExactly("now requires ended()");
    assertThat(breaks(Open.class, Closed.class))
        .containsExactly("lost: can be extended", "lost: protected void hook()");
  }

  @Test
  void whatIsInternalIsNotOffered() {
    assertThat(breaks(Open.class, Withdrawn.class)).containsExactly("is no longer offered");
    assertThat(ApiSurface.isOffered(Withdrawn.Nested.class)).isFalse();
  }

  private static List<String> breaks(Class<?> released, Class<?> now) {
    return ApiSurface.breaks(ApiSurface.promisedBy(released), now);
  }
}
