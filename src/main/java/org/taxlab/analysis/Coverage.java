package org.taxlab.analysis;

/**
 * How closely a search has looked along its range, and so what it cannot exclude.
 *
 * <p>A search simulates more values wherever the bend of the curve leaves room for another answer.
 * A spike that is narrower than the gap it lies in, and leaves no trace in the values around it,
 * goes unseen by any search.
 *
 * @param resolution the widest gap between neighbouring values that were simulated, in the
 *     parameter's unit; nothing wider can have been missed. NaN while the search goes on
 * @param settled false if the search used up its values while a gap could still hide an answer. A
 *     narrower range then helps
 */
public record Coverage(double resolution, boolean settled) {
  static final Coverage UNKNOWN = new Coverage(Double.NaN, false);
}
