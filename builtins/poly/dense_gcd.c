// The gcd of dense integer polynomials. Each method proposes a divisor that is known to be the gcd
// if it divides both operands, and the division proves it.
#include "builtins/poly/dense.h"

SCRATCH_INTEGER(a_value)
SCRATCH_INTEGER(b_value)

static bool try_divisor(DensePoly a, DensePoly b, DensePoly candidate, DenseGcd *result) {
    *result = (DenseGcd){dense_primitive_part(candidate), a, b};
    return candidate.length == 1 || (dense_divides(b, result->gcd, &result->b_cofactor) &&
                                     dense_divides(a, result->gcd, &result->a_cofactor));
}

// The heuristic of Char, Geddes and Gonnet. The spare bits absorb a chance factor of the values.
static bool try_heuristic(DensePoly a, DensePoly b, size_t bits, DenseGcd *result) {
    const size_t width = bits + 12;
    dense_pack(a_value, a, width);
    dense_pack(b_value, b, width);
    mpz_gcd(a_value, a_value, b_value);
    poll_interrupt();
    return try_divisor(a, b, dense_unpack(a_value, width), result);
}

// Brown's algorithm. An image of too high a degree comes from an unlucky prime.
static DenseGcd modular_gcd(DensePoly a, DensePoly b, size_t bits) {
    const Value leading = integer_gcd(dense_leading(a), dense_leading(b));
    DensePoly candidate = {0};
    Value product = fixnum(1);
    for (size_t index = 0;; index++) {
        DenseGcd result;
        poll_interrupt();
        if (index == FEW_PRIMES && bits > HUGE_BITS && try_heuristic(a, b, bits, &result))
            return result;
        const Modulus m = word_modulus(index);
        const Word scale = word_from_integer(leading, &m);
        if (scale == 0)
            continue;
        const WordPoly image = word_poly_gcd(dense_reduce(a, &m), dense_reduce(b, &m), &m);
        if (image.length == 1)
            return (DenseGcd){dense_constant(fixnum(1)), a, b};
        if (candidate.length == 0 || image.length < candidate.length) {
            candidate = dense_allocate(image.length);
            product = fixnum(1);
        } else if (image.length > candidate.length) {
            continue;
        }
        const CrtStep step = crt_step(product, &m);
        for (size_t i = 0; i < image.length; i++)
            candidate.coefficients[i] = crt_combine(
                candidate.coefficients[i], word_multiply(image.coefficients[i], scale, &m), &step);
        product = step.new_product;
        if (dense_bits(candidate) + 8 < integer_bits(product) &&
            try_divisor(a, b, candidate, &result))
            return result;
    }
}

static DenseGcd primitive_gcd(DensePoly a, DensePoly b) {
    if (a.length < b.length) {
        const DenseGcd swapped = primitive_gcd(b, a);
        return (DenseGcd){swapped.gcd, swapped.b_cofactor, swapped.a_cofactor};
    }
    if (b.length == 0)
        return (DenseGcd){a, dense_constant(fixnum(1)), b};
    if (b.length == 1)
        return (DenseGcd){b, a, b};
    DenseGcd result;
    const size_t bits = larger_size(dense_bits(a), dense_bits(b));
    if (bits < 64 + b.length / 16 && try_heuristic(a, b, bits, &result))
        return result;
    return modular_gcd(a, b, bits);
}

DenseGcd dense_gcd(DensePoly a, DensePoly b) {
    const Value a_content = dense_content(a), b_content = dense_content(b);
    const Value common = integer_gcd(a_content, b_content);
    const DenseGcd result =
        primitive_gcd(dense_divide_scalar(a, a_content), dense_divide_scalar(b, b_content));
    return (DenseGcd){dense_scale(result.gcd, common),
                      dense_scale(result.a_cofactor, integer_try_divide(a_content, common)),
                      dense_scale(result.b_cofactor, integer_try_divide(b_content, common))};
}
