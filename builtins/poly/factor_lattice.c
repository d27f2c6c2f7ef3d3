// Lattice reduction by the algorithm of Lenstra, Lenstra and Lovasz.
//
// The basis is exact: its entries are integers below 2^53, held in doubles. Its triangular form is
// approximate and only steers the reduction. A vector is dropped on a separate, rigorous bound.
#include "builtins/poly/factor_lattice.h"

#include <float.h>
#include <math.h>

// Arrays of doubles are padded with zeros to a whole number of blocks.
enum { BLOCK = 4 };
typedef double Lanes __attribute__((vector_size(16), aligned(8)));

typedef struct {
    double *entries;     // The unknowns, each times their number; then one entry for each sum.
    double *coordinates; // In the Gram-Schmidt frame.
    double height;       // No entry is larger in absolute value.
} Row;

struct Lattice {
    size_t unknowns, width, rank;
    Row *rows;
};

static const double exact_limit = 0x1p53;
static const double lovasz_ratio = 0.9;

static double *make_doubles(size_t count) {
    double *array = NEW_RAW_ARRAY(double, count + BLOCK);
    memset(array, 0, (count + BLOCK) * sizeof(double));
    return array;
}

static double dot(const double *a, const double *b, size_t count) {
    Lanes first = {0}, second = {0};
    for (size_t i = 0; i < count; i += BLOCK) {
        first += *(const Lanes *)(a + i) * *(const Lanes *)(b + i);
        second += *(const Lanes *)(a + i + 2) * *(const Lanes *)(b + i + 2);
    }
    first += second;
    return first[0] + first[1];
}

static void subtract_multiple(double *target, const double *source, double factor, size_t count) {
    for (size_t i = 0; i < count; i += BLOCK) {
        *(Lanes *)(target + i) -= factor * *(const Lanes *)(source + i);
        *(Lanes *)(target + i + 2) -= factor * *(const Lanes *)(source + i + 2);
    }
}

static void check_exact(double magnitude) {
    if (!(magnitude < exact_limit))
        raise_error("limit", NIL, "too many modular factors to recombine");
}

// The Euclidean length is a bound on the entries that is quick to compute.
static void measure(Row *row, size_t width) {
    row->height = 1.001 * sqrt(dot(row->entries, row->entries, width));
}

Lattice *make_lattice(size_t unknowns) {
    Lattice *lattice = NEW(Lattice);
    *lattice = (Lattice){unknowns, unknowns, unknowns, NEW_ARRAY(Row, unknowns)};
    for (size_t i = 0; i < unknowns; i++) {
        lattice->rows[i].entries = make_doubles(unknowns);
        lattice->rows[i].entries[i] = (double)unknowns;
    }
    return lattice;
}

size_t lattice_rank(const Lattice *lattice) {
    return lattice->rank;
}

// The new first row stands for the integer that the sum is close to.
void lattice_start_sum(Lattice *lattice) {
    const size_t width = lattice->width + 1, rank = lattice->rank + 1;
    Row *rows = NEW_ARRAY(Row, rank);
    for (size_t i = 0; i < rank; i++) {
        rows[i] = (Row){.entries = make_doubles(width), .coordinates = make_doubles(rank)};
        if (i > 0)
            memcpy(rows[i].entries, lattice->rows[i - 1].entries, lattice->width * sizeof(double));
    }
    rows[0].entries[width - 1] = 1;
    *lattice = (Lattice){lattice->unknowns, width, rank, rows};
}

// The modified Gram-Schmidt process.
static void triangularize(const Lattice *lattice) {
    const size_t width = lattice->width, stride = width + BLOCK;
    double *frame = make_doubles(lattice->rank * stride);
    for (size_t i = 0; i < lattice->rank; i++) {
        poll_interrupt();
        double *axis = frame + i * stride, *coordinates = lattice->rows[i].coordinates;
        memcpy(axis, lattice->rows[i].entries, width * sizeof(double));
        for (size_t j = 0; j < i; j++) {
            coordinates[j] = dot(axis, frame + j * stride, width);
            subtract_multiple(axis, frame + j * stride, coordinates[j], width);
        }
        coordinates[i] = sqrt(dot(axis, axis, width));
        const double scale = 1 / coordinates[i];
        for (size_t j = 0; j < width; j++)
            axis[j] *= scale;
    }
}

// Shortens row i by a multiple of the earlier row j.
static inline void size_reduce(const Lattice *lattice, size_t i, size_t j) {
    Row *row = &lattice->rows[i], *pivot = &lattice->rows[j];
    if (fabs(row->coordinates[j]) <= 0.51 * pivot->coordinates[j])
        return;
    const double quotient = row->coordinates[j] / pivot->coordinates[j];
    check_exact(fabs(quotient));
    const double factor = (double)(int64_t)(quotient + copysign(0.5, quotient));
    if (row->height + fabs(factor) * pivot->height >= exact_limit) {
        measure(row, lattice->width);
        measure(pivot, lattice->width);
    }
    row->height += fabs(factor) * pivot->height;
    check_exact(row->height);
    subtract_multiple(row->entries, pivot->entries, factor, lattice->width);
    subtract_multiple(row->coordinates, pivot->coordinates, factor, j + 1);
}

// Exchanges rows i - 1 and i, and restores the triangular form by a reflection.
static void exchange(const Lattice *lattice, size_t i) {
    Row *rows = lattice->rows;
    const Row row = rows[i];
    rows[i] = rows[i - 1];
    rows[i - 1] = row;
    const double a = row.coordinates[i - 1], b = row.coordinates[i];
    const double length = sqrt(a * a + b * b), cosine = a / length, sine = b / length;
    const Lanes first = {cosine, sine}, second = {sine, -cosine};
    for (size_t k = i; k < lattice->rank; k++) {
        double *pair = rows[k].coordinates + i - 1;
        *(Lanes *)pair = pair[0] * first + pair[1] * second;
    }
    row.coordinates[i - 1] = length;
    row.coordinates[i] = 0;
}

static void reduce(const Lattice *lattice) {
    for (size_t i = 1; i < lattice->rank;) {
        poll_interrupt();
        size_reduce(lattice, i, i - 1);
        const double *row = lattice->rows[i].coordinates;
        const double previous = lattice->rows[i - 1].coordinates[i - 1];
        if (row[i] * row[i] + row[i - 1] * row[i - 1] < lovasz_ratio * previous * previous) {
            exchange(lattice, i);
            i -= i > 1;
        } else {
            for (size_t j = i - 1; j-- > 0;)
                size_reduce(lattice, i, j);
            i++;
        }
    }
}

// The number of leading rows that span every vector whose squared length is within the bound.
//
// Rounding changes entry (i, j) of the Gram matrix G, in its computation and in that of its
// Cholesky factor L, by at most about (width + rank) |b_i| |b_j| / 2^53 (Demmel). Shrinking the
// diagonal by `rank` times that makes G - L L^T positive semidefinite. So a vector whose last
// nonzero coefficient is that of row i is at least as long as L[i][i].
static size_t rows_needed(const Lattice *lattice, double bound) {
    const size_t rank = lattice->rank, stride = rank + BLOCK;
    const double shrink = 1 - (double)(rank * (lattice->width + rank + 4)) * DBL_EPSILON;
    double *factor = make_doubles(rank * stride);
    size_t needed = 0;
    for (size_t i = 0; i < rank; i++) {
        poll_interrupt();
        const double *entries = lattice->rows[i].entries;
        double *row = factor + i * stride;
        for (size_t j = 0; j < i; j++) {
            const double *earlier = factor + j * stride;
            const double product = dot(entries, lattice->rows[j].entries, lattice->width);
            row[j] = (product - dot(row, earlier, j)) / earlier[j];
        }
        const double square = shrink * dot(entries, entries, lattice->width) - dot(row, row, i);
        if (!(square > 0))
            return rank;
        row[i] = sqrt(square);
        if (square <= 1.001 * bound)
            needed = i + 1;
    }
    return needed;
}

void lattice_feed(Lattice *lattice, const int64_t *digits) {
    const size_t unknowns = lattice->unknowns, last = lattice->width - 1;
    for (size_t i = 0; i < lattice->rank; i++) {
        double *entries = lattice->rows[i].entries;
        __int128 sum = (__int128)(int64_t)entries[last] * (1 << LATTICE_STEP_BITS);
        for (size_t j = 0; j < unknowns; j++)
            sum += (__int128)(int64_t)(entries[j] / (double)unknowns) * digits[j];
        entries[last] = (double)sum;
        check_exact(fabs(entries[last]));
        measure(&lattice->rows[i], lattice->width);
    }
    triangularize(lattice);
    reduce(lattice);
    // No entry of a solution is above the number of unknowns: in a sum, half of that is for its
    // distance from an integer, and half for the rounding of its terms.
    const double bound = (double)(unknowns * unknowns * lattice->width);
    const double height = lattice->rows[lattice->rank - 1].coordinates[lattice->rank - 1];
    if (height * height > bound)
        lattice->rank = rows_needed(lattice, bound);
}

static bool equal_columns(const Lattice *lattice, size_t a, size_t b) {
    for (size_t i = 0; i < lattice->rank; i++)
        if (lattice->rows[i].entries[a] != lattice->rows[i].entries[b])
            return false;
    return true;
}

size_t lattice_classes(const Lattice *lattice, size_t *classes) {
    size_t count = 0;
    for (size_t a = 0; a < lattice->unknowns; a++) {
        size_t b = 0;
        while (b < a && !equal_columns(lattice, a, b))
            b++;
        classes[a] = b < a ? classes[b] : count++;
    }
    return count;
}
