// The tape for several trajectories at once, by vector instructions.
#include "builtins/numeric/tape.h"

typedef double Real __attribute__((vector_size(LANES * sizeof(double)), aligned(sizeof(double))));
// Clang exports the resolver of a cloned function even if it is static, so the names must differ.
#define expand expand_vectors
#define sum sum_vectors
#include "builtins/numeric/recurrence.h"

void expand_lanes(const Tape *tape, double *rows, const double *scales) {
    expand(tape, rows, scales);
}

void sum_lanes(const Tape *tape, const double *rows, const double *t, double *changes) {
    sum(tape, rows, t, changes);
}
