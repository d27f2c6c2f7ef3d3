// Univariate images of polynomials, and the bounds that they give on the degrees of a gcd.
#include "builtins/poly/gcd_image.h"

Attempt make_attempt(size_t *number, Value a, Value b) {
    size_t degree = 0;
    for (size_t i = 0; i < poly_variables(a).count; i++)
        degree = larger_size(degree, poly_degrees(a)[i]);
    for (size_t i = 0; i < poly_variables(b).count; i++)
        degree = larger_size(degree, poly_degrees(b)[i]);
    const size_t index = (*number)++;
    return (Attempt){word_modulus(index), hash_mix(1, index),
                     allocate_residues(check_dense_degree(degree) + 1)};
}

Word random_unit(Attempt *attempt) {
    return 1 + random_below(&attempt->random, attempt->modulus.prime - 1);
}

static Word *reduce_terms(const Terms *terms, const Modulus *m) {
    Word *residues = allocate_residues(terms->length);
    for (size_t i = 0; i < terms->length; i++) {
        poll_interrupt();
        residues[i] = word_from_integer(terms->coefficients[i], m);
    }
    return residues;
}

void scale_terms(Word *residues, const Terms *terms, size_t position, const Attempt *attempt) {
    const Modulus m = attempt->modulus;
    for (size_t i = 0; i < terms->length; i++) {
        const uint32_t exponent = exponent_at(monomial_at(terms, i), terms->layout, position);
        if (exponent > 0)
            residues[i] = word_multiply(residues[i], attempt->powers[exponent], &m);
    }
    poll_interrupt();
}

// The image with every variable but one set to 1.
static WordPoly project(const Terms *terms, const Word *residues, size_t position, size_t degree,
                        const Modulus *m) {
    const WordPoly image = word_poly_allocate(degree + 1);
    for (size_t i = 0; i < terms->length; i++) {
        Word *sum =
            &image.coefficients[exponent_at(monomial_at(terms, i), terms->layout, position)];
        *sum = word_add(*sum, residues[i], m);
    }
    return word_poly_trim(image);
}

const uint32_t *gcd_degree_bounds(Value a, Value b, size_t *number) {
    Attempt attempt = make_attempt(number, a, b);
    const Modulus *m = &attempt.modulus;
    const Operands in = align_operands(a, b, false);
    const Variables all = in.a.layout->variables, own = poly_variables(a);
    Word *left = reduce_terms(&in.a, m), *right = reduce_terms(&in.b, m);
    for (size_t i = 0; i < all.count; i++) {
        const size_t a_degree = poly_degree(a, all.items[i]),
                     b_degree = poly_degree(b, all.items[i]);
        fill_powers(attempt.powers, random_unit(&attempt), larger_size(a_degree, b_degree), m);
        scale_terms(left, &in.a, i, &attempt);
        scale_terms(right, &in.b, i, &attempt);
    }
    uint32_t *bounds = NEW_ARRAY(uint32_t, own.count);
    for (size_t i = 0; i < own.count; i++) {
        const size_t a_degree = poly_degrees(a)[i], b_degree = poly_degree(b, own.items[i]);
        if (b_degree == 0)
            continue;
        const size_t position = variable_position(all, own.items[i]);
        const WordPoly a_image = project(&in.a, left, position, a_degree, m);
        const WordPoly b_image = project(&in.b, right, position, b_degree, m);
        // The gcd keeps its degree in the image if either of its multiples does.
        if (a_image.length <= a_degree && b_image.length <= b_degree)
            return gcd_degree_bounds(a, b, number);
        bounds[i] = word_poly_gcd(a_image, b_image, m).length - 1;
    }
    return bounds;
}

Input make_input(Value p, const Layout *layout, size_t main, const Modulus *m) {
    const Terms terms = primitive_terms(p, layout);
    const size_t count = terms.length;
    const size_t length = poly_degree(p, layout->variables.items[main]) + 1;
    Word *block = allocate_residues(3 * length + 5 * count);
    Input input = {.terms = terms,
                   .length = length,
                   .residues = reduce_terms(&terms, m),
                   .rows = (DoubleWord *)block,
                   .image = block + 2 * length};
    block += 3 * length;
    input.ratios = filled(block, count, 1);
    input.current = block + count;
    input.sums = block + 2 * count;
    input.cells = (Cell *)(block + 3 * count);
    input.homes = (uint32_t *)(block + 4 * count);
    return input;
}

void begin_stage(Input *input, size_t main, size_t joining, size_t degree) {
    const Terms *terms = &input->terms;
    const size_t size = input->length * (degree + 1);
    uint32_t *numbers = size <= 16 * terms->length + 256 ? NEW_RAW_ARRAY(uint32_t, size) : NULL;
    if (numbers)
        memset(numbers, 0, size * sizeof *numbers);
    input->cell_count = 0;
    for (size_t i = 0; i < terms->length; i++) {
        const Word *monomial = monomial_at(terms, i);
        const Cell cell = {exponent_at(monomial, terms->layout, main),
                           degree ? exponent_at(monomial, terms->layout, joining) : 0};
        uint32_t unshared = 0;
        uint32_t *number = numbers ? &numbers[cell.joining * input->length + cell.main] : &unshared;
        if (*number == 0) {
            input->cells[input->cell_count++] = cell;
            *number = input->cell_count;
        }
        input->homes[i] = *number - 1;
    }
    memcpy(input->current, input->residues, terms->length * sizeof(Word));
}

void sum_cells(Input *input, bool advance, const Modulus *modulus) {
    const Modulus m = *modulus;
    const size_t count = input->terms.length;
    Word *sums = filled(input->sums, input->cell_count, 0), *current = input->current;
    const Word *ratios = input->ratios;
    const uint32_t *homes = input->homes;
    for (size_t i = 0; i < count; i++) {
        if (advance)
            current[i] = word_multiply(current[i], ratios[i], &m);
        sums[homes[i]] = word_add(sums[homes[i]], current[i], &m);
    }
}

WordPoly input_image(const Input *input, const Word *powers, const Modulus *m) {
    DoubleWord *rows = memset(input->rows, 0, input->length * sizeof *rows);
    const Word prime = m->prime;
    for (size_t i = 0; i < input->cell_count; i++) {
        const Cell cell = input->cells[i];
        const DoubleWord sum = rows[cell.main] + (DoubleWord)input->sums[i] * powers[cell.joining];
        const Word high = (Word)(sum >> 64);
        rows[cell.main] = (DoubleWord)(high >= prime ? high - prime : high) << 64 | (Word)sum;
    }
    for (size_t i = 0; i < input->length; i++)
        input->image[i] = word_reduce_pair((Word)(rows[i] >> 64), (Word)rows[i], m);
    return (WordPoly){input->length, input->image};
}
