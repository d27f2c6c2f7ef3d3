// Finding which products of the lifted modular factors are the factors over the integers.
#include "builtins/poly/factor_dense.h"
#include "builtins/poly/factor_lattice.h"

#include <math.h>

enum { MAX_SUBSET_FACTORS = 10 };

// A modulus above 2^bits determines any factor of at most half of the degree, even when it is
// scaled to the leading coefficient of f (Mignotte).
static size_t factor_bits(DensePoly f) {
    return dense_bits(f) + (bit_length(f.length) + 1) / 2 + f.length / 2 + 1;
}

// If the modular factors in the class of this number make up a factor of `rest`, moves it into the
// list.
static bool try_class(const Hensel *hensel, const size_t *classes, size_t number, DensePoly *rest,
                      DenseFactors *factors) {
    const Value leading = dense_leading(*rest);
    Value constant = leading;
    for (size_t i = 0; i < hensel->count; i++)
        if (classes[i] == number) {
            ProductSum product = {0};
            product_sum_add(&product, constant, hensel->factors[i].coefficients[0]);
            constant = product_sum_remainder(&product, hensel->modulus);
        }
    if (constant == fixnum(0) ||
        integer_try_divide(number_multiply(leading, rest->coefficients[0]), constant) == FALSE)
        return false;
    DensePoly candidate = dense_constant(leading);
    for (size_t i = 0; i < hensel->count; i++)
        if (classes[i] == number)
            candidate = dense_multiply_modulo(candidate, hensel->factors[i], hensel->modulus);
    candidate = dense_primitive_part(candidate);
    if (candidate.length < 2 || !dense_divides(*rest, candidate, rest))
        return false;
    factors->items[factors->count++] = candidate;
    return true;
}

// Zassenhaus's search. A set comes after all of its subsets, so each factor found is irreducible.
static void search_subsets(Hensel *hensel, const bool *possible, DenseFactors *factors) {
    hensel_lift(hensel, factor_bits(hensel->f));
    DensePoly rest = hensel->f;
    size_t used = 0, chosen[MAX_SUBSET_FACTORS];
    for (size_t set = 1; set < (size_t)1 << hensel->count; set++) {
        if (set & used)
            continue;
        size_t degree = 0;
        for (size_t i = 0; i < hensel->count; i++) {
            chosen[i] = set >> i & 1;
            degree += chosen[i] * (hensel->factors[i].length - 1);
        }
        if (2 * degree < rest.length && possible[degree] &&
            try_class(hensel, chosen, 1, &rest, factors))
            used |= set;
    }
    factors->items[factors->count++] = rest;
}

// Van Hoeij's method, in the form of Hart, van Hoeij and Novocin. The map from g to f*g'/g turns
// products into sums, and gives small integer coefficients just for the true factors.
typedef struct {
    Hensel *hensel;
    Lattice *lattice;
    const size_t *bound_bits; // Of each coefficient of f*g'/g, for any true factor g.
    size_t *classes, class_count;
    size_t failed_count; // The number count that last failed at this precision, or zero.
} Knapsack;

// For a root r, coefficient j of f/(x - r) is the sum of f[k] r^(k - j - 1) over k > j, and also
// minus that over k <= j. In one of the two, every term is under the Newton polygon of f at j + 1.
static size_t *derivative_bounds(DensePoly f) {
    size_t *bounds = NEW_RAW_ARRAY(size_t, f.length);
    for (size_t corner = 0; corner + 1 < f.length;) {
        const double height = (double)integer_bits(f.coefficients[corner]);
        double slope = -INFINITY;
        size_t next = corner;
        for (size_t k = corner + 1; k < f.length; k++) {
            const double rise = (double)integer_bits(f.coefficients[k]) - height;
            if (f.coefficients[k] != fixnum(0) && rise / (double)(k - corner) >= slope) {
                slope = rise / (double)(k - corner);
                next = k;
            }
        }
        for (size_t j = corner; j < next; j++)
            bounds[j] =
                (size_t)(height + slope * (double)(j + 1 - corner)) + 1 + 2 * bit_length(f.length);
        corner = next;
    }
    return bounds;
}

static DensePoly *logarithmic_derivatives(const Hensel *hensel) {
    DensePoly *derivatives = NEW_ARRAY(DensePoly, hensel->count);
    for (size_t i = 0; i < hensel->count; i++) {
        const DensePoly g = hensel->factors[i];
        derivatives[i] = dense_multiply_modulo(dense_quotient_modulo(hensel->f, g, hensel->modulus),
                                               dense_derivative(g), hensel->modulus);
    }
    return derivatives;
}

// Each class lies within one true factor, so a class that divides f is irreducible; and if all but
// one do, so is the last.
static bool try_classes(Knapsack *knapsack, DenseFactors *factors) {
    const Hensel *hensel = knapsack->hensel;
    const size_t count = knapsack->class_count;
    if (count > lattice_rank(knapsack->lattice) || count == knapsack->failed_count)
        return false;
    knapsack->failed_count = count;
    size_t *degrees = NEW_ARRAY(size_t, count), largest = 0;
    for (size_t i = 0; i < hensel->count; i++) {
        const size_t number = knapsack->classes[i];
        degrees[number] += hensel->factors[i].length - 1;
        largest = degrees[number] > degrees[largest] ? number : largest;
    }
    DensePoly rest = hensel->f;
    DenseFactors found = *factors;
    for (size_t number = 0; number < count; number++)
        if (number != largest && !try_class(hensel, knapsack->classes, number, &rest, &found))
            return false;
    found.items[found.count++] = rest;
    *factors = found;
    return true;
}

// The number of bits of coefficient j, as a fraction of the modulus, that the lattice may be fed.
static intptr_t usable_bits(const Knapsack *knapsack, size_t j) {
    const Hensel *hensel = knapsack->hensel;
    return (intptr_t)(integer_bits(hensel->modulus) + bit_length(hensel->count)) - 3 -
           (intptr_t)knapsack->bound_bits[j];
}

static bool feed_coefficient(Knapsack *knapsack, const DensePoly *derivatives, size_t j,
                             DenseFactors *factors) {
    const Hensel *hensel = knapsack->hensel;
    Value *remainders = NEW_ARRAY(Value, hensel->count);
    int64_t *digits = NEW_RAW_ARRAY(int64_t, hensel->count);
    for (size_t i = 0; i < hensel->count; i++)
        remainders[i] = j < derivatives[i].length ? derivatives[i].coefficients[j] : fixnum(0);
    lattice_start_sum(knapsack->lattice);
    for (intptr_t steps = usable_bits(knapsack, j) / LATTICE_STEP_BITS; steps > 0; steps--) {
        for (size_t i = 0; i < hensel->count; i++) {
            const Value shifted = number_multiply(remainders[i], fixnum(1 << LATTICE_STEP_BITS));
            remainders[i] = integer_balanced_remainder(shifted, hensel->modulus);
            digits[i] = fixnum_value(
                integer_try_divide(number_subtract(shifted, remainders[i]), hensel->modulus));
        }
        lattice_feed(knapsack->lattice, digits);
        knapsack->class_count = lattice_classes(knapsack->lattice, knapsack->classes);
        if (try_classes(knapsack, factors))
            return true;
    }
    return false;
}

// The bounds are concave, so the best coefficients are at the two ends. The leading one tells
// nothing. When a whole coefficient leaves a partition as it was, precision is what is lacking.
static bool feed_coefficients(Knapsack *knapsack, DenseFactors *factors) {
    const Hensel *hensel = knapsack->hensel;
    const DensePoly *derivatives = logarithmic_derivatives(hensel);
    const bool precise = integer_bits(hensel->modulus) > factor_bits(hensel->f);
    intptr_t best = 0;
    for (size_t low = 0, end = hensel->f.length - 2; low < end;) {
        const size_t j =
            usable_bits(knapsack, low) > usable_bits(knapsack, end - 1) ? low++ : --end;
        const intptr_t bits = usable_bits(knapsack, j);
        best = bits > best ? bits : best;
        if (bits < LATTICE_STEP_BITS || 2 * bits < best)
            break;
        const size_t rank = lattice_rank(knapsack->lattice);
        if (feed_coefficient(knapsack, derivatives, j, factors))
            return true;
        if (!precise && rank == knapsack->class_count && rank == lattice_rank(knapsack->lattice))
            break;
    }
    return false;
}

static void solve_knapsack(Hensel *hensel, DenseFactors *factors) {
    Knapsack knapsack = {.hensel = hensel,
                         .lattice = make_lattice(hensel->count),
                         .bound_bits = derivative_bounds(hensel->f),
                         .classes = NEW_RAW_ARRAY(size_t, hensel->count)};
    knapsack.class_count = lattice_classes(knapsack.lattice, knapsack.classes);
    size_t bits = smaller_size(knapsack.bound_bits[0], knapsack.bound_bits[hensel->f.length - 3]) +
                  LATTICE_STEP_BITS + 3 * hensel->count;
    for (;; bits *= 2) {
        hensel_lift(hensel, bits);
        knapsack.failed_count = 0;
        if (try_classes(&knapsack, factors) || feed_coefficients(&knapsack, factors))
            return;
    }
}

// The search needs the more precision, by half of the degree in bits.
void recombine(Hensel *hensel, const bool *possible, DenseFactors *factors) {
    if (hensel->count <= MAX_SUBSET_FACTORS && hensel->f.length < 2 * dense_bits(hensel->f) + 100)
        search_subsets(hensel, possible, factors);
    else
        solve_knapsack(hensel, factors);
}
