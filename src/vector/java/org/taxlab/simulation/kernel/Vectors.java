package org.taxlab.simulation.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vectors that the kernels work in.
 *
 * <p>A vector stays in a register only within one compiled method. So none is kept in a field or
 * assigned in a branch, none passes through a helper that might not be inlined, and a method has at
 * most a hundred or so operations.
 */
final class Vectors {
  /** The processor's widest, within the padding of a row. */
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() <= RowPool.PER_CACHE_LINE
          ? DoubleVector.SPECIES_PREFERRED
          : DoubleVector.SPECIES_512;

  static final int WIDTH = SPECIES.length();

  private Vectors() {}
}
