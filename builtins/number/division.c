// Division of integers, rounding, and fractions. Inexact arguments are made exact, and the result
// is rounded back to their precision.
#include "builtins/number/tower.h"

#include <math.h>

static Value arg_integer(Args args, size_t index) {
    const Value n = arg(args, index);
    if (is_fixnum(n))
        return n;
    if (UNLIKELY(!is_integer(n)))
        wrong_argument(args, index, "an integer");
    return to_precision(n, EXACT_PRECISION);
}

typedef Value (*Division)(Value n, Value d, Rounding rounding);

static inline Value divide(Args args, Division division, Rounding rounding) {
    if (LIKELY(common_level(arg(args, 0), arg(args, 1)) == LEVEL_INTEGER))
        return division(arg(args, 0), arg(args, 1), rounding);
    const Value n = arg_integer(args, 0), d = arg_integer(args, 1);
    return to_precision(division(n, d, rounding), common_precision(arg(args, 0), arg(args, 1)));
}

static Value divide_with_remainder(Args args, Rounding rounding) {
    const Value n = arg_integer(args, 0), d = arg_integer(args, 1);
    const Precision precision = common_precision(arg(args, 0), arg(args, 1));
    const Value quotient = integer_quotient(n, d, rounding);
    const Value remainder = is_fixnum(d) ? integer_remainder(n, d, rounding)
                                         : integer_subtract(n, integer_multiply(quotient, d));
    return two_values(to_precision(quotient, precision), to_precision(remainder, precision));
}

PRIMITIVE(floor_divide, "(floor/ n d)", "Two values: the quotient rounded down, and the rest.") {
    return divide_with_remainder(args, FLOOR);
}

PRIMITIVE(floor_quotient, "(floor-quotient n d)", "The quotient, rounded down.") {
    return divide(args, integer_quotient, FLOOR);
}

PRIMITIVE(floor_remainder, "(floor-remainder n d)", "The remainder with the sign of d.") {
    return divide(args, integer_remainder, FLOOR);
}

PRIMITIVE(modulo, "(modulo n d)", "The remainder with the sign of d.") {
    return divide(args, integer_remainder, FLOOR);
}

PRIMITIVE(truncate_divide, "(truncate/ n d)",
          "Two values: the quotient rounded toward zero, and the rest.") {
    return divide_with_remainder(args, TRUNCATE);
}

PRIMITIVE(truncate_quotient, "(truncate-quotient n d)", "The quotient, rounded toward zero.") {
    return divide(args, integer_quotient, TRUNCATE);
}

PRIMITIVE(quotient, "(quotient n d)", "The quotient, rounded toward zero.") {
    return divide(args, integer_quotient, TRUNCATE);
}

PRIMITIVE(truncate_remainder, "(truncate-remainder n d)", "The remainder with the sign of n.") {
    return divide(args, integer_remainder, TRUNCATE);
}

PRIMITIVE(remainder, "(remainder n d)", "The remainder with the sign of n.") {
    return divide(args, integer_remainder, TRUNCATE);
}

PRIMITIVE(is_odd, "(odd? n)", "Whether the integer is odd.") {
    return boolean(integer_is_odd(arg_integer(args, 0)));
}

PRIMITIVE(is_even, "(even? n)", "Whether the integer is even.") {
    return boolean(!integer_is_odd(arg_integer(args, 0)));
}

Value integer_lcm(Value a, Value b) {
    if (a == fixnum(0) || b == fixnum(0))
        return fixnum(0);
    return real_abs(integer_multiply(a, integer_quotient(b, integer_gcd(a, b), TRUNCATE)));
}

static Value fold_integers(Value (*operation)(Value a, Value b), Value identity, Args args) {
    Value result = args.count ? arg_integer(args, 0) : identity;
    for (size_t i = 1; i < args.count; i++) {
        poll_interrupt();
        result = operation(result, arg_integer(args, i));
    }
    return to_precision(real_abs(result), least_precision(args));
}

PRIMITIVE(gcd, "(gcd n ...)", "The greatest common divisor, which is not negative.") {
    return fold_integers(integer_gcd, fixnum(0), args);
}

PRIMITIVE(lcm, "(lcm n ...)", "The least common multiple, which is not negative.") {
    return fold_integers(integer_lcm, fixnum(1), args);
}

static Value round_ratio(Value ratio, Rounding rounding) {
    const Value n = rational_numerator(ratio), d = rational_denominator(ratio);
    if (rounding == FLOOR || rounding == TRUNCATE)
        return integer_quotient(n, d, rounding);
    if (rounding == CEILING)
        return integer_add(integer_quotient(n, d, FLOOR), fixnum(1));
    const Value nearest = integer_quotient(integer_add(n, integer_shift(d, -1)), d, FLOOR);
    const bool is_tie = d == fixnum(2);
    return is_tie && integer_is_odd(nearest) ? integer_subtract(nearest, fixnum(1)) : nearest;
}

Value real_round(Value real, Rounding rounding) {
    static double (*const of_double[])(double) = {
        [FLOOR] = floor, [CEILING] = ceil, [TRUNCATE] = trunc, [NEAREST] = rint};
    static const mpfr_rnd_t modes[] = {
        [FLOOR] = MPFR_RNDD, [CEILING] = MPFR_RNDU, [TRUNCATE] = MPFR_RNDZ, [NEAREST] = MPFR_RNDN};
    switch (level_of(real)) {
    case LEVEL_INTEGER: return real;
    case LEVEL_RATIO: return round_ratio(real, rounding);
    case LEVEL_DOUBLE: return flonum(of_double[rounding](flonum_value(real)));
    default: {
        const Precision precision = precision_of(real);
        mpfr_ptr result = new_mpfr(precision);
        mpfr_rint(result, view_mpfr(real, precision), modes[rounding]);
        return finish_mpfr(result, precision);
    }
    }
}

PRIMITIVE(floor, "(floor x)", "The greatest integer that is not above x.") {
    return real_round(arg_real(args, 0), FLOOR);
}

PRIMITIVE(ceiling, "(ceiling x)", "The least integer that is not below x.") {
    return real_round(arg_real(args, 0), CEILING);
}

PRIMITIVE(truncate, "(truncate x)", "The integer nearest to x that is no farther from zero.") {
    return real_round(arg_real(args, 0), TRUNCATE);
}

PRIMITIVE(round, "(round x)", "The nearest integer, the even one of two.") {
    return real_round(arg_real(args, 0), NEAREST);
}

static Value fraction_part(Args args, Value (*part)(Value rational)) {
    const Value q = arg(args, 0);
    if (is_exact_rational(q))
        return part(q);
    if (!is_real(q) || !real_is_finite(q))
        wrong_argument(args, 0, "a rational number");
    return to_precision(part(to_precision(q, EXACT_PRECISION)), precision_of(q));
}

PRIMITIVE(numerator, "(numerator q)", "The numerator in lowest terms.") {
    return fraction_part(args, rational_numerator);
}

PRIMITIVE(denominator, "(denominator q)", "The denominator in lowest terms, which is positive.") {
    return fraction_part(args, rational_denominator);
}

// For 0 < low <= high: the terms that their continued fractions share, then the least integer that
// lies between what is left of them.
static Value simplest_between(Value low, Value high) {
    Value terms = NIL;
    while (real_compare(real_round(low, CEILING), high) == GREATER) {
        poll_interrupt();
        const Value term = real_round(low, FLOOR), low_fraction = number_subtract(low, term);
        terms = cons(term, terms);
        low = number_divide(fixnum(1), number_subtract(high, term));
        high = number_divide(fixnum(1), low_fraction);
    }
    Value simplest = real_round(low, CEILING);
    FOR_EACH (term, terms) {
        poll_interrupt();
        simplest = number_add(car(term), number_divide(fixnum(1), simplest));
    }
    return simplest;
}

PRIMITIVE(rationalize, "(rationalize x tolerance)",
          "The simplest rational that differs from x by no more than the tolerance.") {
    const Value x = arg_real(args, 0), tolerance = real_abs(arg_real(args, 1));
    const Precision precision = common_precision(x, tolerance);
    if (!real_is_finite(x) || real_is_nan(tolerance))
        return to_precision(real_is_finite(tolerance) ? x : flonum(NAN), precision);
    if (real_compare(real_abs(x), tolerance) != GREATER)
        return to_precision(fixnum(0), precision);
    const Value center = to_precision(real_abs(x), EXACT_PRECISION);
    const Value radius = to_precision(tolerance, EXACT_PRECISION);
    const Value simplest =
        simplest_between(number_subtract(center, radius), number_add(center, radius));
    return to_precision(real_sign(x) < 0 ? number_negate(simplest) : simplest, precision);
}
