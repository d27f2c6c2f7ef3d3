// Predicates and order. A comparison never rounds, so it is transitive across exactness.
#include "builtins/number/tower.h"

#include <math.h>

bool is_number(Value value) {
    return level_of(value) != LEVEL_NO_NUMBER;
}

Value arg_number(Args args, size_t index) {
    if (UNLIKELY(!is_number(arg(args, index))))
        wrong_argument(args, index, "a number");
    return arg(args, index);
}

Value arg_real(Args args, size_t index) {
    if (UNLIKELY(!is_real(arg(args, index))))
        wrong_argument(args, index, "a real number");
    return arg(args, index);
}

static mpfr_srcptr exact_view(Value no_ratio) {
    return view_mpfr(no_ratio, DOUBLE_PRECISION);
}

bool real_is_finite(Value real) {
    if (is_flonum(real))
        return isfinite(flonum_value(real));
    return !has_type(real, TYPE_BIGFLOAT) || mpfr_number_p(exact_view(real));
}

bool real_is_nan(Value real) {
    if (is_flonum(real))
        return isnan(flonum_value(real));
    return has_type(real, TYPE_BIGFLOAT) && mpfr_nan_p(exact_view(real));
}

static bool real_is_infinite(Value real) {
    return !real_is_finite(real) && !real_is_nan(real);
}

bool number_is_finite(Value z) {
    return real_is_finite(real_part(z)) && real_is_finite(imaginary_part(z));
}

bool is_integer(Value value) {
    switch (level_of(value)) {
    case LEVEL_INTEGER: return true;
    case LEVEL_DOUBLE:
        return isfinite(flonum_value(value)) && flonum_value(value) == floor(flonum_value(value));
    case LEVEL_BIGFLOAT: return mpfr_integer_p(exact_view(value));
    default: return false;
    }
}

// A NaN gives 0.
int real_sign(Value real) {
    if (is_fixnum(real))
        return (fixnum_value(real) > 0) - (fixnum_value(real) < 0);
    switch (level_of(real)) {
    case LEVEL_INTEGER: return AS(Bignum, real)->header.flags ? -1 : 1;
    case LEVEL_RATIO: return real_sign(rational_numerator(real));
    case LEVEL_DOUBLE: return (flonum_value(real) > 0) - (flonum_value(real) < 0);
    default: return (mpfr_sgn)(exact_view(real));
    }
}

bool real_has_minus(Value real) {
    if (is_exact_rational(real))
        return real_sign(real) < 0;
    if (real_is_nan(real))
        return false;
    return is_flonum(real) ? signbit(flonum_value(real)) : mpfr_signbit(exact_view(real));
}

Value real_abs(Value real) {
    return real_has_minus(real) ? number_negate(real) : real;
}

static Order compare_inexact(Value a, Value b) {
    if (real_is_nan(a) || real_is_nan(b))
        return UNORDERED;
    if (equals_a_double(a) && equals_a_double(b)) {
        const double x = real_to_double(a), y = real_to_double(b);
        return ORDER_OF(x, y);
    }
    RationalView view;
    if (is_exact_rational(b))
        return order_from_sign(mpfr_cmp_q(exact_view(a), view_rational(b, &view)));
    if (is_exact_rational(a))
        return order_from_sign(-mpfr_cmp_q(exact_view(b), view_rational(a, &view)));
    return order_from_sign(mpfr_cmp(exact_view(a), exact_view(b)));
}

Order real_compare(Value a, Value b) {
    if (is_fixnum(a & b))
        return ORDER_OF(fixnum_value(a), fixnum_value(b));
    switch (common_level(a, b)) {
    case LEVEL_INTEGER: return integer_compare(a, b);
    case LEVEL_RATIO: return rational_compare(a, b);
    default: return compare_inexact(a, b);
    }
}

static bool numbers_are_equal(Value a, Value b) {
    switch (common_level(a, b)) {
    case LEVEL_INTEGER:
    case LEVEL_RATIO: return is_eqv(a, b);
    case LEVEL_COMPLEX:
        return numbers_are_equal(real_part(a), real_part(b)) &&
               numbers_are_equal(imaginary_part(a), imaginary_part(b));
    default: return compare_inexact(a, b) == EQUAL;
    }
}

bool number_is_zero(Value z) {
    return is_exact_rational(z) ? z == fixnum(0) : numbers_are_equal(z, fixnum(0));
}

static Value arg_operand(Args args, size_t index) {
    return is_foreign_operand(arg(args, index)) ? arg(args, index) : arg_number(args, index);
}

PRIMITIVE(equal, "(= z1 z2 z ...)", "Whether the numbers are all equal.") {
    bool holds = true;
    Value previous = arg_operand(args, 0);
    for (size_t i = 1; i < args.count; i++) {
        const Value next = arg_operand(args, i);
        holds = holds && (common_level(previous, next) == LEVEL_NO_NUMBER
                              ? is_equal(previous, next)
                              : numbers_are_equal(previous, next));
        previous = next;
    }
    return boolean(holds);
}

static inline Value is_ordered(Args args, unsigned accepted) {
    bool holds = true;
    Value previous = arg_real(args, 0);
    for (size_t i = 1; i < args.count; i++) {
        const Value next = arg_real(args, i);
        holds = holds && (real_compare(previous, next) & accepted);
        previous = next;
    }
    return boolean(holds);
}

PRIMITIVE(less, "(< x1 x2 x ...)", "Whether the reals increase.") {
    return is_ordered(args, LESS);
}

PRIMITIVE(greater, "(> x1 x2 x ...)", "Whether the reals decrease.") {
    return is_ordered(args, GREATER);
}

PRIMITIVE(less_or_equal, "(<= x1 x2 x ...)", "Whether the reals never decrease.") {
    return is_ordered(args, LESS | EQUAL);
}

PRIMITIVE(greater_or_equal, "(>= x1 x2 x ...)", "Whether the reals never increase.") {
    return is_ordered(args, GREATER | EQUAL);
}

static Value extreme(Args args, Order wanted) {
    Value best = arg_real(args, 0);
    for (size_t i = 1; i < args.count; i++) {
        const Value next = arg_real(args, i);
        if (real_compare(next, best) == wanted || real_is_nan(next))
            best = next;
    }
    return to_precision(best, least_precision(args));
}

PRIMITIVE(max, "(max x1 x ...)", "The greatest of the reals, inexact if any of them is.") {
    return extreme(args, GREATER);
}

PRIMITIVE(min, "(min x1 x ...)", "The least of the reals, inexact if any of them is.") {
    return extreme(args, LESS);
}

PRIMITIVE(abs, "(abs x)", "The absolute value of a real.") {
    return real_abs(arg_real(args, 0));
}

PRIMITIVE(is_zero, "(zero? z)", "Whether the number is zero.") {
    const Value z = arg_operand(args, 0);
    return boolean(is_number(z) && number_is_zero(z));
}

PRIMITIVE(is_positive, "(positive? x)", "Whether the real is above zero.") {
    return boolean(real_sign(arg_real(args, 0)) > 0);
}

PRIMITIVE(is_negative, "(negative? x)", "Whether the real is below zero.") {
    return boolean(real_sign(arg_real(args, 0)) < 0);
}

PRIMITIVE(is_number, "(number? object)", "Whether it is a number.") {
    return boolean(is_number(arg(args, 0)));
}

PRIMITIVE(is_complex, "(complex? object)", "Whether it is a complex number, as every number is.") {
    return boolean(is_number(arg(args, 0)));
}

PRIMITIVE(is_real, "(real? object)", "Whether it is a number whose imaginary part is exactly 0.") {
    return boolean(is_real(arg(args, 0)));
}

PRIMITIVE(is_rational, "(rational? object)", "Whether it is a finite real.") {
    return boolean(is_real(arg(args, 0)) && real_is_finite(arg(args, 0)));
}

PRIMITIVE(is_integer, "(integer? object)", "Whether it is an integer, exact or not.") {
    return boolean(is_integer(arg(args, 0)));
}

PRIMITIVE(is_exact_integer, "(exact-integer? object)", "Whether it is an exact integer.") {
    return boolean(is_exact_integer(arg(args, 0)));
}

PRIMITIVE(is_finite, "(finite? z)", "Whether no part of the number is an infinity or a NaN.") {
    return boolean(number_is_finite(arg_number(args, 0)));
}

PRIMITIVE(is_infinite, "(infinite? z)", "Whether a part of the number is an infinity.") {
    const Value z = arg_number(args, 0);
    return boolean(real_is_infinite(real_part(z)) || real_is_infinite(imaginary_part(z)));
}

PRIMITIVE(is_nan, "(nan? z)", "Whether a part of the number is a NaN.") {
    const Value z = arg_number(args, 0);
    return boolean(real_is_nan(real_part(z)) || real_is_nan(imaginary_part(z)));
}
