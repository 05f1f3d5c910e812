package org.taxlab.simulation.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/**
 * The kernels in {@code src/vector}, which need {@code --add-modules jdk.incubator.vector}.
 *
 * <p>Until the optimising compiler has reached it, such a kernel makes an object of every vector
 * and is many times slower than the plain one. So at first it gets only a step now and then, as
 * practice, and takes over once a step has allocated nothing.
 */
enum VectorKernel {
  THREE_BY_TWO("ThreeByTwoFlow"),
  TILED("TiledFlow");

  private static final boolean MODULE_PRESENT =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  /** A process that is done sooner would gain nothing. */
  private static final long NANOS_BEFORE_PRACTICE = 300_000_000;

  /** After practice comes a pause so many times as long, which grows in case it never pays. */
  private static final int FIRST_PAUSE = 4;

  private static final int STEPS_PER_LONGER_PAUSE = 100;

  /** Mutable, so kept apart from the constants. Races between threads only shift the timing. */
  private static final class Progress {
    volatile boolean compiled;
    long nextPractice = System.nanoTime() + NANOS_BEFORE_PRACTICE;
    int steps;
  }

  private final String className;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Progress progress = new Progress();

  VectorKernel(String simpleName) {
    className = VectorKernel.class.getPackageName() + "." + simpleName;
  }

  /** The kernel for this economy, if there is one and it can run here. */
  static @Nullable VectorKernel of(LaneEconomy economy) {
    if (!MODULE_PRESENT || economy.rowScales == null || economy.keepsAccounts) {
      return null;
    }
    if (economy.sectors == 3) {
      return TILED;
    }
    return economy.classes == 3 && economy.sectors == 2 ? THREE_BY_TWO : null;
  }

  /** Takes the steps of {@code plain} whenever this kernel is ready for them. */
  FlowKernel beside(LaneFlow plain) {
    return new FlowKernel() {
      private @Nullable FlowKernel own;

      @Override
      public void advance(
          RungeKutta scheme, double[][] x, double[] taxRates, double[] step, int lanes) {
        if (!progress.compiled && System.nanoTime() - progress.nextPractice < 0) {
          plain.advance(scheme, x, taxRates, step, lanes);
          return;
        }
        FlowKernel vector = own != null ? own : create(plain);
        own = vector;
        if (progress.compiled) {
          vector.advance(scheme, x, taxRates, step, lanes);
        } else {
          practise(() -> vector.advance(scheme, x, taxRates, step, lanes));
        }
      }
    };
  }

  /** The plain kernel itself in a build without the class, such as the Spark jar. */
  FlowKernel create(LaneFlow plain) {
    try {
      return Class.forName(className)
          .asSubclass(FlowKernel.class)
          .getDeclaredConstructor(LaneFlow.class)
          .newInstance(plain);
    } catch (ClassNotFoundException notBuilt) {
      return plain;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void practise(Runnable step) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long start = System.nanoTime();
    long allocated = threads.getCurrentThreadAllocatedBytes();
    step.run();
    if (allocated > 0 && threads.getCurrentThreadAllocatedBytes() == allocated) {
      progress.compiled = true;
    }
    long end = System.nanoTime();
    int pause = FIRST_PAUSE + progress.steps++ / STEPS_PER_LONGER_PAUSE;
    progress.nextPractice = end + pause * (end - start);
  }
}
