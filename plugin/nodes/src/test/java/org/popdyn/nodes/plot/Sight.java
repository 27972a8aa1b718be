package org.popdyn.nodes.plot;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Colours as readers see them, by the matrices of Machado, Oliveira and Fernandes (2009) at full
 * severity, for linear RGB.
 */
public enum Sight {
  NORMAL(1, 0, 0, 0, 1, 0, 0, 0, 1),
  PROTANOPIA(
      0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998),
  DEUTERANOPIA(
      0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881),
  TRITANOPIA(
      1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039);

  /** From linear sRGB to XYZ, with each as a share of its value for white. */
  private static final double[] XYZ = {
    0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728
  };

  private final double[] matrix;

  Sight(double... matrix) {
    this.matrix = matrix;
  }

  private static double[] times(double[] m, double[] v) {
    return IntStream.of(0, 3, 6)
        .mapToDouble(i -> Math.max(0, Math.min(1, m[i] * v[0] + m[i + 1] * v[1] + m[i + 2] * v[2])))
        .toArray();
  }

  private double[] lab(int rgb) {
    double[] linear =
        IntStream.of(16, 8, 0)
            .mapToDouble(shift -> (rgb >> shift & 255) / 255.0)
            .map(c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4))
            .toArray();
    double[] f =
        Arrays.stream(times(XYZ, times(matrix, linear)))
            .map(c -> c > 0.008856 ? Math.cbrt(c) : 7.787 * c + 16.0 / 116)
            .toArray();
    return new double[] {116 * f[1] - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])};
  }

  /** From 0 for black to 100 for white. For normal sight it is the grey in print. */
  public double lightness(int rgb) {
    return lab(rgb)[0];
  }

  /** CIE94 at the mean chroma, on which scale black and white are 100 apart. */
  public double difference(int first, int second) {
    double[] a = lab(first);
    double[] b = lab(second);
    double chroma = (Math.hypot(a[1], a[2]) + Math.hypot(b[1], b[2])) / 2;
    double inChroma = Math.hypot(a[1], a[2]) - Math.hypot(b[1], b[2]);
    double across = Math.hypot(a[1] - b[1], a[2] - b[2]);
    double inHue = Math.sqrt(Math.max(0, across * across - inChroma * inChroma));
    return Math.hypot(
        a[0] - b[0], Math.hypot(inChroma / (1 + 0.045 * chroma), inHue / (1 + 0.015 * chroma)));
  }
}
