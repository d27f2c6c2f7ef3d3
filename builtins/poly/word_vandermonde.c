// Interpolation modulo a prime, for many right-hand sides at once.
#include "builtins/poly/word_vandermonde.h"

void fill_powers(Word *powers, Word base, size_t degree, const Modulus *m) {
    powers[0] = 1;
    for (size_t i = 1; i <= degree; i++)
        powers[i] = word_multiply(powers[i - 1], base, m);
}

// Montgomery's trick: one inversion serves all.
bool invert_all(Word *residues, size_t count, const Modulus *m) {
    Word *before = allocate_residues(count), product = 1;
    for (size_t i = 0; i < count; i++) {
        before[i] = product;
        product = word_multiply(product, residues[i], m);
    }
    if (product == 0)
        return false;
    Word inverse = word_inverse(product, m);
    for (size_t i = count; i-- > 0;) {
        const Word residue = residues[i];
        residues[i] = word_multiply(inverse, before[i], m);
        inverse = word_multiply(inverse, residue, m);
    }
    return true;
}

// The product of z - node over the nodes.
static const Word *master_polynomial(const Word *nodes, size_t count, const Modulus *m) {
    Word *master = filled(allocate_residues(count + 1), count + 1, 1);
    for (size_t i = 0; i < count; i++) {
        poll_interrupt();
        const Multiplier node = make_multiplier(nodes[i], m);
        for (size_t j = i + 1; j-- > 0;)
            master[j] =
                word_subtract(j ? master[j - 1] : 0, word_multiply_by(master[j], node, m), m);
    }
    return master;
}

// Stores master / (z - node), and returns its value at the node. Their quotient is a row of the
// inverse of the Vandermonde matrix.
static Word lagrange_row(Word *row, const Word *master, size_t count, Word node, const Modulus *m) {
    const Multiplier multiplier = make_multiplier(node, m);
    Word coefficient = 1, value = 0;
    for (size_t j = count; j-- > 0;) {
        row[j] = coefficient;
        value = word_add(word_multiply_by(value, multiplier, m), coefficient, m);
        coefficient = word_add(word_multiply_by(coefficient, multiplier, m), master[j], m);
    }
    return value;
}

const Word *interpolation_matrix(size_t count, const Modulus *m) {
    Word *points = allocate_residues(3 * count), *row = points + count, *weights = row + count;
    for (size_t i = 0; i < count; i++)
        points[i] = i + 1;
    const Word *master = master_polynomial(points, count, m);
    Word *matrix = allocate_residues(count * count);
    for (size_t i = 0; i < count; i++) {
        weights[i] = lagrange_row(row, master, count, points[i], m);
        for (size_t e = 0; e < count; e++)
            matrix[e * count + i] = row[e];
    }
    invert_all(weights, count, m);
    for (size_t e = 0; e < count; e++)
        for (size_t i = 0; i < count; i++)
            matrix[e * count + i] = word_multiply(matrix[e * count + i], weights[i], m);
    return matrix;
}

bool solve_vandermonde(const Word *nodes, size_t size, const Word *table, size_t count,
                       size_t systems, Word *solutions, const Modulus *m) {
    const Word *master = master_polynomial(nodes, size, m);
    if (count > size && word_dot(master, table, size + 1, m) != 0)
        return false;
    Word *row = allocate_residues(2 * size), *weights = row + size;
    for (size_t i = 0; i < size; i++) {
        poll_interrupt();
        weights[i] = lagrange_row(row, master, size, nodes[i], m);
        for (size_t e = 0; e < systems; e++)
            solutions[i * systems + e] = word_dot(row, table + e * count, size, m);
    }
    if (!invert_all(weights, size, m))
        return false;
    for (size_t i = 0; i < size * systems; i++)
        if (solutions[i] != 0)
            solutions[i] = word_multiply(solutions[i], weights[i / systems], m);
    return true;
}
