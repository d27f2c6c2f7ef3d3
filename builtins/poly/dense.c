// Arithmetic on dense integer polynomials.
#include "builtins/poly/dense.h"

SCRATCH_INTEGER(left)
SCRATCH_INTEGER(right)
SCRATCH_INTEGER(packed_result)
SCRATCH_INTEGER(negatives)
SCRATCH_INTEGER(digit)

DensePoly dense_allocate(size_t length) {
    const DensePoly result = {length, NEW_ARRAY(Value, length)};
    for (size_t i = 0; i < length; i++)
        result.coefficients[i] = fixnum(0);
    return result;
}

DensePoly dense_constant(Value integer) {
    const DensePoly result = dense_allocate(1);
    result.coefficients[0] = integer;
    return dense_trim(result);
}

size_t dense_bits(DensePoly a) {
    size_t bits = 0;
    for (size_t i = 0; i < a.length; i++)
        bits = larger_size(bits, integer_bits(a.coefficients[i]));
    return bits;
}

WordPoly dense_reduce(DensePoly a, const Modulus *m) {
    const WordPoly result = word_poly_allocate(a.length);
    for (size_t i = 0; i < a.length; i++)
        result.coefficients[i] = word_from_integer(a.coefficients[i], m);
    return word_poly_trim(result);
}

DensePoly dense_from_words(WordPoly a, const Modulus *m) {
    const DensePoly result = dense_allocate(a.length);
    for (size_t i = 0; i < a.length; i++)
        result.coefficients[i] = integer_from_word(a.coefficients[i], m);
    return result;
}

void dense_pack(mpz_ptr packed, DensePoly a, size_t width) {
    check_integer_bits((double)a.length * (double)width);
    const mp_size_t size = (mp_size_t)(a.length * width / 64 + 2);
    mp_limb_t *plus = mpz_limbs_write(packed, size), *minus = mpz_limbs_write(negatives, size);
    mpn_zero(plus, size);
    mpn_zero(minus, size);
    for (size_t i = 0; i < a.length; i++) {
        IntegerView view;
        const mpz_srcptr c = view_integer(a.coefficients[i], &view);
        for (size_t k = 0; k < mpz_size(c); k++)
            write_bits(mpz_sgn(c) < 0 ? minus : plus, i * width + 64 * k,
                       mpz_getlimbn(c, (mp_size_t)k));
    }
    mpz_limbs_finish(packed, size);
    mpz_limbs_finish(negatives, size);
    mpz_sub(packed, packed, negatives);
}

// The 64 bits of the magnitude from this position on.
static mp_limb_t bits_at(mpz_srcptr n, size_t position) {
    const mp_size_t index = (mp_size_t)(position / 64);
    const mp_limb_t pair[] = {mpz_getlimbn(n, index), mpz_getlimbn(n, index + 1)};
    return read_bits(pair, position % 64);
}

// A digit whose top bit is set is negative, and lends one to the next.
DensePoly dense_unpack(mpz_srcptr packed, size_t width) {
    const DensePoly result = dense_allocate(mpz_sizeinbase(packed, 2) / width + 1);
    const mp_size_t size = (mp_size_t)(width + 63) / 64;
    const mp_limb_t top_mask = UINT64_MAX >> (64 * size - width);
    bool carry = false;
    for (size_t i = 0; i < result.length; i++) {
        const bool negative = bits_at(packed, (i + 1) * width - 1) & 1;
        const mp_limb_t flip = negative ? UINT64_MAX : 0;
        const int sign = negative ? -mpz_sgn(packed) : mpz_sgn(packed);
        if (width < WORD_PRIME_BITS) {
            const mp_limb_t field = (bits_at(packed, i * width) ^ flip) & top_mask;
            result.coefficients[i] = fixnum(sign * (intptr_t)(field + (carry != negative)));
        } else {
            mp_limb_t *limbs = mpz_limbs_write(digit, size);
            for (mp_size_t k = 0; k < size; k++)
                limbs[k] = bits_at(packed, i * width + 64 * k) ^ flip;
            limbs[size - 1] &= top_mask;
            mpn_add_1(limbs, limbs, size, carry != negative);
            mpz_limbs_finish(digit, sign * size);
            result.coefficients[i] = integer_from_mpz(digit);
        }
        carry = negative;
    }
    return dense_trim(result);
}

DensePoly dense_subtract(DensePoly a, DensePoly b) {
    const DensePoly result = dense_allocate(larger_size(a.length, b.length));
    for (size_t i = 0; i < result.length; i++) {
        const Value c = i < a.length ? a.coefficients[i] : fixnum(0);
        result.coefficients[i] = i < b.length ? integer_subtract(c, b.coefficients[i]) : c;
    }
    return dense_trim(result);
}

static DensePoly map(DensePoly a, Value (*operation)(Value, Value), Value operand) {
    const DensePoly result = dense_allocate(a.length);
    for (size_t i = 0; i < a.length; i++) {
        poll_interrupt();
        result.coefficients[i] = operation(a.coefficients[i], operand);
    }
    return dense_trim(result);
}

DensePoly dense_scale(DensePoly a, Value integer) {
    return integer == fixnum(1) ? a : map(a, number_multiply, integer);
}

DensePoly dense_divide_scalar(DensePoly a, Value divisor) {
    return divisor == fixnum(1) ? a : map(a, integer_try_divide, divisor);
}

static DensePoly dense_modulo(DensePoly a, Value modulus) {
    return map(a, integer_balanced_remainder, modulus);
}

// Adds coefficient k of a*b, or subtracts it.
static inline void product_coefficient(ProductSum *sum, DensePoly a, DensePoly b, size_t k,
                                       bool subtract) {
    const size_t end = smaller_size(k + 1, a.length);
    for (size_t i = k < b.length ? 0 : k + 1 - b.length; i < end; i++)
        product_sum_update(sum, a.coefficients[i], b.coefficients[k - i], subtract);
}

// The width at which to pack a product, or zero if the classical method is faster.
static size_t kronecker_width(DensePoly a, DensePoly b) {
    const size_t shorter = smaller_size(a.length, b.length);
    if (shorter < 8)
        return 0;
    const size_t a_bits = dense_bits(a), b_bits = dense_bits(b);
    const size_t width = a_bits + b_bits + bit_length(shorter) + 1;
    const bool small = a_bits < WORD_PRIME_BITS && b_bits < WORD_PRIME_BITS;
    return shorter < (small ? 16 + width / 2 : 8) ? 0 : width;
}

// The modulus may be FALSE.
static DensePoly multiply(DensePoly a, DensePoly b, Value modulus) {
    if (a.length == 0 || b.length == 0)
        return a.length ? b : a;
    const size_t width = kronecker_width(a, b);
    if (width) {
        const bool square = a.coefficients == b.coefficients && a.length == b.length;
        check_integer_bits((double)(a.length + b.length) * (double)width);
        dense_pack(left, a, width);
        if (!square)
            dense_pack(right, b, width);
        mpz_mul(packed_result, left, square ? left : right);
        const DensePoly product = dense_unpack(packed_result, width);
        return modulus == FALSE ? product : dense_modulo(product, modulus);
    }
    const DensePoly product = dense_allocate(a.length + b.length - 1);
    for (size_t k = 0; k < product.length; k++) {
        poll_interrupt();
        ProductSum sum = {0};
        product_coefficient(&sum, a, b, k, false);
        product.coefficients[k] =
            modulus == FALSE ? product_sum_value(&sum) : product_sum_remainder(&sum, modulus);
    }
    return dense_trim(product);
}

DensePoly dense_multiply(DensePoly a, DensePoly b) {
    return multiply(a, b, FALSE);
}

DensePoly dense_multiply_modulo(DensePoly a, DensePoly b, Value modulus) {
    return multiply(a, b, modulus);
}

DensePoly dense_derivative(DensePoly a) {
    const DensePoly result = dense_allocate(a.length ? a.length - 1 : 0);
    for (size_t i = 1; i < a.length; i++)
        result.coefficients[i - 1] = number_multiply(a.coefficients[i], fixnum((intptr_t)i));
    return result;
}

Value dense_content(DensePoly a) {
    Value content = fixnum(0);
    for (size_t i = a.length; i-- > 0 && content != fixnum(1);) {
        poll_interrupt();
        content = integer_gcd(content, a.coefficients[i]);
    }
    const bool negative = a.length && real_sign(dense_leading(a)) < 0;
    return negative ? number_negate(content) : content;
}

DensePoly dense_primitive_part(DensePoly a) {
    return dense_divide_scalar(a, dense_content(a));
}

// Coefficient k of a - quotient*b, without the term of the leading coefficient of b.
static inline ProductSum remainder_coefficient(DensePoly a, DensePoly quotient, DensePoly b,
                                               size_t k) {
    poll_interrupt();
    ProductSum sum = {0};
    product_sum_add(&sum, a.coefficients[k], fixnum(1));
    product_coefficient(&sum, quotient, (DensePoly){b.length - 1, b.coefficients}, k, true);
    return sum;
}

static bool divides_classically(DensePoly a, DensePoly b, DensePoly *quotient) {
    const DensePoly result = dense_allocate(a.length - b.length + 1);
    for (size_t i = result.length; i-- > 0;) {
        const ProductSum top = remainder_coefficient(a, result, b, i + b.length - 1);
        result.coefficients[i] = integer_try_divide(product_sum_value(&top), dense_leading(b));
        if (result.coefficients[i] == FALSE)
            return false;
    }
    for (size_t k = 0; k + 1 < b.length; k++) {
        const ProductSum rest = remainder_coefficient(a, result, b, k);
        if (product_sum_value(&rest) != fixnum(0))
            return false;
    }
    *quotient = result;
    return true;
}

bool dense_divides(DensePoly a, DensePoly b, DensePoly *quotient) {
    if (a.length == 0) {
        *quotient = a;
        return true;
    }
    if (a.length < b.length || (b.coefficients[0] != fixnum(0) &&
                                integer_try_divide(a.coefficients[0], b.coefficients[0]) == FALSE))
        return false;
    const size_t shorter = smaller_size(b.length, a.length - b.length + 1);
    if (shorter >= 32) {
        const size_t b_bits = dense_bits(b);
        const size_t width = larger_size(dense_bits(a), b_bits) + 2 * bit_length(shorter) + 8;
        dense_pack(left, a, width);
        dense_pack(right, b, width);
        mpz_tdiv_qr(packed_result, left, left, right);
        if (mpz_sgn(left))
            return false;
        // Equal values at 2^width mean equal polynomials if no digit of the product overflows.
        const DensePoly result = dense_unpack(packed_result, width);
        if (dense_bits(result) + b_bits + bit_length(b.length) < width ||
            dense_subtract(a, dense_multiply(result, b)).length == 0) {
            *quotient = result;
            return true;
        }
    }
    return divides_classically(a, b, quotient);
}

DensePoly dense_quotient_modulo(DensePoly a, DensePoly monic, Value modulus) {
    const size_t degree = monic.length - 1;
    const DensePoly quotient = dense_allocate(a.length > degree ? a.length - degree : 0);
    for (size_t i = quotient.length; i-- > 0;) {
        const ProductSum top = remainder_coefficient(a, quotient, monic, i + degree);
        quotient.coefficients[i] = product_sum_remainder(&top, modulus);
    }
    return dense_trim(quotient);
}

DensePoly dense_remainder_modulo(DensePoly a, DensePoly monic, Value modulus) {
    const DensePoly quotient = dense_quotient_modulo(a, monic, modulus);
    const DensePoly rest = dense_allocate(smaller_size(monic.length - 1, a.length));
    for (size_t k = 0; k < rest.length; k++) {
        const ProductSum sum = remainder_coefficient(a, quotient, monic, k);
        rest.coefficients[k] = product_sum_remainder(&sum, modulus);
    }
    return dense_trim(rest);
}
