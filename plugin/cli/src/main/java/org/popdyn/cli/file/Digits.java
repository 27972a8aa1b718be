package org.popdyn.cli.file;

import java.util.Arrays;
import org.popdyn.engine.Numbers;

/**
 * Writes a number in the form of {@link Numbers#exact}, with the fewest digits that read back as
 * it. Java 17 takes several times as long, which is most of the time of a large table.
 */
final class Digits {
  /** The most characters that a number takes. */
  static final int LONGEST = 26;

  private static final int FIGURES = 17;
  private static final double SPLITTER = 0x1p27 + 1;

  /** Each power of ten up to 1e44 is exactly the sum of these two. */
  private static final double[] HIGH = new double[45];

  private static final double[] LOW = new double[HIGH.length];

  static {
    HIGH[0] = 1;
    for (int i = 1; i < HIGH.length; i++) {
      HIGH[i] = i <= 22 ? 10 * HIGH[i - 1] : HIGH[22] * HIGH[i - 22];
      LOW[i] = i <= 22 ? 0 : productError(HIGH[22], HIGH[i - 22]);
    }
  }

  private Digits() {}

  /** Writes at a place, and gives the place after it. */
  static int write(double value, char[] text, int place) {
    double size = Math.abs(value);
    if (size < 1e15 && size == (long) size) {
      return whole((long) size, text, signed(value, text, place));
    }
    int exponent = (int) Math.floor(Math.getExponent(size) * 0.30103);
    long figures = size > 1e-27 && size < 1e15 ? figures(size, exponent) : 0;
    if (figures >= (long) HIGH[FIGURES]) {
      figures = figures(size, ++exponent);
    }
    if (figures < (long) HIGH[FIGURES - 1] || figures >= (long) HIGH[FIGURES]) {
      String slow = Numbers.exact(value);
      slow.getChars(0, slow.length(), text, place);
      return place + slow.length();
    }
    return decimal(figures, exponent, text, signed(value, text, place));
  }

  private static int signed(double value, char[] text, int place) {
    text[place] = '-';
    return value < 0 ? place + 1 : place;
  }

  /**
   * The number times the power of ten that makes its leading digit the 17th, rounded to as many
   * zeros as leave it the same double. 0 if that is too close to call.
   */
  private static long figures(double size, int exponent) {
    int power = FIGURES - 1 - exponent;
    double high = size * HIGH[power];
    double low = productError(size, HIGH[power]) + size * LOW[power];
    long near = (long) high + Math.round(low);
    double rest = low - Math.round(low);
    // Below a power of two the neighbour is half as far, so the nearer side is taken for both.
    double reach = (size - Math.nextDown(size)) / 2 * HIGH[power];
    long hundreds = (near + 50) / 100 * 100;
    long tens = (near + (rest < 0 ? 4 : 5)) / 10 * 10;
    double toHundreds = Math.abs((double) (hundreds - near) - rest);
    double toTens = Math.abs((double) (tens - near) - rest);
    if (Math.abs(toHundreds - reach) < 1e-6 || Math.abs(toTens - reach) < 1e-6 || reach < 0.51) {
      return 0;
    }
    return toHundreds < reach ? hundreds : toTens < reach ? tens : near;
  }

  /** What rounding takes from a product, by Dekker's splitting. */
  private static double productError(double a, double b) {
    double aHigh = SPLITTER * a - (SPLITTER * a - a);
    double bHigh = SPLITTER * b - (SPLITTER * b - b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  private static int decimal(long figures, int exponent, char[] text, int place) {
    boolean plain = exponent >= -3 && exponent < 7;
    int before = plain ? exponent + 1 : 1;
    int first = place + (before > 0 ? 1 : 2 - before);
    Arrays.fill(text, place, first, '0');
    int end = whole(figures, text, first);
    if (before > 0) {
      System.arraycopy(text, first, text, place, before);
    }
    text[place + Math.max(1, before)] = '.';
    while (text[end - 1] == '0') {
      end--;
    }
    end -= text[end - 1] == '.' ? 1 : 0;
    if (plain) {
      return end;
    }
    text[end] = 'e';
    return whole(Math.abs(exponent), text, signed(exponent, text, end + 1));
  }

  private static int whole(long number, char[] text, int place) {
    int end = place + 1;
    for (long next = 10; next <= number; next *= 10) {
      end++;
    }
    long rest = number;
    for (int i = end - 1; i >= place; i--) {
      text[i] = (char) ('0' + rest % 10);
      rest /= 10;
    }
    return end;
  }
}
