// The multivariate gcd modulo primes, by Zippel's sparse interpolation.
//
// The images are univariate gcds in a main variable. Scaled, they are values of one polynomial, the
// target: either the gcd with the gcd of the leading coefficients as its leading coefficient, or a
// cofactor times the leading coefficient of the gcd. The other variables join one at a time. A
// stage knows which monomials in the earlier ones occur (the skeleton), gives those variables the
// successive powers of a point, interpolates each time densely in the new variable, and solves
// transposed Vandermonde systems for the new skeleton. The inputs are read once for each power and
// not once for each image, so dense problems too cost no more than by Brown's algorithm.
//
// Every variable is first multiplied by a random residue. Then 1 is a random value for the
// variables that have not joined, and 1, 2, 3, ... are random points for the dense interpolation.
#include "builtins/poly/gcd_image.h"

#include <math.h>

// What is to be interpolated.
enum { FIRST, SECOND, LEADING, INPUTS };
typedef struct {
    Value inputs[INPUTS]; // The operands, and the leading coefficient of the target if it is a gcd.
    bool cofactor;        // Whether the target is the cofactor of the first operand.
    const Layout *layout;
    size_t main, gcd_degree;
    uint32_t *degrees; // Bounds for the target, exact in the main variable.
} Target;

// The monomials of the target that go with one power of the main variable.
typedef struct {
    Terms terms; // The coefficients are residues, or at last integers.
    Word *nodes; // The monomials at the point.
} Group;

typedef struct {
    const Target *target;
    Attempt attempt;
    Input inputs[INPUTS];
    Group *groups;
    size_t group_count;
    Word *scales; // Of each variable.
} Interpolation;

// Stores the coefficients of one image of the target. It fails if the point is unlucky.
static bool target_image(const Interpolation *state, const Word *powers, Word *values) {
    const Modulus *m = &state->attempt.modulus;
    const WordPoly a = input_image(&state->inputs[FIRST], powers, m);
    const WordPoly b = input_image(&state->inputs[SECOND], powers, m);
    if (word_poly_leading(a) == 0 || word_poly_leading(b) == 0)
        return false;
    const WordPoly gcd = word_poly_gcd(a, b, m);
    if (gcd.length != state->target->gcd_degree + 1)
        return false;
    const WordPoly image =
        state->target->cofactor
            ? word_poly_divide(a, gcd, NULL, m)
            : word_poly_scale(gcd, input_image(&state->inputs[LEADING], powers, m).coefficients[0],
                              m);
    if (image.length != state->group_count)
        return false;
    memcpy(values, image.coefficients, image.length * sizeof *values);
    poll_interrupt();
    return true;
}

// The images of one stage. That of group g, at power j of the point and at the value i + 1 of the
// new variable, is at values[(j * points + i) * group_count + g].
typedef struct {
    size_t points;
    Word *values;
} Samples;

// Takes the images at the first power, until the differences of a random combination of their
// coefficients show the degree in the new variable.
static bool sample_first_power(Interpolation *state, size_t degree, size_t bound,
                               Samples *samples) {
    const Modulus *m = &state->attempt.modulus;
    const size_t width = state->group_count;
    Word *differences = allocate_residues(bound + 1);
    const Word mixer = random_unit(&state->attempt);
    *samples = (Samples){0, allocate_residues((bound + 1) * width)};
    for (size_t i = 0; i <= bound; i++) {
        Word *values = samples->values + i * width;
        fill_powers(state->attempt.powers, i + 1, degree, m);
        if (!target_image(state, state->attempt.powers, values))
            return false;
        differences[i] = word_poly_evaluate((WordPoly){width, values}, mixer, m);
        for (size_t j = i; j-- > 0;)
            differences[j] = word_subtract(differences[j + 1], differences[j], m);
        if (i > 0 && differences[0] == 0)
            break;
        samples->points++;
    }
    return true;
}

static bool sample(Interpolation *state, size_t joining, size_t bound, size_t count,
                   Samples *samples) {
    const Modulus *m = &state->attempt.modulus;
    const Target *target = state->target;
    size_t degree = 0;
    for (size_t k = 0; k < INPUTS; k++) {
        const size_t own =
            bound ? poly_degree(target->inputs[k], target->layout->variables.items[joining]) : 0;
        degree = larger_size(degree, own);
        begin_stage(&state->inputs[k], target->main, joining, own);
        sum_cells(&state->inputs[k], false, m);
    }
    if (!sample_first_power(state, degree, bound, samples))
        return false;
    const size_t points = samples->points, width = state->group_count;
    samples->values = memcpy(allocate_residues(count * points * width), samples->values,
                             points * width * sizeof(Word));
    Word *powers = allocate_residues(count > 1 ? points * (degree + 1) : 0);
    for (size_t i = 0; count > 1 && i < points; i++)
        fill_powers(powers + i * (degree + 1), i + 1, degree, m);
    for (size_t j = 1; j < count; j++) {
        for (size_t k = 0; k < INPUTS; k++)
            sum_cells(&state->inputs[k], true, m);
        for (size_t i = 0; i < points; i++)
            if (!target_image(state, powers + i * (degree + 1),
                              samples->values + (j * points + i) * width))
                return false;
    }
    return true;
}

// For group g, the coefficient of each power e of the new variable at each of `count` powers j of
// the point, at [e * count + j].
static const Word *interpolate_group(const Interpolation *state, const Samples *samples,
                                     const Word *matrix, size_t g, size_t count) {
    const size_t points = samples->points;
    Word *table = allocate_residues(points * (count + 1)), *values = table + points * count;
    for (size_t j = 0; j < count; j++) {
        poll_interrupt();
        for (size_t i = 0; i < points; i++)
            values[i] = samples->values[(j * points + i) * state->group_count + g];
        for (size_t e = 0; e < points; e++)
            table[e * count + j] =
                word_dot(matrix + e * points, values, points, &state->attempt.modulus);
    }
    return table;
}

static size_t largest_group(const Interpolation *state) {
    size_t size = 1;
    for (size_t g = 0; g < state->group_count; g++)
        size = larger_size(size, state->groups[g].terms.length);
    return size;
}

static void tabulate_powers(Interpolation *state, size_t position, Word base) {
    const Variable v = state->target->layout->variables.items[position];
    const size_t a = poly_degree(state->target->inputs[FIRST], v);
    const size_t b = poly_degree(state->target->inputs[SECOND], v);
    fill_powers(state->attempt.powers, base, larger_size(a, b), &state->attempt.modulus);
}

// Gives a variable its coordinate of the point.
static void choose_coordinate(Interpolation *state, size_t position) {
    tabulate_powers(state, position, random_unit(&state->attempt));
    for (size_t k = 0; k < INPUTS; k++)
        scale_terms(state->inputs[k].ratios, &state->inputs[k].terms, position, &state->attempt);
    for (size_t g = 0; g < state->group_count; g++)
        scale_terms(state->groups[g].nodes, &state->groups[g].terms, position, &state->attempt);
}

static bool join_variable(Interpolation *state, size_t position) {
    const Modulus *m = &state->attempt.modulus;
    const Layout *layout = state->target->layout;
    Samples samples;
    if (!sample(state, position, state->target->degrees[position], largest_group(state), &samples))
        return false;
    const size_t points = samples.points;
    const Word *matrix = interpolation_matrix(points, m);
    for (size_t g = 0; g < state->group_count; g++) {
        const Group old = state->groups[g];
        const size_t size = old.terms.length;
        if (size == 0)
            continue;
        Word *solutions = allocate_residues(size * points);
        if (!solve_vandermonde(old.nodes, size, interpolate_group(state, &samples, matrix, g, size),
                               size, points, solutions, m))
            return false;
        size_t count = 0;
        for (size_t i = 0; i < size * points; i++)
            count += solutions[i] != 0;
        Group joined = {terms_allocate(layout, count), allocate_residues(count)};
        for (size_t i = 0; i < size * points; i++)
            if (solutions[i] != 0) {
                joined.nodes[joined.terms.length] = old.nodes[i / points];
                Word *monomial = terms_push(&joined.terms, fixnum((intptr_t)solutions[i]));
                monomial_copy(monomial, monomial_at(&old.terms, i / points), layout->words);
                add_exponent(monomial, layout, position, (int64_t)(i % points));
            }
        state->groups[g] = joined;
    }
    return true;
}

// Reduces the inputs modulo a new prime, and scales their variables.
static void begin_prime(Interpolation *state, size_t *number) {
    const Target *target = state->target;
    state->attempt = make_attempt(number, target->inputs[FIRST], target->inputs[SECOND]);
    const Modulus *m = &state->attempt.modulus;
    for (size_t k = 0; k < INPUTS; k++)
        state->inputs[k] = make_input(target->inputs[k], target->layout, target->main, m);
    const Word content = word_from_integer(poly_rational_content(target->inputs[LEADING]), m);
    Input *leading = &state->inputs[LEADING];
    for (size_t i = 0; i < leading->terms.length; i++)
        leading->residues[i] = word_multiply(leading->residues[i], content, m);
    for (size_t i = 0; i < target->layout->variables.count; i++) {
        state->scales[i] = i == target->main ? 1 : random_unit(&state->attempt);
        if (i == target->main)
            continue;
        tabulate_powers(state, i, state->scales[i]);
        for (size_t k = 0; k < INPUTS; k++)
            scale_terms(state->inputs[k].residues, &state->inputs[k].terms, i, &state->attempt);
    }
}

// Finds the skeleton and the residues of the target, at the first prime.
static bool interpolate(Interpolation *state) {
    const Target *target = state->target;
    for (size_t g = 0; g < state->group_count; g++) {
        Group *group = &state->groups[g];
        *group = (Group){terms_allocate(target->layout, 1), filled(allocate_residues(1), 1, 1)};
        Word *monomial = filled(terms_push(&group->terms, fixnum(0)), target->layout->words, 0);
        add_exponent(monomial, target->layout, target->main, (int64_t)g);
    }
    for (size_t i = 0, previous = SIZE_MAX; i < target->layout->variables.count; i++) {
        if (i == target->main)
            continue;
        if (previous != SIZE_MAX)
            choose_coordinate(state, previous);
        if (!join_variable(state, i))
            return false;
        previous = i;
    }
    return true;
}

// Finds the residues at a later prime, for the same skeleton.
static bool interpolate_again(Interpolation *state) {
    const Target *target = state->target;
    for (size_t g = 0; g < state->group_count; g++)
        filled(state->groups[g].nodes, state->groups[g].terms.length, 1);
    for (size_t i = 0; i < target->layout->variables.count; i++)
        if (i != target->main)
            choose_coordinate(state, i);
    Samples samples;
    if (!sample(state, 0, 0, largest_group(state) + 1, &samples))
        return false;
    for (size_t g = 0; g < state->group_count; g++) {
        const Group *group = &state->groups[g];
        const size_t size = group->terms.length;
        Word *solutions = allocate_residues(size);
        if (!solve_vandermonde(group->nodes, size,
                               interpolate_group(state, &samples, &(Word){1}, g, size + 1),
                               size + 1, 1, solutions, &state->attempt.modulus))
            return false;
        for (size_t i = 0; i < size; i++)
            group->terms.coefficients[i] = fixnum((intptr_t)solutions[i]);
    }
    return true;
}

// The terms of all the groups, in no order, with the residues of the target with unscaled
// variables.
static Terms collect(Interpolation *state, Word **residues) {
    const Layout *layout = state->target->layout;
    size_t count = 0;
    for (size_t g = 0; g < state->group_count; g++)
        count += state->groups[g].terms.length;
    Terms all = terms_allocate(layout, count);
    *residues = allocate_residues(count);
    for (size_t g = 0; g < state->group_count; g++) {
        const Terms *terms = &state->groups[g].terms;
        for (size_t i = 0; i < terms->length; i++) {
            (*residues)[all.length] = fixnum_value(terms->coefficients[i]);
            monomial_copy(terms_push(&all, fixnum(0)), monomial_at(terms, i), layout->words);
        }
    }
    invert_all(state->scales, layout->variables.count, &state->attempt.modulus);
    for (size_t i = 0; i < layout->variables.count; i++) {
        tabulate_powers(state, i, state->scales[i]);
        scale_terms(*residues, &all, i, &state->attempt);
    }
    return all;
}

static Value main_primitive_part(Value p, const Target *target) {
    const Variable v = target->layout->variables.items[target->main];
    return poly_primitive_part(poly_exact_quotient(p, poly_content(p, v)));
}

static bool try_candidate(const Target *target, const Terms *unordered, Cofactors *found) {
    Value p = poly_from_unordered(unordered);
    if (poly_degree(p, target->layout->variables.items[target->main]) !=
        target->degrees[target->main])
        return false;
    p = main_primitive_part(p, target);
    const Value a = target->inputs[FIRST], b = target->inputs[SECOND];
    if (!target->cofactor)
        return try_common_divisor(a, b, p, found);
    const Value multiple = poly_exact_quotient(a, p);
    if (multiple == FALSE)
        return false;
    const Value content = poly_content(multiple, target->layout->variables.items[target->main]);
    found->gcd = poly_exact_quotient(multiple, content);
    found->left = poly_multiply(p, content);
    found->right = poly_exact_quotient(b, found->gcd);
    return found->right != FALSE;
}

// Adds primes until the coefficients are well below their product, and the candidate divides.
static bool reconstruct(const Target *target, size_t most_primes, size_t *number,
                        Cofactors *found) {
    enum { SPARE_BITS = 6 };
    Interpolation state = {.target = target,
                           .group_count = target->degrees[target->main] + 1,
                           .scales = allocate_residues(target->layout->variables.count)};
    state.groups = NEW_ARRAY(Group, state.group_count);
    Terms known = {0};
    Value product = fixnum(1);
    for (size_t primes = 1; primes <= most_primes; primes++) {
        begin_prime(&state, number);
        if (!(primes == 1 ? interpolate(&state) : interpolate_again(&state)))
            return false;
        Word *residues = NULL;
        const Terms terms = collect(&state, &residues);
        if (primes == 1)
            known = terms;
        const CrtStep step = crt_step(product, &state.attempt.modulus);
        bool changed = false;
        for (size_t i = 0; i < known.length; i++) {
            const Value old = known.coefficients[i];
            known.coefficients[i] = crt_combine(old, residues[i], &step);
            changed |= known.coefficients[i] != old;
        }
        product = step.new_product;
        const size_t bits = dense_bits((DensePoly){known.length, known.coefficients});
        if (bits + SPARE_BITS <= primes * WORD_PRIME_BITS && try_candidate(target, &known, found))
            return true;
        if (!changed)
            break;
    }
    return false;
}

static size_t leading_term_count(Value p, size_t position) {
    const Terms *terms = &AS(Poly, p)->terms;
    size_t count = 0;
    for (size_t i = 0; i < terms->length; i++)
        count += exponent_at(monomial_at(terms, i), terms->layout, position) ==
                 poly_degrees(p)[position];
    return count;
}

// A short leading coefficient keeps the target small, and a high degree the groups.
static size_t choose_main_variable(Value a, Value b, const uint32_t *bounds) {
    size_t best = 0, fewest = SIZE_MAX;
    for (size_t i = poly_variables(a).count; i-- > 0;) {
        const size_t count = smaller_size(leading_term_count(a, i), leading_term_count(b, i));
        if (count < fewest || (count == fewest && bounds[i] > bounds[best])) {
            best = i;
            fewest = count;
        }
    }
    return best;
}

// Fills in the bounds on the degrees, and returns the logarithm of the size of their box.
static double bound_target(Target *target, const uint32_t *bounds, Value leading) {
    const Variables variables = target->layout->variables;
    target->degrees = NEW_ARRAY(uint32_t, variables.count);
    double size = 0;
    for (size_t i = 0; i < variables.count; i++) {
        const size_t own = poly_degrees(target->inputs[FIRST])[i];
        const size_t wanted = (target->cofactor ? own - bounds[i] : bounds[i]) +
                              poly_degree(leading, variables.items[i]);
        target->degrees[i] = smaller_size(wanted, own);
        size += log1p(target->degrees[i]);
    }
    return size;
}

bool find_common_divisor(Value a, Value b, const uint32_t *bounds, size_t primes, size_t *attempt,
                         Cofactors *found) {
    const Layout *layout = align_operands(a, b, false).a.layout;
    const size_t main = choose_main_variable(a, b, bounds);
    const Value a_leading = poly_leading_coefficient(a, layout->variables.items[main]);
    const Value b_leading = poly_leading_coefficient(b, layout->variables.items[main]);
    const Value leading =
        poly_scale(poly_gcd(a_leading, b_leading),
                   integer_gcd(poly_rational_content(a_leading), poly_rational_content(b_leading)));
    Target targets[] = {{{a, b, leading}, false, layout, main, bounds[main], NULL},
                        {{a, b, fixnum(1)}, true, layout, main, bounds[main], NULL},
                        {{b, a, fixnum(1)}, true, layout, main, bounds[main], NULL}};
    size_t best = 0;
    double smallest = INFINITY;
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        const double size = bound_target(&targets[i], bounds, leading);
        if (size < smallest) {
            smallest = size;
            best = i;
        }
    }
    if (!reconstruct(&targets[best], primes, attempt, found))
        return false;
    if (targets[best].inputs[FIRST] != a)
        *found = (Cofactors){found->gcd, found->right, found->left};
    return true;
}
