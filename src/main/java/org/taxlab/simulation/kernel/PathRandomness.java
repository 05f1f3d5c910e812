package org.taxlab.simulation.kernel;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.taxlab.model.JumpSize;

/** The random numbers of one path, which depend on the seed and the path's index alone. */
public final class PathRandomness {
  private final long seedKey;
  private final Reseedable timing = new Reseedable();
  private final ZigguratSampler.Exponential waiting = ZigguratSampler.Exponential.of(timing);
  private long sizeKey;

  /** Spares a run from allocating a generator for every path. */
  private static final class Reseedable extends XoRoShiRo128PlusPlus {
    Reseedable() {
      super(0, 0);
    }

    void reseed(long first, long second) {
      state0 = first;
      state1 = second;
    }
  }

  public PathRandomness(long seed) {
    seedKey = new SplitMix64(seed).nextLong();
  }

  /** Turns to the first numbers of the path with this index. */
  public void start(int path) {
    SplitMix64 keys = substream(seedKey, path);
    timing.reseed(keys.nextLong(), keys.nextLong());
    sizeKey = keys.nextLong();
  }

  double exponential() {
    return waiting.sample();
  }

  double uniform() {
    return timing.nextDouble();
  }

  /**
   * The size of the jump at the path's {@code candidate}-th chance of an event. Each has a stream
   * of its own, so that paired scenarios stay in step however many numbers one of them draws.
   */
  public double size(JumpSize size, long candidate) {
    if (size instanceof JumpSize.Fixed fixed) {
      return fixed.value();
    }
    UniformRandomProvider stream = substream(sizeKey, candidate);
    if (size instanceof JumpSize.Uniform range) {
      return range.min() + (range.max() - range.min()) * stream.nextDouble();
    }
    JumpSize.Beta shape = (JumpSize.Beta) size;
    return ChengBetaSampler.of(stream, shape.alpha(), shape.beta()).sample();
  }

  private static SplitMix64 substream(long key, long index) {
    return new SplitMix64(new SplitMix64(key + index).nextLong());
  }
}
