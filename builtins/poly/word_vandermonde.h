// Arrays of residues, and the Vandermonde systems of dense and sparse interpolation.
#pragma once

#include "builtins/poly/word.h"

static inline Word *allocate_residues(size_t count) {
    return NEW_RAW_ARRAY(Word, count);
}

static inline Word *filled(Word *residues, size_t count, Word residue) {
    for (size_t i = 0; i < count; i++)
        residues[i] = residue;
    return residues;
}

void fill_powers(Word *powers, Word base, size_t degree, const Modulus *m);
bool invert_all(Word *residues, size_t count, const Modulus *m); // Fails if one is zero.

// Row e of this matrix takes the values at 1, 2, ..., count to the coefficient of x^e.
const Word *interpolation_matrix(size_t count, const Modulus *m);

// For each system e, finds the `size` numbers c[i] = solutions[i * systems + e] with
// table[e * count + j] = sum of c[i] * nodes[i]^j. It fails if two nodes are equal, or if
// count > size and the next equation of the first system does not hold.
bool solve_vandermonde(const Word *nodes, size_t size, const Word *table, size_t count,
                       size_t systems, Word *solutions, const Modulus *m);
