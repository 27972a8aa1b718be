package org.popdyn.engine.demography;

import java.util.Arrays;

/** A complex number, with the few operations on vectors of them that eigenvectors need. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);

  public static Complex real(double value) {
    return new Complex(value, 0);
  }

  public double modulus() {
    double square = re * re + im * im;
    return square > 1e-280 && square < 1e280 ? Math.sqrt(square) : Math.hypot(re, im);
  }

  /** The steps that one turn takes under this multiplier; infinite if it does not turn. */
  public double period() {
    return 2 * Math.PI / Math.atan2(Math.abs(im), re + 0.0);
  }

  public boolean isZero() {
    return re == 0 && im == 0;
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex over(Complex other) {
    double size = Math.abs(other.re) + Math.abs(other.im);
    double a = other.re / size;
    double b = other.im / size;
    double scale = size * (a * a + b * b);
    return new Complex((re * a + im * b) / scale, (im * a - re * b) / scale);
  }

  static Complex[] join(double[] re, double[] im) {
    Complex[] vector = new Complex[re.length];
    Arrays.setAll(vector, i -> new Complex(re[i], im[i]));
    return vector;
  }

  static double[] realParts(Complex[] vector) {
    return Arrays.stream(vector).mapToDouble(Complex::re).toArray();
  }

  static double[] imaginaryParts(Complex[] vector) {
    return Arrays.stream(vector).mapToDouble(Complex::im).toArray();
  }

  /** The sum of the products, without conjugation. */
  static Complex dot(Complex[] a, Complex[] b) {
    Complex sum = ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.plus(a[i].times(b[i]));
    }
    return sum;
  }

  /** The sum of the moduli. */
  static double norm(Complex[] vector) {
    double sum = 0;
    for (Complex element : vector) {
      sum += element.modulus();
    }
    return sum;
  }

  static void divide(Complex[] vector, Complex divisor) {
    Arrays.setAll(vector, i -> vector[i].over(divisor));
  }

  /** Takes a multiple of one vector from another, from an element on. */
  static void subtract(Complex[] vector, Complex multiple, Complex[] other, int begin) {
    for (int i = begin; i < vector.length && !multiple.isZero(); i++) {
      vector[i] = vector[i].minus(multiple.times(other[i]));
    }
  }
}
