// The reduced echelon form of an integer matrix, from its images modulo primes by Chinese
// remaindering and Wang's rational reconstruction. The work follows the size of the answer and not
// that of the intermediate minors. An exact check proves the result.
#include "builtins/poly/matrix.h"
#include "builtins/poly/word_vandermonde.h"

SCRATCH_INTEGER(previous)
SCRATCH_INTEGER(current)
SCRATCH_INTEGER(previous_factor)
SCRATCH_INTEGER(current_factor)
SCRATCH_INTEGER(quotient)

typedef struct {
    size_t start, count; // The first nonzero column, or the width; the number of nonzero entries.
    Word *residues;
} WordRow;

// The first `rank` columns are the pivots and the rest are free, each part ascending.
typedef struct {
    size_t rank;
    size_t *columns;
    Word *residues; // For each row, its entries in the free columns.
} Image;

static void skip_zeros(WordRow *row, size_t width) {
    while (row->start < width && row->residues[row->start] == 0)
        row->start++;
}

static WordRow *reduce_rows(const Matrix *matrix, Word *storage, const Modulus *m) {
    WordRow *rows = NEW_RAW_ARRAY(WordRow, matrix->height);
    for (size_t i = 0; i < matrix->height; i++) {
        const Row row = matrix->rows[i];
        rows[i] = (WordRow){0, row.count, filled(storage + i * matrix->width, matrix->width, 0)};
        for (size_t j = 0; j < row.count; j++)
            rows[i].residues[row.entries[j].column] = word_from_integer(row.entries[j].value, m);
        skip_zeros(&rows[i], matrix->width);
    }
    return rows;
}

// Makes the first row monic, and cancels its column in the others. `support` is scratch.
static void clear_column(WordRow *rows, size_t height, size_t width, size_t *support, Modulus m) {
    const size_t column = rows[0].start;
    Word *pivot = rows[0].residues;
    const Word inverse = word_inverse(pivot[column], &m);
    size_t count = 0;
    for (size_t j = column; j < width; j++)
        if (pivot[j] != 0) {
            pivot[j] = word_multiply(pivot[j], inverse, &m);
            support[count++] = j;
        }
    for (WordRow *row = rows + 1; row < rows + height; row++) {
        if (row->start != column)
            continue;
        Word *residues = row->residues;
        const Multiplier factor = make_multiplier(word_negate(residues[column], &m), &m);
        size_t fill = 0;
        for (size_t k = 0; k < count; k++) {
            const size_t j = support[k];
            fill += residues[j] == 0;
            residues[j] = word_add(residues[j], word_multiply_by(pivot[j], factor, &m), &m);
        }
        row->count += fill - 1;
        skip_zeros(row, width);
    }
    poll_interrupt();
}

static Image echelon_image(const Matrix *matrix, Word *storage, const Modulus *m) {
    const size_t height = matrix->height, width = matrix->width;
    WordRow *rows = reduce_rows(matrix, storage, m);
    size_t *columns = NEW_RAW_ARRAY(size_t, 3 * width), *free_columns = columns + width;
    size_t rank = 0, free_count = 0;
    for (size_t column = 0; column < width; column++) {
        WordRow *best = NULL;
        for (WordRow *row = rows + rank; row < rows + height; row++)
            if (row->start == column && (!best || row->count < best->count))
                best = row;
        if (!best) {
            free_columns[free_count++] = column;
            continue;
        }
        const WordRow pivot = *best;
        *best = rows[rank];
        rows[rank] = pivot;
        clear_column(rows + rank, height - rank, width, columns + 2 * width, *m);
        columns[rank++] = column;
    }
    memmove(columns + rank, free_columns, free_count * sizeof *columns);
    Word *residues = allocate_residues(rank * free_count);
    for (size_t i = rank; i-- > 0;) {
        poll_interrupt();
        for (size_t f = 0; f < free_count; f++)
            residues[i * free_count + f] = rows[i].residues[columns[rank + f]];
        for (size_t k = i + 1; k < rank; k++)
            if (rows[i].residues[columns[k]] != 0)
                word_add_multiple(residues + i * free_count, residues + k * free_count, free_count,
                                  word_negate(rows[i].residues[columns[k]], m), m);
    }
    return (Image){rank, columns, residues};
}

// An unlucky prime loses a pivot or moves it to the right. Positive means that a is the luckier.
static int compare_luck(const Image *a, const Image *b) {
    if (a->rank != b->rank)
        return a->rank > b->rank ? 1 : -1;
    for (size_t i = 0; i < a->rank; i++)
        if (a->columns[i] != b->columns[i])
            return a->columns[i] < b->columns[i] ? 1 : -1;
    return 0;
}

// The denominator of a fraction congruent to n whose numerator has at most so many bits.
static Value reconstruct_denominator(Value n, Value modulus, size_t bits) {
    IntegerView view;
    mpz_set(previous, view_integer(modulus, &view));
    mpz_abs(current, view_integer(n, &view));
    mpz_set_ui(previous_factor, 0);
    mpz_set_ui(current_factor, 1);
    while (mpz_sizeinbase(current, 2) > bits) {
        poll_interrupt();
        mpz_tdiv_qr(quotient, previous, previous, current);
        mpz_addmul(previous_factor, quotient, current_factor);
        mpz_swap(previous, current);
        mpz_swap(previous_factor, current_factor);
    }
    return integer_from_mpz(current_factor);
}

// A common denominator for the residues, or FALSE if the modulus is too small to show one.
static Value common_denominator(DensePoly known, Value modulus) {
    const size_t bits = integer_bits(modulus) / 2 - 2;
    Value denominator = fixnum(1);
    for (size_t i = 0; i < known.length; i++) {
        const Value n = integer_balanced_remainder(
            scalar_multiply(known.coefficients[i], denominator), modulus);
        denominator = scalar_multiply(denominator, reconstruct_denominator(n, modulus, bits));
        if (integer_bits(denominator) > bits)
            return FALSE;
    }
    return denominator;
}

// Whether every row is the combination of the proposed rows that its pivot entries name. Then they
// span the same space, since the rank is at least that of an image.
static bool spans(const Matrix *matrix, const Image *image, const Value *numerators,
                  Value denominator) {
    const size_t rank = image->rank, free_count = matrix->width - rank;
    size_t *places = NEW_RAW_ARRAY(size_t, matrix->width);
    for (size_t j = 0; j < matrix->width; j++)
        places[image->columns[j]] = j;
    for (const Row *row = matrix->rows; row < matrix->rows + matrix->height; row++)
        for (size_t f = 0; f < free_count; f++) {
            poll_interrupt();
            ProductSum sum = {0};
            for (const Entry *entry = row->entries; entry < row->entries + row->count; entry++) {
                const size_t place = places[entry->column];
                if (place < rank)
                    product_sum_add(&sum, entry->value, numerators[place * free_count + f]);
                else if (place == rank + f)
                    product_sum_subtract(&sum, entry->value, denominator);
            }
            if (product_sum_value(&sum) != fixnum(0))
                return false;
        }
    return true;
}

static bool try_result(Matrix *matrix, const Image *image, DensePoly known, Value modulus) {
    const Value denominator = common_denominator(known, modulus);
    if (denominator == FALSE)
        return false;
    Value *numerators = NEW_ARRAY(Value, known.length);
    for (size_t i = 0; i < known.length; i++)
        numerators[i] = integer_balanced_remainder(
            scalar_multiply(known.coefficients[i], denominator), modulus);
    if (!spans(matrix, image, numerators, denominator))
        return false;
    const size_t rank = image->rank, free_count = matrix->width - rank;
    matrix->height = rank;
    for (size_t i = 0; i < rank; i++) {
        Row row = {1, NEW_ARRAY(Entry, free_count + 1)};
        row.entries[0] = (Entry){image->columns[i], denominator};
        for (size_t f = 0; f < free_count; f++)
            if (numerators[i * free_count + f] != fixnum(0))
                row.entries[row.count++] =
                    (Entry){image->columns[rank + f], numerators[i * free_count + f]};
        matrix->rows[i] = row;
    }
    return true;
}

void modular_row_reduce(Matrix *matrix) {
    Word *storage = allocate_residues(matrix->height * matrix->width);
    Image best = {0};
    DensePoly known = {0};
    Value product = fixnum(1);
    for (size_t index = 0, next_try = 0;; index++) {
        const Modulus m = word_modulus(index);
        const Image image = echelon_image(matrix, storage, &m);
        const int luck = index == 0 ? 1 : compare_luck(&image, &best);
        if (luck < 0)
            continue;
        if (luck > 0) {
            best = image;
            known = dense_allocate(image.rank * (matrix->width - image.rank));
            product = fixnum(1);
        }
        const CrtStep step = crt_step(product, &m);
        for (size_t i = 0; i < known.length; i++)
            known.coefficients[i] = crt_combine(known.coefficients[i], image.residues[i], &step);
        product = step.new_product;
        if (index >= next_try) {
            if (try_result(matrix, &best, known, product))
                return;
            next_try = index + 1 + index / 8;
        }
    }
}
