// Powers of a polynomial, by squaring or by the binomial theorem.
#include "builtins/poly/terms.h"
#include "vm/work.h"

#include <math.h>

// The logarithm of a + b choose a.
static double log_binomial(double a, double b) {
    return lgamma(a + b + 1) - lgamma(a + 1) - lgamma(b + 1);
}

// The logarithm of the number of monomials within the degrees and total degree of p^exponent.
static double log_room_for_power(Value p, double exponent) {
    const Terms *terms = &AS(Poly, p)->terms;
    const size_t count = terms->layout->variables.count;
    double box = 0, total_degree = 0;
    for (size_t i = 0; i < count; i++)
        box += log1p((double)check_exponent(exponent * poly_degrees(p)[i]));
    for (size_t term = 0; term < terms->length; term++) {
        double degree = 0;
        for (size_t i = 0; i < count; i++)
            degree += exponent_at(monomial_at(terms, term), terms->layout, i);
        total_degree = fmax(total_degree, degree);
    }
    return fmin(box, log_binomial(total_degree * exponent, (double)count));
}

static Value power_by_squaring(Value p, size_t exponent) {
    if (exponent == 1)
        return p;
    const Value half = power_by_squaring(p, exponent / 2), square = poly_multiply(half, half);
    return exponent % 2 ? poly_multiply(square, p) : square;
}

// The binomial theorem on the leading term and the rest, which for a sparse polynomial forms each
// term of the power only a few times.
static Value power_by_binomials(Value p, size_t exponent) {
    const Terms *terms = &AS(Poly, p)->terms;
    Terms first = terms_allocate(terms->layout, 1);
    monomial_copy(terms_push(&first, fixnum(1)), terms->monomials, terms->layout->words);
    const Value leading = poly_from_primitive(first, poly_term_coefficient(p, 0));
    const Value rest = poly_subtract(p, leading);
    Value *summands = NEW_ARRAY(Value, exponent + 1), power = fixnum(1);
    for (size_t i = 0; i <= exponent; i++) {
        summands[i] = power;
        if (i < exponent)
            power = poly_scale(poly_multiply(power, rest),
                               number_divide(fixnum((intptr_t)(exponent - i)), fixnum(i + 1)));
    }
    power = fixnum(1);
    for (size_t i = exponent; i-- > 0;) {
        poll_interrupt();
        power = poly_multiply(power, leading);
        summands[i] = poly_multiply(summands[i], power);
    }
    return ratfun_sum(summands, exponent + 1);
}

enum { FEW_FACTORS = 4, USES_OF_A_POWER = 8 };

Value poly_power(Value p, size_t exponent) {
    if (exponent < 2)
        return exponent ? p : fixnum(1);
    if (poly_is_constant(p))
        return number_power(p, fixnum((intptr_t)exponent));
    const double count = (double)poly_term_count(p);
    const double n = (double)exponent, log_room = log_room_for_power(p, n);
    const double log_choices = log_binomial(n, count - 1);
    const double terms = exp(fmin(log_room, log_choices));
    const double bits = n * ((double)poly_coefficient_bits(p) - 1 + log2(count));
    if (exponent > 2 && (terms > 4.0 * MAX_TERMS || terms * bits > 512.0 * MAX_TERMS))
        raise_too_many_terms();
    // One that takes most of a budget would fill the memory, and leave no work to use it with.
    if (exponent > FEW_FACTORS)
        foresee_work(USES_OF_A_POWER * terms * (4 + bits / 64));
    const Value content = number_power(AS(Poly, p)->content, fixnum((intptr_t)exponent));
    const bool dense = poly_variables(p).count <= 2 && log_room < log_choices - 1;
    p = poly_primitive_part(p);
    const bool squaring = exponent <= FEW_FACTORS || count == 1 || dense;
    return poly_scale((squaring ? power_by_squaring : power_by_binomials)(p, exponent), content);
}
