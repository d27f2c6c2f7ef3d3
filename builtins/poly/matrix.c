// Fraction-free linear algebra over rational functions. Rows are scaled to polynomials first.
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

// Divides a row by the gcd of its entries, rational content included, and returns that.
static Value make_primitive(Row row) {
    Value content = fixnum(0), divisor = fixnum(0);
    for (size_t i = 0; i < row.count; i++) {
        const Value value = row.entries[i].value, own = poly_rational_content(value);
        content = rational_gcd(content, own);
        if (poly_is_constant(value))
            divisor = fixnum(1);
    }
    if (divisor != fixnum(1)) {
        Value *items = NEW_ARRAY(Value, row.count);
        for (size_t i = 0; i < row.count; i++)
            items[i] = row.entries[i].value;
        divisor = poly_gcd_of_all(items, row.count);
    }
    divisor = poly_scale(divisor, content);
    for (size_t i = 0; divisor != fixnum(1) && i < row.count; i++)
        row.entries[i].value = poly_exact_quotient(row.entries[i].value, divisor);
    return row.count > 0 ? divisor : fixnum(1);
}

// Stores a primitive multiple of a list of rational functions, and returns the multiplier.
static Value read_row(Args args, Value list, Row *row) {
    size_t count = 0, column = 0;
    Value multiple = fixnum(1);
    FOR_EACH (pair, list) {
        if (car(pair) == fixnum(0))
            continue;
        if (!is_ratfun(car(pair)))
            wrong_argument(args, 0, "a matrix of rational functions");
        count++;
        multiple =
            poly_multiply(multiple, poly_cofactors(multiple, ratfun_denominator(car(pair))).right);
    }
    *row = (Row){0, NEW_ARRAY(Entry, count)};
    FOR_EACH (pair, list) {
        if (car(pair) != fixnum(0)) {
            const Value factor = poly_exact_quotient(multiple, ratfun_denominator(car(pair)));
            row->entries[row->count++] =
                (Entry){column, poly_multiply(ratfun_numerator(car(pair)), factor)};
        }
        column++;
    }
    return ratfun_divide(multiple, make_primitive(*row));
}

typedef struct {
    size_t height, width;
    Row *rows;
    Value *multipliers; // Of the rows as they were given.
} Matrix;

static Matrix arg_matrix(Args args) {
    const size_t height = list_length(arg_list(args, 0));
    Matrix m = {0, 0, NEW_ARRAY(Row, height), NEW_ARRAY(Value, height)};
    FOR_EACH (pair, arg(args, 0)) {
        const intptr_t width = list_length(car(pair));
        if (width < 0 || (m.height > 0 && (size_t)width != m.width))
            wrong_argument(args, 0, "a list of rows of the same length");
        poll_interrupt();
        m.width = width;
        m.multipliers[m.height] = read_row(args, car(pair), &m.rows[m.height]);
        m.height++;
    }
    return m;
}

// s*a - t*b.
static Row combine_rows(Value s, Row a, Value t, Row b) {
    Row row = {0, NEW_ARRAY(Entry, a.count + b.count)};
    for (size_t i = 0, j = 0; i < a.count || j < b.count;) {
        const size_t left = i < a.count ? a.entries[i].column : SIZE_MAX;
        const size_t right = j < b.count ? b.entries[j].column : SIZE_MAX;
        Value value = left <= right ? poly_multiply(s, a.entries[i++].value) : fixnum(0);
        if (right <= left)
            value = poly_subtract(value, poly_multiply(t, b.entries[j++].value));
        if (value != fixnum(0))
            row.entries[row.count++] = (Entry){left < right ? left : right, value};
    }
    poll_interrupt();
    return row;
}

// Cancels an entry of a row against the first entry of the pivot row.
static Row eliminate(Row row, Value entry, Row pivot) {
    const Cofactors split = poly_cofactors(pivot.entries[0].value, entry);
    const Value common =
        rational_gcd(poly_rational_content(split.left), poly_rational_content(split.right));
    row = combine_rows(poly_exact_quotient(split.left, common), row,
                       poly_exact_quotient(split.right, common), pivot);
    make_primitive(row);
    return row;
}

static bool starts_at(Row row, size_t column) {
    return row.count > 0 && row.entries[0].column == column;
}

// Moves to `rank` the row from there on that starts at this column and has the fewest terms, which
// limits both fill and growth. It returns where that row was, or -1.
static intptr_t choose_pivot(const Matrix *m, size_t rank, size_t column) {
    intptr_t best = -1;
    size_t fewest = SIZE_MAX;
    for (size_t i = rank; i < m->height; i++) {
        const Row row = m->rows[i];
        if (!starts_at(row, column))
            continue;
        size_t terms = 0;
        for (size_t j = 0; j < row.count; j++)
            terms += poly_term_count(row.entries[j].value);
        terms *= poly_term_count(row.entries[0].value);
        if (terms < fewest) {
            fewest = terms;
            best = (intptr_t)i;
        }
    }
    if (best >= 0) {
        const Row pivot = m->rows[best];
        m->rows[best] = m->rows[rank];
        m->rows[rank] = pivot;
    }
    return best;
}

static Value monic_row_list(Row row, size_t width) {
    Value list = NIL;
    for (size_t column = width, i = row.count; column-- > 0;) {
        const bool present = i > 0 && row.entries[i - 1].column == column;
        list =
            cons(present ? ratfun_divide(row.entries[--i].value, row.entries[0].value) : fixnum(0),
                 list);
    }
    return list;
}

// Gaussian elimination on sparse rows that are kept primitive, then back substitution.
PRIMITIVE(matrix_row_reduce, "(matrix-row-reduce m)",
          "Two values: the nonzero rows of the reduced echelon form of a list of rows, and the "
          "list of their pivot columns.") {
    const Matrix m = arg_matrix(args);
    const Row **pivots = NEW_ARRAY(const Row *, m.width);
    size_t rank = 0;
    for (size_t column = 0; column < m.width && rank < m.height; column++) {
        if (choose_pivot(&m, rank, column) < 0)
            continue;
        pivots[column] = &m.rows[rank];
        for (size_t i = ++rank; i < m.height; i++)
            if (starts_at(m.rows[i], column))
                m.rows[i] = eliminate(m.rows[i], m.rows[i].entries[0].value, *pivots[column]);
    }
    Value rows = NIL, columns = NIL;
    while (rank-- > 0) {
        Row *row = &m.rows[rank];
        for (size_t i = 1; i < row->count;) {
            const Entry entry = row->entries[i];
            if (pivots[entry.column])
                *row = eliminate(*row, entry.value, *pivots[entry.column]);
            else
                i++;
        }
        rows = cons(monic_row_list(*row, m.width), rows);
        columns = cons(fixnum((intptr_t)row->entries[0].column), columns);
    }
    return two_values(rows, columns);
}

// Bareiss's elimination: each entry is a minor, so the division by the previous pivot is exact.
PRIMITIVE(matrix_determinant, "(matrix-determinant m)",
          "The determinant of a square list of rows of rational functions.") {
    const Matrix m = arg_matrix(args);
    if (m.height != m.width)
        wrong_argument(args, 0, "a square matrix");
    Value previous = fixnum(1), scale = fixnum(1);
    for (size_t k = 0; k < m.height; k++) {
        const intptr_t place = choose_pivot(&m, k, k);
        if (place < 0)
            return fixnum(0);
        scale = ratfun_multiply(scale, m.multipliers[k]);
        if ((size_t)place != k)
            scale = ratfun_multiply(scale, fixnum(-1));
        const Row pivot = m.rows[k];
        for (Row *row = &m.rows[k + 1]; row < m.rows + m.height; row++) {
            *row = starts_at(*row, k)
                       ? combine_rows(pivot.entries[0].value, *row, row->entries[0].value, pivot)
                       : combine_rows(pivot.entries[0].value, *row, fixnum(0), (Row){0, NULL});
            for (size_t i = 0; i < row->count; i++)
                row->entries[i].value = poly_exact_quotient(row->entries[i].value, previous);
        }
        previous = pivot.entries[0].value;
    }
    return ratfun_divide(previous, scale);
}
