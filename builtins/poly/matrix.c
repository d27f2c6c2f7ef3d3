// Fraction-free linear algebra over rational functions. Rows are scaled to polynomials first.
#include "builtins/poly/matrix.h"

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

static Variables matrix_variables(const Matrix *m) {
    Variables all = {0, NULL};
    for (const Row *row = m->rows; row < m->rows + m->height; row++)
        for (size_t i = 0; i < row->count; i++)
            all = variables_union(all, poly_variables(row->entries[i].value));
    return all;
}

// Gaussian elimination on sparse rows that are kept primitive, which leaves only the nonzero rows.
// If the pivots of a large integer matrix outgrow a word, the modular method starts afresh.
static void make_echelon(Matrix *m) {
    enum { FEW_ROWS = 12 };
    const bool numeric = matrix_variables(m).count == 0;
    Row *given = memcpy(NEW_ARRAY(Row, m->height), m->rows, m->height * sizeof(Row));
    size_t rank = 0;
    for (size_t column = 0; column < m->width && rank < m->height; column++) {
        if (choose_pivot(m, rank, column) < 0)
            continue;
        const Row pivot = m->rows[rank++];
        if (numeric && !is_fixnum(pivot.entries[0].value) &&
            smaller_size(m->height - rank, m->width - column) > FEW_ROWS) {
            m->rows = given;
            modular_row_reduce(m);
            return;
        }
        for (Row *row = m->rows + rank; row < m->rows + m->height; row++)
            if (starts_at(*row, column))
                *row = eliminate(*row, row->entries[0].value, pivot);
    }
    m->height = rank;
}

PRIMITIVE(matrix_row_reduce, "(matrix-row-reduce m)",
          "Two values: the nonzero rows of the reduced echelon form of a list of rows, and the "
          "list of their pivot columns.") {
    Matrix m = arg_matrix(args);
    make_echelon(&m);
    Row *pivots = NEW_ARRAY(Row, m.width); // The finished rows, by their first columns.
    Value rows = NIL, columns = NIL;
    for (size_t k = m.height; k-- > 0;) {
        Row row = m.rows[k];
        for (size_t i = 1; i < row.count;) {
            const Entry entry = row.entries[i];
            if (pivots[entry.column].count > 0)
                row = eliminate(row, entry.value, pivots[entry.column]);
            else
                i++;
        }
        pivots[row.entries[0].column] = row;
        rows = cons(monic_row_list(row, m.width), rows);
        columns = cons(fixnum((intptr_t)row.entries[0].column), columns);
    }
    return two_values(rows, columns);
}

// Bareiss's elimination: each entry is a minor, so the division by the previous pivot is exact.
static Value determinant_by_elimination(const Matrix *m) {
    Value previous = fixnum(1);
    bool negative = false;
    for (size_t k = 0; k < m->height; k++) {
        const intptr_t place = choose_pivot(m, k, k);
        if (place < 0)
            return fixnum(0);
        negative ^= (size_t)place != k;
        const Row pivot = m->rows[k];
        for (Row *row = &m->rows[k + 1]; row < m->rows + m->height; row++) {
            *row = starts_at(*row, k)
                       ? combine_rows(pivot.entries[0].value, *row, row->entries[0].value, pivot)
                       : combine_rows(pivot.entries[0].value, *row, fixnum(0),
                                      (Row){0, pivot.entries});
            for (size_t i = 0; i < row->count; i++)
                row->entries[i].value = poly_exact_quotient(row->entries[i].value, previous);
        }
        previous = pivot.entries[0].value;
    }
    return poly_scale(previous, fixnum(negative ? -1 : 1));
}

// Gentleman and Johnson's expansion, which never multiplies two large polynomials. The minor of
// the first rows on a set of columns is kept at the index that has those bits.
static Value determinant_by_minors(const Matrix *m) {
    const DensePoly minors = dense_allocate((size_t)1 << m->height);
    minors.coefficients[0] = fixnum(1);
    for (size_t set = 0; set + 1 < minors.length; set++) {
        const Row row = m->rows[__builtin_popcountll(set)];
        for (size_t i = 0; i < row.count; i++) {
            const size_t column = row.entries[i].column;
            if (set >> column & 1)
                continue;
            Value *larger = &minors.coefficients[set | (size_t)1 << column];
            const Value product = poly_multiply(minors.coefficients[set], row.entries[i].value);
            *larger =
                (__builtin_parityll(set >> column) ? poly_subtract : poly_add)(*larger, product);
        }
        minors.coefficients[set] = fixnum(0);
        poll_interrupt();
    }
    return minors.coefficients[minors.length - 1];
}

PRIMITIVE(matrix_determinant, "(matrix-determinant m)",
          "The determinant of a square list of rows of rational functions.") {
    const Matrix m = arg_matrix(args);
    if (m.height != m.width)
        wrong_argument(args, 0, "a square matrix");
    const bool by_minors = m.height <= smaller_size(16, 3 * matrix_variables(&m).count);
    Value scale = fixnum(1);
    for (size_t k = 0; k < m.height; k++)
        scale = ratfun_multiply(scale, m.multipliers[k]);
    return ratfun_divide(by_minors ? determinant_by_minors(&m) : determinant_by_elimination(&m),
                         scale);
}
