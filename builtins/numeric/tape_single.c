// The tape for one trajectory.
typedef double Real;
#include "builtins/numeric/recurrence.h"

void expand_single(const Tape *tape, double *rows, const double *scale) {
    expand(tape, rows, scale);
}

void sum_single(const Tape *tape, const double *rows, const double *t, double *changes) {
    sum(tape, rows, t, changes);
}
