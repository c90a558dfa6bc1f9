package org.parabb.model.numerics;

/**
 * A sum of finite terms that carries the rounding error of each addition along (Knuth's two-sum),
 * and so is about as accurate as one computed in twice the precision.
 */
public final class CompensatedSum {
  /** Veltkamp's constant 2^27 + 1, which splits a double into two halves of 26 bits. */
  private static final double SPLITTER = 0x1.0p27 + 1;

  private double sum;
  private double error;

  /** Creates a sum of zero. */
  public CompensatedSum() {}

  /** Returns the exact value of {@code a + b - sum}, where {@code sum} is their rounded sum. */
  public static double additionError(double a, double b, double sum) {
    double roundedB = sum - a;
    return (a - (sum - roundedB)) + (b - roundedB);
  }

  /** Returns the exact value of {@code a * b - product}, by Dekker's method, which needs no FMA. */
  public static double productError(double a, double b, double product) {
    double scaledA = SPLITTER * a;
    double highA = scaledA - (scaledA - a);
    double lowA = a - highA;
    double scaledB = SPLITTER * b;
    double highB = scaledB - (scaledB - b);
    double lowB = b - highB;
    return lowA * lowB - (product - highA * highB - lowA * highB - highA * lowB);
  }

  /** Starts again from {@code value}. */
  public void reset(double value) {
    sum = value;
    error = 0;
  }

  /** Adds a term. */
  public void add(double term) {
    double next = sum + term;
    error += additionError(sum, term, next);
    sum = next;
  }

  /** Adds {@code a * b}, including the rounding error of the product. */
  public void addProduct(double a, double b) {
    double product = a * b;
    add(product);
    error += productError(a, b, product);
  }

  /** Returns the sum, rounded once. */
  public double value() {
    return sum + error;
  }
}
