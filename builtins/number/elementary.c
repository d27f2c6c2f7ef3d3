// The square root and the transcendental functions, on their principal branches.
//
// The C library computes those of doubles. MPFR and MPC compute the rest, among them those of an
// exact number that is no double, since rounding it first could change every digit of the result.
#include "builtins/number/tower.h"

#include <complex.h>
#include <math.h>

typedef struct {
    double (*of_double)(double x);
    double complex (*of_complex_double)(double complex z);
    int (*of_mpfr)(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding);
    int (*of_mpc)(mpc_ptr result, mpc_srcptr z, mpc_rnd_t rounding);
    bool (*leaves_reals)(Value real); // Null if every real has a real value.
    bool has_real_period;
    // Whether it has two opposite cuts. On those, an argument without a signed zero to choose the
    // side takes the value that is reached counterclockwise (Kahan), as the formulas of R7RS give.
    bool has_opposite_cuts;
} Function;

#define IMPLEMENTATIONS(name)                                                                      \
    .of_double = (name), .of_complex_double = c##name, .of_mpfr = mpfr_##name, .of_mpc = mpc_##name

static bool is_negative(Value x) {
    return real_sign(x) < 0;
}

static bool is_below_one(Value x) {
    return real_compare(x, fixnum(1)) == LESS;
}

static bool is_beyond_one(Value x) {
    return real_compare(x, fixnum(1)) == GREATER || real_compare(x, fixnum(-1)) == LESS;
}

// tanh(x + iy) = (t + i s^2 sin y cos y) / (t^2 + s^2 cos^2 y), where t = tanh x and s = sech x.
// Nothing cancels or overflows here, while mpc_tanh works with a number of bits proportional to x.
static void tanh_of_parts(mpfr_ptr real, mpfr_ptr imaginary, mpfr_srcptr x, mpfr_srcptr y) {
    const Precision bits = mpfr_get_prec(real) + GUARD_BITS;
    mpfr_ptr t = new_mpfr(bits), s = new_mpfr(bits), sine = new_mpfr(bits), cosine = new_mpfr(bits);
    mpfr_ptr denominator = new_mpfr(bits);
    mpfr_tanh(t, x, MPFR_RNDN);
    mpfr_sech(s, x, MPFR_RNDN);
    mpfr_sin_cos(sine, cosine, y, MPFR_RNDN);
    mpfr_mul(sine, sine, s, MPFR_RNDN);
    mpfr_mul(cosine, cosine, s, MPFR_RNDN);
    mpfr_fmma(denominator, t, t, cosine, cosine, MPFR_RNDN);
    mpfr_div(real, t, denominator, MPFR_RNDN);
    mpfr_div(sine, sine, denominator, MPFR_RNDN);
    mpfr_mul(imaginary, sine, cosine, MPFR_RNDN);
}

static int complex_tanh(mpc_ptr result, mpc_srcptr z, mpc_rnd_t rounding) {
    if (!mpfr_number_p(mpc_realref(z)) || !mpfr_number_p(mpc_imagref(z)))
        return mpc_tanh(result, z, rounding);
    tanh_of_parts(mpc_realref(result), mpc_imagref(result), mpc_realref(z), mpc_imagref(z));
    return 0;
}

// The tangent is the hyperbolic one with the parts exchanged in both argument and value.
static int complex_tan(mpc_ptr result, mpc_srcptr z, mpc_rnd_t rounding) {
    if (!mpfr_number_p(mpc_realref(z)) || !mpfr_number_p(mpc_imagref(z)))
        return mpc_tan(result, z, rounding);
    tanh_of_parts(mpc_imagref(result), mpc_realref(result), mpc_imagref(z), mpc_realref(z));
    return 0;
}

static const Function SQRT = {IMPLEMENTATIONS(sqrt), .leaves_reals = is_negative};
static const Function EXP = {IMPLEMENTATIONS(exp)};
static const Function LOG = {IMPLEMENTATIONS(log), .leaves_reals = real_has_minus};
static const Function SIN = {IMPLEMENTATIONS(sin), .has_real_period = true};
static const Function COS = {IMPLEMENTATIONS(cos), .has_real_period = true};
static const Function TAN = {tan, ctan, mpfr_tan, complex_tan, .has_real_period = true};
static const Function ASIN = {IMPLEMENTATIONS(asin), .leaves_reals = is_beyond_one,
                              .has_opposite_cuts = true};
static const Function ACOS = {IMPLEMENTATIONS(acos), .leaves_reals = is_beyond_one,
                              .has_opposite_cuts = true};
static const Function ATAN = {IMPLEMENTATIONS(atan), .has_opposite_cuts = true};
static const Function SINH = {IMPLEMENTATIONS(sinh)};
static const Function COSH = {IMPLEMENTATIONS(cosh)};
static const Function TANH = {tanh, ctanh, mpfr_tanh, .of_mpc = complex_tanh};
static const Function ASINH = {IMPLEMENTATIONS(asinh), .has_opposite_cuts = true};
static const Function ACOSH = {IMPLEMENTATIONS(acosh), .leaves_reals = is_below_one};
static const Function ATANH = {IMPLEMENTATIONS(atanh), .leaves_reals = is_beyond_one,
                               .has_opposite_cuts = true};

static Value evaluate_complex(const Function *function, Value z, Precision precision) {
    Value x = real_part(z), y = imaginary_part(z);
    if (function->has_opposite_cuts && y == fixnum(0) && real_sign(x) > 0)
        y = flonum(-0.0);
    if (function->has_opposite_cuts && x == fixnum(0) && real_sign(y) < 0)
        x = flonum(-0.0);
    if (precision == DOUBLE_PRECISION && equals_a_double(z))
        return number_from_complex_double(
            function->of_complex_double(complex_double(real_to_double(x), real_to_double(y))));
    mpc_t argument, result;
    *mpc_realref(argument) = *view_mpfr(x, precision);
    *mpc_imagref(argument) = *view_mpfr(y, precision);
    check_moderate(argument);
    mpc_init2(result, precision_bits(precision));
    function->of_mpc(result, argument, MPC_RNDNN);
    return take_mpc(result, precision);
}

static Value evaluate_to(const Function *function, Value z, Precision precision) {
    if (!is_real(z) || (function->leaves_reals && function->leaves_reals(z)))
        return evaluate_complex(function, z, precision);
    if (precision == DOUBLE_PRECISION && equals_a_double(z))
        return flonum(function->of_double(real_to_double(z)));
    mpfr_srcptr x = view_mpfr(z, precision);
    if (function->has_real_period)
        check_reducible(x);
    mpfr_ptr result = new_mpfr(precision);
    function->of_mpfr(result, x, MPFR_RNDN);
    return finish_mpfr(result, precision);
}

static inline Value evaluate(const Function *function, Args args) {
    if (is_flonum(arg(args, 0))) {
        // A real outside the domain gives a NaN, or for the logarithm of -0.0 an infinity.
        const double y = function->of_double(flonum_value(arg(args, 0)));
        if (LIKELY(isfinite(y)))
            return flonum(y);
    }
    const Value z = arg_number(args, 0);
    return evaluate_to(function, z, inexact_precision(precision_of(z)));
}

Value number_sin(Value z, Precision precision) {
    return evaluate_to(&SIN, z, precision);
}

Value number_cos(Value z, Precision precision) {
    return evaluate_to(&COS, z, precision);
}

Value number_sqrt(Value z) {
    const Precision precision = precision_of(z);
    const Value root = precision == EXACT_PRECISION ? exact_root(z, fixnum(2)) : FALSE;
    return root != FALSE ? root : evaluate_to(&SQRT, z, inexact_precision(precision));
}

Value real_atan2(Value y, Value x) {
    if (equals_a_double(y) && equals_a_double(x))
        return flonum(atan2(real_to_double(y), real_to_double(x)));
    const Precision precision = inexact_precision(common_precision(y, x));
    mpfr_ptr result = new_mpfr(precision);
    mpfr_atan2(result, view_mpfr(y, precision), view_mpfr(x, precision), MPFR_RNDN);
    return finish_mpfr(result, precision);
}

PRIMITIVE(sqrt, "(sqrt z)", "The principal square root, exact if z is an exact square.") {
    return is_flonum(arg(args, 0)) ? evaluate(&SQRT, args) : number_sqrt(arg_number(args, 0));
}

PRIMITIVE(exp, "(exp z)", "The exponential function.") {
    return evaluate(&EXP, args);
}

PRIMITIVE(log, "(log z [base])", "The principal logarithm, natural unless a base is given.") {
    if (args.count == 1)
        return evaluate(&LOG, args);
    const Value z = arg_number(args, 0), base = arg_number(args, 1);
    if (base == fixnum(1))
        raise_error("division-by-zero", NIL, "there is no logarithm to the base 1");
    // With guard bits, the logarithm of a power of the base comes out as an integer.
    const Precision precision = inexact_precision(common_precision(z, base));
    const Precision working = precision_bits(precision) + GUARD_BITS;
    return to_precision(
        number_divide(evaluate_to(&LOG, z, working), evaluate_to(&LOG, base, working)), precision);
}

PRIMITIVE(sin, "(sin z)", "The sine.") {
    return evaluate(&SIN, args);
}

PRIMITIVE(cos, "(cos z)", "The cosine.") {
    return evaluate(&COS, args);
}

PRIMITIVE(tan, "(tan z)", "The tangent.") {
    return evaluate(&TAN, args);
}

PRIMITIVE(asin, "(asin z)", "The principal inverse sine.") {
    return evaluate(&ASIN, args);
}

PRIMITIVE(acos, "(acos z)", "The principal inverse cosine.") {
    return evaluate(&ACOS, args);
}

PRIMITIVE(atan, "(atan z [x])",
          "The principal inverse tangent; of two reals, the angle of the point x + iz.") {
    if (args.count == 1)
        return evaluate(&ATAN, args);
    const Value y = arg_real(args, 0), x = arg_real(args, 1);
    if (y == fixnum(0) && x == fixnum(0))
        raise_error("range", NIL, "the angle of the origin is undefined");
    return real_atan2(y, x);
}

PRIMITIVE(sinh, "(sinh z)", "The hyperbolic sine.") {
    return evaluate(&SINH, args);
}

PRIMITIVE(cosh, "(cosh z)", "The hyperbolic cosine.") {
    return evaluate(&COSH, args);
}

PRIMITIVE(tanh, "(tanh z)", "The hyperbolic tangent.") {
    return evaluate(&TANH, args);
}

PRIMITIVE(asinh, "(asinh z)", "The principal inverse hyperbolic sine.") {
    return evaluate(&ASINH, args);
}

PRIMITIVE(acosh, "(acosh z)", "The principal inverse hyperbolic cosine.") {
    return evaluate(&ACOSH, args);
}

PRIMITIVE(atanh, "(atanh z)", "The principal inverse hyperbolic tangent.") {
    return evaluate(&ATANH, args);
}
