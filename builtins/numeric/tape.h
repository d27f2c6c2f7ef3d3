// A tape: the recurrences for the Taylor coefficients of a system of differential equations.
//
// Each quantity is a row of coefficients, in the variable t = (x - x0)/scale. Row 0 is x, the
// states follow, then the parameters; together they are the inputs. A coefficient holds one double
// for each trajectory that is in progress: one, or LANES side by side.
//
// Lisp derives the tape from the equations, so C sees only arithmetic on power series: tape.c reads
// it, recurrence.h expands the series, and stepper.c steps along them.
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { LANES = 4, MAX_ORDER = 100 };

// With w the result, and p and q rows that are constant:
typedef enum {
    OP_LINEAR,   // w = p*a + q*b; among the slopes, w' = p*a + q*b
    OP_MULTIPLY, // w = a*b
    OP_SQUARE,   // w = a*a
    OP_DIVIDE,   // w = a/b
    OP_POWER,    // w = a^p
    OP_FUNCTION, // w = function(a), where w' = p*b*a'. Only here may b come later on the tape.
} Operation;

typedef struct {
    Operation operation;
    uint32_t w, a, b, p, q; // The offsets of rows, in doubles.
    double (*function)(double);
} Recurrence;

typedef struct {
    const Recurrence *begin, *end;
} Section;

typedef struct {
    size_t order, lanes, input_count, row_count;
    size_t stride;          // From row to row: the coefficients to the order, and a spare one.
    const double *literals; // The value of each row that is neither an input nor a result.
    Section constants, series, slopes;
    Section guards;   // Rows w that must not turn negative within a step.
    Section limiters; // Rows w that may change only moderately within a step.
} Tape;

// Each completes all rows from their coefficients of order 0, for one lane or for LANES.
void expand_single(const Tape *tape, double *rows, const double *scale);
void expand_lanes(const Tape *tape, double *rows, const double *scales);

// Each gives, for every state, the change from 0 to t.
void sum_single(const Tape *tape, const double *rows, const double *t, double *changes);
void sum_lanes(const Tape *tape, const double *rows, const double *t, double *changes);

// Computes the results from the inputs, for the one coefficient and lane that `column` points to.
void evaluate_column(const Tape *tape, double *column);

typedef enum { PAUSED, FINISHED, EVENT, UNDEFINED, COLLAPSED } Outcome;

// A point is the values of the inputs, and then the size of the step to try.
typedef struct {
    double *point;
    size_t steps;
    Outcome outcome;
} Trajectory;

typedef struct {
    const Tape *tape;
    double end, tolerance; // A tolerance of 0 fixes the step.
    size_t most_steps;
    double *history; // Null, or room for the point after each step of the only trajectory.
    Trajectory *trajectories;
    size_t count;
    _Atomic size_t next; // The first trajectory that no thread has taken.
} Work;

// Advances trajectories until none is left or a signal is pending. It allocates nothing, so any
// thread may call it, with zeroed memory of its own.
void advance_trajectories(Work *work, double *memory);
size_t doubles_needed(const Tape *tape);
double *load_literals(const Tape *tape, double *memory); // Returns the rows within the memory.
