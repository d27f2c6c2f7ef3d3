// Conversion among exact numbers, doubles and bigfloats.
#include "builtins/number/tower.h"

#include <math.h>

Precision precision_of(Value z) {
    switch (level_of(z)) {
    case LEVEL_DOUBLE: return DOUBLE_PRECISION;
    case LEVEL_BIGFLOAT: return mpfr_get_prec(view_mpfr(z, DOUBLE_PRECISION));
    case LEVEL_COMPLEX: return precision_of(real_part(z));
    default: return EXACT_PRECISION;
    }
}

Precision common_precision(Value a, Value b) {
    const Precision first = precision_of(a), second = precision_of(b);
    return first < second ? first : second;
}

Precision least_precision(Args numbers) {
    Precision least = EXACT_PRECISION;
    for (size_t i = 0; i < numbers.count; i++) {
        const Precision precision = precision_of(arg(numbers, i));
        least = precision < least ? precision : least;
    }
    return least;
}

double real_to_double(Value real) {
    if (is_fixnum(real))
        return (double)fixnum_value(real);
    switch (level_of(real)) {
    case LEVEL_DOUBLE: return flonum_value(real);
    case LEVEL_BIGFLOAT: return mpfr_get_d(view_mpfr(real, DOUBLE_PRECISION), MPFR_RNDN);
    case LEVEL_RATIO:
        return quotient_to_double(rational_numerator(real), rational_denominator(real));
    default: {
        IntegerView view;
        MPFR_DECL_INIT(rounded, 53);
        mpfr_set_z(rounded, view_integer(real, &view), MPFR_RNDN);
        return mpfr_get_d(rounded, MPFR_RNDN);
    }
    }
}

static Value float_to_exact(Value real) {
    if (is_flonum(real)) {
        const double x = flonum_value(real);
        if (fabs(x) < 0x1p62 && x == (double)(intptr_t)x)
            return fixnum((intptr_t)x);
    }
    if (!real_is_finite(real))
        raise_error("range", LIST(real), "an infinity or a NaN has no exact value");
    mpfr_srcptr x = view_mpfr(real, DOUBLE_PRECISION);
    if (mpfr_zero_p(x))
        return fixnum(0);
    check_integer_bits(fabs((double)mpfr_get_exp(x)));
    mpz_t significand;
    mpz_init(significand);
    mpfr_exp_t exponent = mpfr_get_z_2exp(significand, x);
    const mp_bitcnt_t zeros = mpz_scan1(significand, 0);
    mpz_tdiv_q_2exp(significand, significand, zeros);
    exponent += (mpfr_exp_t)zeros;
    const Value odd = take_mpz(significand);
    return exponent >= 0 ? integer_shift(odd, exponent)
                         : make_ratio(odd, integer_shift(fixnum(1), -exponent));
}

Value to_precision(Value z, Precision precision) {
    if (precision_of(z) == precision)
        return z;
    if (has_type(z, TYPE_COMPLEX)) {
        const Value real = to_precision(real_part(z), precision);
        return make_rectangular(real, to_precision(imaginary_part(z), precision));
    }
    if (precision == DOUBLE_PRECISION)
        return flonum(real_to_double(z));
    return precision == EXACT_PRECISION ? float_to_exact(z) : real_to_bigfloat(z, precision);
}

bool equals_a_double(Value z) {
    switch (level_of(z)) {
    case LEVEL_DOUBLE: return true;
    case LEVEL_INTEGER: return integer_bits(z) <= 53;
    case LEVEL_RATIO: {
        const Value denominator = rational_denominator(z);
        return equals_a_double(rational_numerator(z)) && is_fixnum(denominator) &&
               (fixnum_value(denominator) & (fixnum_value(denominator) - 1)) == 0;
    }
    case LEVEL_COMPLEX: return equals_a_double(real_part(z)) && equals_a_double(imaginary_part(z));
    default: return false;
    }
}

size_t exact_bits(Value z) {
    switch (level_of(z)) {
    case LEVEL_INTEGER: return integer_bits(z);
    case LEVEL_RATIO:
        return integer_bits(rational_numerator(z)) + integer_bits(rational_denominator(z));
    case LEVEL_COMPLEX: return exact_bits(real_part(z)) + exact_bits(imaginary_part(z));
    default: return 0;
    }
}

static Value make_inexact(Args args) {
    const Value z = arg_number(args, 0);
    return is_fixnum(z) ? flonum((double)fixnum_value(z))
                        : to_precision(z, inexact_precision(precision_of(z)));
}

PRIMITIVE(inexact, "(inexact z)", "The nearest double to an exact number; any other is itself.") {
    return make_inexact(args);
}

PRIMITIVE(exact_to_inexact, "(exact->inexact z)", "The same as inexact.") {
    return make_inexact(args);
}

PRIMITIVE(exact, "(exact z)", "The exact number that is equal to z.") {
    return to_precision(arg_number(args, 0), EXACT_PRECISION);
}

PRIMITIVE(inexact_to_exact, "(inexact->exact z)", "The same as exact.") {
    return primitive_exact(args);
}

PRIMITIVE(double, "(double z)", "Any number, with its parts rounded to doubles.") {
    return to_precision(arg_number(args, 0), DOUBLE_PRECISION);
}

PRIMITIVE(is_exact, "(exact? z)", "Whether the number is exact.") {
    return boolean(precision_of(arg_number(args, 0)) == EXACT_PRECISION);
}

PRIMITIVE(is_inexact, "(inexact? z)", "Whether the number is made of doubles or bigfloats.") {
    return boolean(precision_of(arg_number(args, 0)) != EXACT_PRECISION);
}
