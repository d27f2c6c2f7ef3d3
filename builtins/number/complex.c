// Complex numbers: their parts, and the four operations.
#include "builtins/number/tower.h"

#include <complex.h>
#include <math.h>

Value real_part(Value z) {
    return has_type(z, TYPE_COMPLEX) ? AS(Complex, z)->real : z;
}

Value imaginary_part(Value z) {
    return has_type(z, TYPE_COMPLEX) ? AS(Complex, z)->imaginary : fixnum(0);
}

static Value allocate_complex(Value real, Value imaginary) {
    Complex *z = (Complex *)take_block((sizeof(Complex) + GRANULE - 1) / GRANULE);
    *z = (Complex){{.type = TYPE_COMPLEX}, real, imaginary};
    return (Value)z;
}

Value make_rectangular(Value real, Value imaginary) {
    if (imaginary == fixnum(0))
        return real;
    const Precision precision = common_precision(real, imaginary);
    return allocate_complex(to_precision(real, precision), to_precision(imaginary, precision));
}

// Unlike x + y*I, this keeps infinities and the signs of zeros.
double complex complex_double(double real, double imaginary) {
    double complex z = real;
    __imag__ z = imaginary;
    return z;
}

Value number_from_complex_double(double complex z) {
    return allocate_complex(flonum(creal(z)), flonum(cimag(z)));
}

Value complex_norm(Value z) {
    const Value x = real_part(z), y = imaginary_part(z);
    return number_add(number_multiply(x, x), number_multiply(y, y));
}

static Value multiply_exact(Value a, Value b) {
    const Value x = real_part(a), y = imaginary_part(a), u = real_part(b), v = imaginary_part(b);
    return make_rectangular(number_subtract(number_multiply(x, u), number_multiply(y, v)),
                            number_add(number_multiply(x, v), number_multiply(y, u)));
}

static Value divide_exact(Value a, Value b) {
    const Value conjugate = make_rectangular(real_part(b), number_negate(imaginary_part(b)));
    return number_divide(multiply_exact(a, conjugate), complex_norm(b));
}

// Each sum of products is rounded once, so both parts are good to the last bit or so. For a correct
// rounding, mpc_div may need as many bits as lie between the exponents of the parts.
static void divide_finite(mpc_ptr quotient, mpc_srcptr a, mpc_srcptr b) {
    mpfr_srcptr x = mpc_realref(a), y = mpc_imagref(a), u = mpc_realref(b), v = mpc_imagref(b);
    mpfr_t norm, sum;
    mpfr_inits2(mpc_get_prec(quotient) + GUARD_BITS, norm, sum, (mpfr_ptr)NULL);
    mpfr_fmma(norm, u, u, v, v, MPFR_RNDN);
    mpfr_fmma(sum, x, u, y, v, MPFR_RNDN);
    mpfr_div(mpc_realref(quotient), sum, norm, MPFR_RNDN);
    mpfr_fmms(sum, y, u, x, v, MPFR_RNDN);
    mpfr_div(mpc_imagref(quotient), sum, norm, MPFR_RNDN);
    mpfr_clears(norm, sum, (mpfr_ptr)NULL);
}

static Value multiply_or_divide(Operator operation, Value a, Value b) {
    const Precision precision = common_precision(a, b);
    if (precision == EXACT_PRECISION)
        return operation == MULTIPLY ? multiply_exact(a, b) : divide_exact(a, b);
    mpc_t first, second, result;
    view_mpc(a, precision, first);
    view_mpc(b, precision, second);
    mpc_init2(result, precision_bits(precision));
    if (operation == MULTIPLY)
        mpc_mul(result, first, second, MPC_RNDNN);
    else if (number_is_finite(a) && number_is_finite(b) && !number_is_zero(b))
        divide_finite(result, first, second);
    else
        mpc_div(result, first, second, MPC_RNDNN);
    return take_mpc(result, precision);
}

static inline bool round_to_complex_double(Value z, double complex *rounded) {
    double x, y;
    if (!round_to_double(real_part(z), &x) || !round_to_double(imaginary_part(z), &y))
        return false;
    *rounded = complex_double(x, y);
    return true;
}

// A real operand has no imaginary part, rather than a zero one, which would turn an infinity into
// a NaN and change the sign of a zero.
Value complex_arithmetic(Operator operation, Value a, Value b) {
    const Value x = real_part(a), y = imaginary_part(a), u = real_part(b), v = imaginary_part(b);
    double complex z, w;
    if ((is_flonum(x) || is_flonum(u)) && !is_real(b) && (operation == DIVIDE || !is_real(a)) &&
        round_to_complex_double(a, &z) && round_to_complex_double(b, &w))
        return number_from_complex_double(OPERATE(operation, z, w));
    switch (operation) {
    case ADD:
        return make_rectangular(number_add(x, u), is_real(a)   ? v
                                                  : is_real(b) ? y
                                                               : number_add(y, v));
    case SUBTRACT:
        return make_rectangular(number_subtract(x, u), is_real(a)   ? number_negate(v)
                                                       : is_real(b) ? y
                                                                    : number_subtract(y, v));
    case MULTIPLY:
        if (is_real(a))
            return make_rectangular(number_multiply(a, u), number_multiply(a, v));
        if (is_real(b))
            return make_rectangular(number_multiply(x, b), number_multiply(y, b));
        break;
    default:
        if (is_real(b))
            return make_rectangular(number_divide(x, b), number_divide(y, b));
    }
    return multiply_or_divide(operation, a, b);
}

Value make_polar(Value magnitude, Value angle) {
    if (angle == fixnum(0) || magnitude == fixnum(0))
        return magnitude;
    const Precision precision = inexact_precision(common_precision(magnitude, angle));
    const Value x = number_multiply(magnitude, number_cos(angle, precision));
    return make_rectangular(x, number_multiply(magnitude, number_sin(angle, precision)));
}

static bool complexes_are_equal(Value a, Value b) {
    return is_eqv(real_part(a), real_part(b)) && is_eqv(imaginary_part(a), imaginary_part(b));
}

static uint64_t hash_complex(Value z) {
    return hash_mix(hash_mix(TYPE_COMPLEX, hash_equal(real_part(z))),
                    hash_equal(imaginary_part(z)));
}

TYPE_METHODS(TYPE_COMPLEX, .name = "complex", .print = print_number, .equal = complexes_are_equal,
             .hash = hash_complex)

PRIMITIVE(make_rectangular, "(make-rectangular x y)", "The number x + iy.") {
    const Value x = arg_real(args, 0);
    return make_rectangular(x, arg_real(args, 1));
}

PRIMITIVE(make_polar, "(make-polar magnitude angle)", "The number magnitude * e^(i angle).") {
    const Value magnitude = arg_real(args, 0);
    return make_polar(magnitude, arg_real(args, 1));
}

PRIMITIVE(real_part, "(real-part z)", "The real part.") {
    return real_part(arg_number(args, 0));
}

PRIMITIVE(imag_part, "(imag-part z)", "The imaginary part, which is an exact 0 for a real.") {
    return imaginary_part(arg_number(args, 0));
}

PRIMITIVE(magnitude, "(magnitude z)", "The distance from zero.") {
    const Value z = arg_number(args, 0), x = real_part(z), y = imaginary_part(z);
    if (is_real(z))
        return real_abs(z);
    const Precision precision = precision_of(z);
    if (precision == EXACT_PRECISION)
        return number_sqrt(complex_norm(z));
    if (precision == DOUBLE_PRECISION)
        return flonum(hypot(flonum_value(x), flonum_value(y)));
    mpfr_ptr result = new_mpfr(precision);
    mpfr_hypot(result, view_mpfr(x, precision), view_mpfr(y, precision), MPFR_RNDN);
    return finish_mpfr(result, precision);
}

PRIMITIVE(angle, "(angle z)", "The angle from the positive real axis, from -pi to pi.") {
    const Value z = arg_number(args, 0);
    if (is_exact_rational(z) && real_sign(z) >= 0)
        return fixnum(0);
    return real_atan2(imaginary_part(z), real_part(z));
}
