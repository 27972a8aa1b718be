/* The right-hand sides for deSolve, as a careful user would write them in C. */
#include <math.h>
#include <stddef.h>
#include <R_ext/Rdynload.h>

/* Reads the listed states at an earlier time. */
static void (*lagvalue)(double time, int *states, int count, double *values);

void bind(void (*parameters)(int *, double *)) {
  lagvalue = (void (*)(double, int *, int, double *)) R_GetCCallable("deSolve", "lagvalue");
}

void mackey_glass(int *n, double *t, double *y, double *rate, double *out, int *ip) {
  int state = 0;
  double old = 1.2;
  if (*t > 17) lagvalue(*t - 17, &state, 1, &old);
  double square = old * old, fourth = square * square;
  rate[0] = 0.2 * old / (1 + fourth * fourth * square) - 0.1 * y[0];
}

void stiff(int *n, double *t, double *y, double *rate, double *out, int *ip) {
  int state = 0;
  double before = cos(*t - 1), old = before;
  if (*t > 1) lagvalue(*t - 1, &state, 1, &old);
  rate[0] = -1e5 * (y[0] - cos(*t)) - sin(*t) + old - before;
}

/* Six age classes of f1, f2, m2 and m3. Only the females of the last four classes breed. */
static const double ages[] = {0, 1, 8, 11, 12, 31};
static const double deaths[] = {0.9, 0.151, 0.151, 0.001, 0.001, 0.139};
static const double history[] = {5, 3.5, 5, 3.5, 2.5, 1.5, 2.5, 1.5};
static int breeders[] = {8, 9, 12, 13, 16, 17, 20, 21};
static double survival[6];

static void births(const double *f, double share, double *born) {
  double g1 = f[0] + f[2] + f[4] + f[6], g2 = f[1] + f[3] + f[5] + f[7];
  double e1 = 0.286 * (f[0] + f[2]) + 0.844 * (f[4] + f[6]);
  double e2 = 0.286 * (f[1] + f[3]) + 0.844 * (f[5] + f[7]);
  double k2 = 15.0 / 79, k3 = 6.0 / 79;
  double q1 = 1 / (1 + g1), q2 = k2 / (k2 + g1 + g2), q3 = k3 / (k3 + g1 + g2);
  double beyond = share * (e1 * (1 - q1) + e2);
  born[0] = share * e1 * q1;
  born[1] = born[2] = beyond * q2 / 2;
  born[3] = beyond * (1 - q2) * q3;
}

void alligator(int *n, double *t, double *y, double *rate, double *out, int *ip) {
  double entering[7][4] = {{0}}, f[8];
  if (survival[0] == 0) {
    survival[0] = 1;
    for (int j = 1; j < 6; j++)
      survival[j] = survival[j - 1] * exp(-deaths[j - 1] * (ages[j] - ages[j - 1]));
  }
  for (int i = 0; i < 8; i++) f[i] = y[breeders[i]];
  births(f, 1, entering[0]);
  for (int j = 1; j < 6; j++) {
    if (*t > ages[j]) lagvalue(*t - ages[j], breeders, 8, f);
    births(*t > ages[j] ? f : history, survival[j], entering[j]);
  }
  for (int j = 0; j < 6; j++)
    for (int x = 0; x < 4; x++)
      rate[4 * j + x] = entering[j][x] - entering[j + 1][x] - deaths[j] * y[4 * j + x];
}
