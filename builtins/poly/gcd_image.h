// Images of polynomials modulo a prime, at random points.
#pragma once

#include "builtins/poly/gcd.h"
#include "builtins/poly/word_vandermonde.h"

// The prime of one attempt, and its random choices.
typedef struct {
    Modulus modulus;
    Word random;
    Word *powers; // Room for those of one variable.
} Attempt;

Attempt make_attempt(size_t *number, Value a, Value b); // Advances the number.
Word random_unit(Attempt *attempt);

// Multiplies the residue of each term by the tabulated power for its exponent at a position.
void scale_terms(Word *residues, const Terms *terms, size_t position, const Attempt *attempt);

// An input modulo the prime. In a stage, the terms with the same exponents of the main and the new
// variable are summed in one cell.
typedef struct {
    uint32_t main, joining;
} Cell;

typedef struct {
    Terms terms;
    size_t length;   // In the main variable.
    Word *residues;  // Of the terms, with the variables scaled.
    Word *ratios;    // The monomials at the point, in the variables that have joined.
    Word *current;   // The residues times a power of the ratios.
    uint32_t *homes; // The cell of each term.
    size_t cell_count;
    Cell *cells;
    Word *sums;       // For each cell.
    DoubleWord *rows; // For each power of the main variable.
    Word *image;
} Input;

Input make_input(Value p, const Layout *layout, size_t main, const Modulus *m);

// `joining` is the position of the new variable, which has this degree; with degree 0 it is unused.
void begin_stage(Input *input, size_t main, size_t joining, size_t degree);

// Sums the cells at the current power of the point, having first moved to the next if asked.
void sum_cells(Input *input, bool advance, const Modulus *modulus);

// The univariate image, given the powers of the value of the new variable. It is not trimmed.
WordPoly input_image(const Input *input, const Word *powers, const Modulus *m);
