/* Iterates usher-two-adult with n = 5 for 1,000 steps at each of 401 x 401 points, and nothing else.
   "usher plain" takes one point after another, and "usher laned" many side by side.
   Prints the best processor time of some passes, and the sum of all final counts. */
#include <stdio.h>
#include <string.h>
#include <time.h>

enum { SIDE = 401, POINTS = SIDE * SIDE, STEPS = 1000, LANES = 64, PASSES = 7 };

/* The compiler may use these values, as PopDyn's does. */
static const double g = 1, u = 1, d = 1, first = 10;

static double c_at(int point) { return 0.01 + (10 - 0.01) * (point % SIDE) / (SIDE - 1); }
static double s_at(int point) { return 0.01 + (0.99 - 0.01) * (point / SIDE) / (SIDE - 1); }

static double plain(void) {
  double sum = 0;
  for (int point = 0; point < POINTS; point++) {
    double c = c_at(point), s = s_at(point);
    double m0 = first, m1 = first, m2 = first, m3 = first, m4 = first;
    for (int step = 0; step < STEPS; step++) {
      double born = c / (1 + u * m4) * m3 + g * c * s / (1 + d * m4) * m4;
      m4 = m3 + s * m4;
      m3 = m2;
      m2 = m1;
      m1 = m0;
      m0 = born;
    }
    sum += m0 + m1 + m2 + m3 + m4;
  }
  return sum;
}

/* The young stages are a ring, so a step moves nothing: the newborn replace those who mature. */
static double laned(void) {
  double sum = 0;
  for (int base = 0; base < POINTS; base += LANES) {
    _Alignas(64) double c[LANES], s[LANES], gcs[LANES], adults[LANES], young[4][LANES];
    for (int i = 0; i < LANES; i++) {
      c[i] = c_at(base + i);
      s[i] = s_at(base + i < POINTS ? base + i : base);
      gcs[i] = g * c[i] * s[i];
      adults[i] = young[0][i] = young[1][i] = young[2][i] = young[3][i] = first;
    }
    for (int step = 0; step < STEPS; step++) {
      double *oldest = young[step % 4];
      for (int i = 0; i < LANES; i++) {
        double m3 = oldest[i], m4 = adults[i];
        oldest[i] = c[i] / (1 + u * m4) * m3 + gcs[i] / (1 + d * m4) * m4;
        adults[i] = m3 + s[i] * m4;
      }
    }
    for (int i = 0; i < LANES && base + i < POINTS; i++) {
      sum += young[0][i] + young[1][i] + young[2][i] + young[3][i] + adults[i];
    }
  }
  return sum;
}

int main(int count, char **words) {
  double best = 1e9, sum = 0;
  for (int pass = 0; pass < PASSES; pass++) {
    clock_t begun = clock();
    double (*volatile run)(void) = count > 1 && strcmp(words[1], "laned") == 0 ? laned : plain;
    sum = run();
    double seconds = (double) (clock() - begun) / CLOCKS_PER_SEC;
    best = seconds < best ? seconds : best;
  }
  printf("%.6f\t%.17g\n", best, sum);
  return 0;
}
