// Powers, and the roots that are exact.
#include "builtins/number/tower.h"

#include <math.h>

static Value integer_power(Value base, uintptr_t exponent) {
    if (is_fixnum(base) && exponent < 128 && integer_bits(base) * exponent < 128) {
        Wide power = 1;
        for (int bit = 6; bit >= 0; bit--)
            power = power * power * (exponent >> bit & 1 ? fixnum_value(base) : 1);
        return integer_from_wide(power);
    }
    check_integer_bits(integer_log2(base) * (double)exponent);
    IntegerView view;
    mpz_t power;
    mpz_init(power);
    mpz_pow_ui(power, view_integer(base, &view), exponent);
    return take_mpz(power);
}

static Value power_by_squaring(Value base, uintptr_t positive_exponent) {
    Value power = base;
    for (int bit = 62 - __builtin_clzll(positive_exponent); bit >= 0; bit--) {
        poll_interrupt();
        power = number_multiply(power, power);
        if (positive_exponent >> bit & 1)
            power = number_multiply(power, base);
    }
    return power;
}

// The least positive integer whose product with an exact number has integer parts.
static Value common_denominator(Value z) {
    return integer_lcm(rational_denominator(real_part(z)), rational_denominator(imaginary_part(z)));
}

// Whether an exact number is 1, -1, i or -i.
static bool is_unit(Value z) {
    return exact_bits(z) == 1;
}

// The base is exact and not zero.
static Value exact_power(Value base, Value exponent) {
    if (is_unit(base))
        exponent = integer_remainder(exponent, fixnum(4), FLOOR);
    if (exponent == fixnum(0))
        return fixnum(1);
    if (real_sign(exponent) < 0)
        return exact_power(number_divide(fixnum(1), base), number_negate(exponent));
    if (!is_fixnum(exponent))
        check_integer_bits(INFINITY);
    const uintptr_t n = fixnum_value(exponent);
    if (is_real(base))
        return make_ratio(integer_power(rational_numerator(base), n),
                          integer_power(rational_denominator(base), n));
    const Value denominator = common_denominator(base);
    const Value numerator = number_multiply(base, denominator);
    check_integer_bits((integer_log2(complex_norm(numerator)) / 2 + integer_log2(denominator)) *
                       (double)n);
    return number_divide(power_by_squaring(numerator, n), integer_power(denominator, n));
}

static Value natural_root(Value n, Value degree) {
    if (n == fixnum(0) || n == fixnum(1))
        return n;
    if (real_compare(degree, fixnum((intptr_t)integer_bits(n))) != LESS)
        return FALSE;
    if (degree == fixnum(2) && equals_a_double(n)) {
        const intptr_t root = (intptr_t)sqrt((double)fixnum_value(n));
        return root * root == fixnum_value(n) ? fixnum(root) : FALSE;
    }
    IntegerView view;
    mpz_srcptr radicand = view_integer(n, &view);
    if (!integer_is_odd(degree) && !mpz_perfect_square_p(radicand))
        return FALSE;
    mpz_t root;
    mpz_init(root);
    const bool is_exact = mpz_root(root, radicand, fixnum_value(degree));
    const Value value = take_mpz(root);
    return is_exact ? value : FALSE;
}

static Value rational_root(Value not_negative, Value degree) {
    const Value numerator = natural_root(rational_numerator(not_negative), degree);
    if (numerator == FALSE)
        return FALSE;
    const Value denominator = natural_root(rational_denominator(not_negative), degree);
    return denominator == FALSE ? FALSE : make_ratio(numerator, denominator);
}

static Value nearest_multiple(Value real, Value denominator) {
    const Value numerator = real_round(number_multiply(real, denominator), NEAREST);
    return number_divide(to_precision(numerator, EXACT_PRECISION), denominator);
}

static Value inexact_power(Value base, Value exponent, Precision precision);

// If d*z has integer parts, d times a root of z is an algebraic integer, so it has integer parts if
// it has rational ones. Rounding an approximation thus gives the only candidate.
static Value complex_root(Value z, Value degree) {
    const Value norm = rational_root(complex_norm(z), degree);
    if (norm == FALSE)
        return FALSE;
    const Value denominator = common_denominator(z);
    const Precision bits = (Precision)(exact_bits(norm) + exact_bits(denominator)) + GUARD_BITS;
    const Value near = inexact_power(z, make_ratio(fixnum(1), degree), bits);
    const Value root = make_rectangular(nearest_multiple(real_part(near), denominator),
                                        nearest_multiple(imaginary_part(near), denominator));
    return is_eqv(complex_norm(root), norm) && is_eqv(exact_power(root, degree), z) ? root : FALSE;
}

Value exact_root(Value z, Value degree) {
    if (is_real(z) && real_sign(z) >= 0)
        return rational_root(z, degree);
    if (!is_real(z) || degree != fixnum(2))
        return complex_root(z, degree);
    const Value root = rational_root(number_negate(z), degree);
    return root == FALSE ? FALSE : make_rectangular(fixnum(0), root);
}

static Value real_power(Value base, Value exponent, Precision precision) {
    if (precision == DOUBLE_PRECISION && equals_a_double(base) && equals_a_double(exponent))
        return flonum(pow(real_to_double(base), real_to_double(exponent)));
    mpfr_ptr result = new_mpfr(precision);
    mpfr_pow(result, view_mpfr(base, precision), view_mpfr(exponent, precision), MPFR_RNDN);
    return finish_mpfr(result, precision);
}

// Products keep a part that is zero, as in (1+i)^4, where the logarithm would leave noise.
static Value complex_integer_power(Value base, intptr_t exponent, Precision precision) {
    if (exponent == 0)
        return to_precision(fixnum(1), precision);
    if (precision == DOUBLE_PRECISION && exponent > 0 && exponent <= 16) {
        const Value power = power_by_squaring(to_precision(base, precision), exponent);
        if (number_is_finite(power))
            return power;
    }
    const Value extended = to_precision(base, precision_bits(precision) + 2 * GUARD_BITS);
    const Value power = power_by_squaring(extended, word_magnitude(exponent));
    return to_precision(exponent < 0 ? number_divide(fixnum(1), power) : power, precision);
}

static Value inexact_power(Value base, Value exponent, Precision precision) {
    if (is_real(base) && is_real(exponent) &&
        (real_sign(base) >= 0 || is_integer(exponent) || !real_is_finite(exponent)))
        return real_power(base, exponent, precision);
    if (is_fixnum(exponent))
        return complex_integer_power(base, fixnum_value(exponent), precision);
    mpc_t z, w, result;
    check_moderate(view_mpc(base, precision, z));
    check_moderate(view_mpc(exponent, precision, w));
    mpc_init2(result, precision_bits(precision));
    mpc_pow(result, z, w, MPC_RNDNN);
    return take_mpc(result, precision);
}

static Value power_of_zero(Value exponent) {
    const Precision precision = precision_of(exponent);
    if (number_is_zero(exponent))
        return to_precision(fixnum(1), precision);
    if (real_is_nan(real_part(exponent)))
        return exponent;
    if (real_sign(real_part(exponent)) <= 0)
        raise_division_by_zero();
    return to_precision(fixnum(0), precision);
}

Value number_power(Value base, Value exponent) {
    if (common_level(base, exponent) == LEVEL_NO_NUMBER)
        return foreign_arithmetic(POWER, base, exponent);
    if (base == fixnum(0))
        return power_of_zero(exponent);
    const Precision precision = common_precision(base, exponent);
    if (precision == EXACT_PRECISION) {
        if (base == fixnum(1))
            return base;
        if (is_exact_integer(exponent))
            return exact_power(base, exponent);
        const Value root =
            is_real(exponent) ? exact_root(base, rational_denominator(exponent)) : FALSE;
        if (root != FALSE)
            return exact_power(root, rational_numerator(exponent));
    }
    return inexact_power(base, exponent, inexact_precision(precision));
}

PRIMITIVE(expt, "(expt base exponent)",
          "The principal value of the power, exact if the arguments and that value are.") {
    return number_power(arg(args, 0), arg(args, 1));
}
