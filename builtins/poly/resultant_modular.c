// Collins's modular resultant: univariate resultants on a grid of values of the other variables,
// modulo enough primes. The bounds on the degrees and the coefficients are proved, not guessed.
#include "builtins/poly/resultant.h"

#include <math.h>

enum { MAX_AXES = 4, MAX_GRID = 1 << 22 };

// An operand as a dense array. The main variable varies fastest, and the last axis slowest.
typedef struct {
    size_t count;
    const Value *coefficients;
    size_t *places;               // Of its terms.
    size_t sizes[MAX_AXES + 1];   // Of the array over the first so many axes.
    Word *residues[MAX_AXES + 1]; // With the other axes given values.
} Operand;

typedef struct {
    size_t axes;
    Variable variables[MAX_AXES];
    size_t sizes[MAX_AXES + 1]; // Of the grid over the first so many axes.
    Operand a, b;
    Modulus modulus;
    Word random;
} Grid;

static Operand make_operand(Value p, Variable v, const Grid *grid) {
    const Terms *terms = &AS(Poly, p)->terms;
    Operand operand = {
        terms->length, terms->coefficients, NEW_ARRAY(size_t, terms->length), {0}, {0}};
    size_t stride = 1;
    for (size_t k = 0; k <= grid->axes; k++) {
        const Variable axis = k == 0 ? v : grid->variables[k - 1];
        const intptr_t position = variable_position(poly_variables(p), axis);
        for (size_t i = 0; position >= 0 && i < terms->length; i++)
            operand.places[i] +=
                stride * exponent_at(monomial_at(terms, i), terms->layout, position);
        operand.sizes[k] = stride *= poly_degree(p, axis) + 1;
        operand.residues[k] = NEW_RAW_ARRAY(Word, stride);
    }
    return operand;
}

// These two fail if the leading coefficient in the main variable vanishes.
static bool keeps_degree(const Operand *operand, size_t axes) {
    for (size_t i = operand->sizes[0] - 1; i < operand->sizes[axes]; i += operand->sizes[0])
        if (operand->residues[axes][i] != 0)
            return true;
    return false;
}

static bool reduce_operand(const Operand *operand, size_t axes, const Modulus *m) {
    Word *residues = memset(operand->residues[axes], 0, operand->sizes[axes] * sizeof(Word));
    for (size_t i = 0; i < operand->count; i++)
        residues[operand->places[i]] = word_from_integer(operand->coefficients[i], m);
    return keeps_degree(operand, axes);
}

static bool evaluate_axis(const Operand *operand, size_t axis, Word point, const Modulus *m) {
    const size_t size = operand->sizes[axis];
    const Word *source = operand->residues[axis + 1];
    Word *target = memcpy(operand->residues[axis], source, size * sizeof(Word)), power = point;
    for (size_t start = size; start < operand->sizes[axis + 1]; start += size) {
        word_add_multiple(target, source + start, size, power, m);
        power = word_multiply(power, point, m);
    }
    return keeps_degree(operand, axis);
}

// Stores the coefficients of the resultant over the first so many axes. The points of an axis are
// consecutive, so that Newton's interpolation needs only differences and the inverses of 1, 2, ...
static bool resultant_on_grid(Grid *grid, size_t axes, Word *result) {
    const Modulus *m = &grid->modulus;
    if (axes == 0) {
        poll_interrupt();
        *result = word_poly_resultant((WordPoly){grid->a.sizes[0], grid->a.residues[0]},
                                      (WordPoly){grid->b.sizes[0], grid->b.residues[0]}, m);
        return true;
    }
    const size_t size = grid->sizes[axes - 1], count = grid->sizes[axes] / size;
    const Word first = random_below(&grid->random, m->prime - count);
    for (size_t i = 0; i < count; i++)
        if (!evaluate_axis(&grid->a, axes - 1, first + i, m) ||
            !evaluate_axis(&grid->b, axes - 1, first + i, m) ||
            !resultant_on_grid(grid, axes - 1, result + i * size))
            return false;
    Word factorial = 1;
    for (size_t k = 1; k < count; k++) {
        poll_interrupt();
        factorial = word_multiply(factorial, k, m);
        for (size_t i = count * size; i-- > k * size;)
            result[i] = word_subtract(result[i], result[i - size], m);
    }
    Word inverse = word_inverse(factorial, m);
    for (size_t k = count; k-- > 0;) {
        poll_interrupt();
        const Multiplier point = make_multiplier(first + k, m);
        for (size_t i = k * size; i < (k + 1) * size; i++)
            result[i] = word_multiply(result[i], inverse, m);
        for (size_t i = k * size; i < (count - 1) * size; i++)
            result[i] = word_subtract(result[i], word_multiply_by(result[i + size], point, m), m);
        inverse = word_multiply(inverse, k, m);
    }
    return true;
}

// The bits of the Euclidean norm of the coefficients in v, each taken as the sum of the absolute
// values of its own: a row's share of the bound of Goldstein and Graham, which extends Hadamard's.
static double row_bits(const Operand *operand) {
    const size_t length = operand->sizes[0];
    const DensePoly sums = dense_allocate(length);
    for (size_t i = 0; i < operand->count; i++) {
        const Value coefficient = operand->coefficients[i];
        Value *sum = &sums.coefficients[operand->places[i] % length];
        *sum = scalar_add(*sum, scalar_multiply(coefficient, fixnum(real_sign(coefficient))));
    }
    Value squares = fixnum(0);
    for (size_t i = 0; i < length; i++)
        squares = integer_add_product(squares, sums.coefficients[i], sums.coefficients[i]);
    return (double)integer_bits(squares) / 2;
}

// The largest sum of the exponents of v and w in a term.
static double joint_degree(Value p, Variable v, Variable w) {
    const Terms *terms = &AS(Poly, p)->terms;
    const intptr_t first = variable_position(poly_variables(p), v);
    const intptr_t second = variable_position(poly_variables(p), w);
    double degree = 0;
    for (size_t i = 0; i < terms->length; i++) {
        const Word *monomial = monomial_at(terms, i);
        const double other = second < 0 ? 0 : exponent_at(monomial, terms->layout, second);
        degree = fmax(degree, other + exponent_at(monomial, terms->layout, first));
    }
    return degree;
}

// Sets the axes, unless the grid would be too large for the number of terms.
static bool plan_grid(Grid *grid, Value a, Value b, Variable v) {
    const Variables all = variables_union(poly_variables(a), poly_variables(b));
    const double m = (double)poly_degree(a, v), n = (double)poly_degree(b, v);
    if (all.count > MAX_AXES + 1 || n < 3 || m > MAX_DENSE_DEGREE)
        return false;
    double size = 1, a_box = m + 1, b_box = n + 1, simplex = 1;
    grid->sizes[0] = 1;
    for (size_t i = 0; i < all.count; i++) {
        const Variable w = all.items[i];
        if (w == v)
            continue;
        const double a_degree = (double)poly_degree(a, w), b_degree = (double)poly_degree(b, w);
        const double bezout = n * joint_degree(a, v, w) + m * joint_degree(b, v, w) - m * n;
        size *= fmin(n * a_degree + m * b_degree, bezout) + 1;
        a_box *= a_degree + 1;
        b_box *= b_degree + 1;
        if (fmax(size, a_box + b_box) > MAX_GRID)
            return false;
        grid->variables[grid->axes++] = w;
        grid->sizes[grid->axes] = (size_t)size;
        simplex *= (double)grid->axes + 1;
    }
    return 4 * simplex * (double)(poly_term_count(a) + poly_term_count(b)) >= a_box + b_box;
}

static Value from_grid(const Grid *grid, const Value *coefficients) {
    const size_t size = grid->sizes[grid->axes];
    uint32_t *exponents = NEW_RAW_ARRAY(uint32_t, size * grid->axes);
    for (size_t i = 0; i < size; i++)
        for (size_t k = 0; k < grid->axes; k++)
            exponents[i * grid->axes + k] = i % grid->sizes[k + 1] / grid->sizes[k];
    return poly_from_terms((Variables){grid->axes, grid->variables}, size, coefficients, exponents);
}

Value modular_resultant(Value a, Value b, Variable v) {
    Grid grid = {0};
    // Chinese remaindering is quadratic in the length of the coefficients.
    const double degree = (double)poly_degree(b, v);
    if ((double)(poly_coefficient_bits(a) + poly_coefficient_bits(b)) > 200 * degree * degree ||
        !plan_grid(&grid, a, b, v))
        return FALSE;
    grid.a = make_operand(a, v, &grid);
    grid.b = make_operand(b, v, &grid);
    const double bits =
        degree * row_bits(&grid.a) + (double)poly_degree(a, v) * row_bits(&grid.b) + 2;
    check_integer_bits(bits);
    const DensePoly known = dense_allocate(grid.sizes[grid.axes]);
    Word *residues = NEW_RAW_ARRAY(Word, known.length);
    Value product = fixnum(1);
    for (size_t index = 0; (double)integer_bits(product) <= bits; index++) {
        grid.modulus = word_modulus(index);
        if (!reduce_operand(&grid.a, grid.axes, &grid.modulus) ||
            !reduce_operand(&grid.b, grid.axes, &grid.modulus) ||
            !resultant_on_grid(&grid, grid.axes, residues))
            continue;
        const CrtStep step = crt_step(product, &grid.modulus);
        for (size_t i = 0; i < known.length; i++)
            known.coefficients[i] = crt_combine(known.coefficients[i], residues[i], &step);
        product = step.new_product;
    }
    return from_grid(&grid, known.coefficients);
}
