/* The two age models by first-order upwind differences, for deSolve. A state is the mean density in a cell of ages.
   All that depends on the age alone is tabulated by upwind.R, so the loops hold no call of exp. */
#include <math.h>

static int allee, cells;
static double width;
static const double *fertility, *mortality, *crowding;

/* deSolve hands over rpar after the outputs, of which there are none. */
static void bind(int *neq, double *rpar) {
  cells = *neq;
  allee = rpar[0] != 0;
  width = rpar[1];
  fertility = rpar + 2;
  mortality = fertility + cells;
  crowding = mortality + cells;
}

void rates(int *neq, double *t, double *restrict n, double *restrict change, double *rpar, int *ipar) {
  bind(neq, rpar);
  double size = 0, births = 0, speed = 1 / width;
  for (int i = 0; i < cells; i++) {
    size += n[i];
    births += fertility[i] * n[i];
  }
  size *= width;
  births *= width * (allee ? (1 + 4 * size) * exp(-size) : 1 / (1 + 0.1 * size));
  change[0] = speed * (births - n[0]) - (mortality[0] + crowding[0] * size) * n[0];
  for (int i = 1; i < cells; i++) {
    change[i] = speed * (n[i - 1] - n[i]) - (mortality[i] + crowding[i] * size) * n[i];
  }
}

/* The band of the Jacobian, which holds all its stiffness. The births and the size are left to the iteration. */
void band(int *neq, double *t, double *n, int *below, int *above, double *slopes, int *rows, double *rpar, int *ipar) {
  bind(neq, rpar);
  double size = 0;
  for (int i = 0; i < cells; i++) size += width * n[i];
  for (int i = 0; i < cells; i++) {
    slopes[i * *rows] = -1 / width - mortality[i] - crowding[i] * size;
    slopes[i * *rows + 1] = 1 / width;
  }
}
