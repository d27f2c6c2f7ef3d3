// The knapsack lattice of van Hoeij: it narrows down the vectors v of zeros and ones for which
// each of several sums v[0]*a[0] + v[1]*a[1] + ... of real numbers is close to an integer.
//
// A sum is fed in a few binary digits at a time (van Hoeij and Novocin), so the entries stay small.
// Every solution stays in the lattice: that is proved, whatever the rounding errors.
#pragma once

#include "builtins/poly/dense_integer.h"

typedef struct Lattice Lattice;
enum { LATTICE_STEP_BITS = 20 };

Lattice *make_lattice(size_t unknowns); // All of the integer vectors.
size_t lattice_rank(const Lattice *lattice);

// Starts another sum, with no digits yet.
void lattice_start_sum(Lattice *lattice);

// Appends a digit in base 2^LATTICE_STEP_BITS to each number of the current sum, and reduces. After
// k bits the digits must give a[i] * 2^k rounded to nearest, and the sum for a solution must be
// within unknowns / 2^(k + 1) of an integer.
void lattice_feed(Lattice *lattice, const int64_t *digits);

// Numbers the classes of unknowns that are equal in every vector, and returns how many there are.
size_t lattice_classes(const Lattice *lattice, size_t *classes);
