// Sparse matrices of polynomials.
#pragma once

#include "builtins/poly/terms.h"

typedef struct {
    size_t column;
    Value value;
} Entry;

// The nonzero entries, by ascending column.
typedef struct {
    size_t count;
    Entry *entries;
} Row;

typedef struct {
    size_t height, width;
    Row *rows;
    Value *multipliers; // Of the rows as they were given.
} Matrix;

// Replaces the rows of an integer matrix by multiples of the nonzero rows of its reduced form.
void modular_row_reduce(Matrix *matrix);
