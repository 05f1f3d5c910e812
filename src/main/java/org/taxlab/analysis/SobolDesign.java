package org.taxlab.analysis;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Where in the unit cube to evaluate a function for its Sobol indices (Saltelli's design). Each
 * sample is two independent points A and B, followed for each input by A with that input from B.
 *
 * <p>The samples are dealt in turn to {@link #REPLICATES} copies of Sobol's sequence, each with a
 * random digital shift of its own. A copy fills the cube more evenly than random points would, and
 * the copies are independent, so their spread measures the error.
 */
final class SobolDesign {
  static final int REPLICATES = 16;

  private static final int BITS = 52;
  private static final double SCALE = 0x1p52;

  private final int inputs;
  private final int samples;
  private final long[][] sequence;
  private final long[][] shifts = new long[REPLICATES][];
  private final long firstSeed;

  SobolDesign(int inputs, int samples, long seed) {
    this.inputs = inputs;
    this.samples = samples;
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(2 * inputs);
    sequence = new long[(samples + REPLICATES - 1) / REPLICATES][];
    for (int i = 0; i < sequence.length; i++) {
      sequence[i] = Arrays.stream(sobol.nextVector()).mapToLong(u -> (long) (u * SCALE)).toArray();
    }
    SplitMix64 random = new SplitMix64(seed);
    for (int r = 0; r < REPLICATES; r++) {
      shifts[r] =
          LongStream.generate(() -> random.nextLong() >>> (Long.SIZE - BITS))
              .limit(2L * inputs)
              .toArray();
    }
    firstSeed = random.nextLong();
  }

  static int pointsPerSample(int inputs) {
    return inputs + 2;
  }

  int size() {
    return samples * pointsPerSample(inputs);
  }

  double[] point(int index) {
    int sample = index / pointsPerSample(inputs);
    int role = index % pointsPerSample(inputs);
    long[] bits = sequence[sample / REPLICATES];
    long[] shift = shifts[sample % REPLICATES];
    double[] point = new double[inputs];
    for (int input = 0; input < inputs; input++) {
      boolean fromB = role == 1 || role == input + 2;
      int dimension = fromB ? inputs + input : input;
      point[input] = (double) (bits[dimension] ^ shift[dimension]) / SCALE;
    }
    return point;
  }

  /**
   * The seed for a point's paths. Within a sample it is one, so that luck mostly cancels from the
   * differences; between samples it changes, so that what is left averages out.
   */
  long seed(int index) {
    return firstSeed + index / pointsPerSample(inputs);
  }
}
