package org.taxlab.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable rectangular table of numbers. A state has a row per class, a column per sector. */
public final class Matrix {
  private final double[][] cells;

  private Matrix(double[][] cells) {
    this.cells = cells;
  }

  /** Copies the rows, refusing a ragged table. */
  public static Matrix of(double[]... rows) {
    return of("table", rows);
  }

  /** Copies the rows, refusing a ragged table under the name {@code field}. */
  public static Matrix of(String field, double[][] rows) {
    Checks checks = new Checks();
    for (int row = 1; row < rows.length; row++) {
      if (rows[row].length != rows[0].length) {
        checks.fail(
            Checks.element(field, row),
            "a row of " + rows[row].length,
            "must have as many entries as the first row (" + rows[0].length + ")");
      }
    }
    checks.throwIfAny();
    return new Matrix(copy(rows));
  }

  /** From rows that are lists of numbers, refusing a ragged table under the name {@code field}. */
  @Internal
  public static Matrix ofRows(String field, List<? extends @Nullable Object> rows) {
    return of(
        field,
        rows.stream()
            .map(row -> ((List<?>) row).stream().mapToDouble(Double.class::cast).toArray())
            .toArray(double[][]::new));
  }

  public int rows() {
    return cells.length;
  }

  public int columns() {
    return cells.length == 0 ? 0 : cells[0].length;
  }

  /** The entry at positions counted from 0. */
  public double get(int row, int column) {
    return cells[row][column];
  }

  public List<Double> row(int row) {
    return Arrays.stream(cells[row]).boxed().toList();
  }

  public double rowSum(int row) {
    return Arrays.stream(cells[row]).sum();
  }

  public double columnSum(int column) {
    return Arrays.stream(cells).mapToDouble(row -> row[column]).sum();
  }

  public double sum() {
    return Arrays.stream(cells).flatMapToDouble(Arrays::stream).sum();
  }

  /** A copy with one entry replaced. */
  public Matrix with(int row, int column, double value) {
    double[][] changed = toArray();
    changed[row][column] = value;
    return new Matrix(changed);
  }

  /** A copy with every entry multiplied by {@code factor}. */
  public Matrix times(double factor) {
    return new Matrix(
        Arrays.stream(cells)
            .map(row -> Arrays.stream(row).map(value -> value * factor).toArray())
            .toArray(double[][]::new));
  }

  /** A copy that the caller may change. */
  public double[][] toArray() {
    return copy(cells);
  }

  private static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that && Arrays.deepEquals(cells, that.cells);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(cells);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(cells);
  }
}
