// Floating point at any precision, through MPFR.
#include "builtins/number/tower.h"
#include "vm/work.h"

#include <stddef.h>

// The collector does not move blocks, so `number` points to the limbs that follow it.
typedef struct {
    Header header;
    mpfr_t number;
    mp_limb_t limbs[];
} Bigfloat;

mpfr_ptr new_mpfr(Precision precision) {
    const mpfr_prec_t bits = precision_bits(precision);
    spend_work(bits / 32 + 4);
    Bigfloat *big =
        NEW_RAW_FLEXIBLE(Bigfloat, limbs, mpfr_custom_get_size(bits) / sizeof(mp_limb_t));
    big->header = (Header){.type = TYPE_BIGFLOAT};
    mpfr_custom_init(big->limbs, bits);
    mpfr_custom_init_set(big->number, MPFR_NAN_KIND, 0, bits, big->limbs);
    return big->number;
}

Value finish_mpfr(mpfr_ptr from_new_mpfr, Precision precision) {
    if (precision == DOUBLE_PRECISION)
        return flonum(mpfr_get_d(from_new_mpfr, MPFR_RNDN));
    return (Value)from_new_mpfr - offsetof(Bigfloat, number);
}

static mpfr_ptr round_to_mpfr(Value real, mpfr_prec_t bits) {
    mpfr_ptr x = new_mpfr(bits);
    IntegerView integer;
    RationalView rational;
    switch (level_of(real)) {
    case LEVEL_INTEGER: mpfr_set_z(x, view_integer(real, &integer), MPFR_RNDN); break;
    case LEVEL_RATIO: mpfr_set_q(x, view_rational(real, &rational), MPFR_RNDN); break;
    case LEVEL_DOUBLE: mpfr_set_d(x, flonum_value(real), MPFR_RNDN); break;
    default: mpfr_set(x, AS(Bigfloat, real)->number, MPFR_RNDN);
    }
    return x;
}

Value real_to_bigfloat(Value real, Precision bits) {
    return finish_mpfr(round_to_mpfr(real, bits), bits);
}

mpfr_srcptr view_mpfr(Value real, Precision precision) {
    switch (level_of(real)) {
    case LEVEL_BIGFLOAT: return AS(Bigfloat, real)->number;
    case LEVEL_DOUBLE: return round_to_mpfr(real, 53);
    case LEVEL_INTEGER: return round_to_mpfr(real, (mpfr_prec_t)integer_bits(real) + 1);
    default:
        // How near a ratio can lie to 1 or to a multiple of pi depends on the size of its parts.
        return round_to_mpfr(real, precision_bits(precision) + GUARD_BITS +
                                       (mpfr_prec_t)exact_bits(real));
    }
}

mpc_srcptr view_mpc(Value z, Precision precision, mpc_ptr view) {
    *mpc_realref(view) = *view_mpfr(real_part(z), precision);
    *mpc_imagref(view) = *view_mpfr(imaginary_part(z), precision);
    return view;
}

typedef struct {
    Cleanup cleanup;
    mpc_ptr z;
} HeldComplex;

static void release_complex(Cleanup *cleanup) {
    mpc_clear(((HeldComplex *)cleanup)->z);
}

// No call of GMP is made under the cleanup: an interrupt there frees the limbs by itself.
Value take_mpc(mpc_ptr z, Precision precision) {
    if (precision == DOUBLE_PRECISION) {
        const double x = mpfr_get_d(mpc_realref(z), MPFR_RNDN);
        const double y = mpfr_get_d(mpc_imagref(z), MPFR_RNDN);
        mpc_clear(z);
        return number_from_complex_double(complex_double(x, y));
    }
    HeldComplex held = {{.run = release_complex}, z};
    push_cleanup(&held.cleanup); // The copies may exhaust the budget or the heap.
    mpfr_ptr real = new_mpfr(precision), imaginary = new_mpfr(precision);
    pop_cleanup();
    mpfr_set(real, mpc_realref(z), MPFR_RNDN);
    mpfr_set(imaginary, mpc_imagref(z), MPFR_RNDN);
    mpc_clear(z);
    return make_rectangular(finish_mpfr(real, precision), finish_mpfr(imaginary, precision));
}

void check_reducible(mpfr_srcptr x) {
    if (mpfr_regular_p(x) && mpfr_get_exp(x) > MAX_PRECISION)
        raise_error("limit", NIL, "the argument is too large to reduce by the period");
}

static bool is_extreme(mpfr_srcptr x) {
    return mpfr_regular_p(x) && word_magnitude(mpfr_get_exp(x)) > MAX_PRECISION;
}

void check_moderate(mpc_srcptr z) {
    if (is_extreme(mpc_realref(z)) || is_extreme(mpc_imagref(z)))
        raise_error("limit", NIL, "a part of a complex argument is too large or too small");
}

static int (*const operations[])(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t) = {
    [ADD] = mpfr_add, [SUBTRACT] = mpfr_sub, [MULTIPLY] = mpfr_mul, [DIVIDE] = mpfr_div};

static mpfr_srcptr exact_product(Value a, Value b) {
    mpfr_srcptr x = view_mpfr(a, DOUBLE_PRECISION), y = view_mpfr(b, DOUBLE_PRECISION);
    mpfr_ptr product = new_mpfr(mpfr_get_prec(x) + mpfr_get_prec(y));
    mpfr_mul(product, x, y, MPFR_RNDN);
    return product;
}

// Computes as with fractions, where a float is its own numerator, so that only the last division
// rounds. (mpfr_add_q may need as many bits as lie between the exponents of its operands.)
static void combine_fractions(Operator operation, mpfr_ptr result, Value a, Value b) {
    const Value n = rational_numerator(a), d = rational_denominator(a);
    const Value m = rational_numerator(b), e = rational_denominator(b);
    mpfr_srcptr numerator = exact_product(n, operation == MULTIPLY ? m : e);
    mpfr_srcptr denominator = exact_product(d, operation == DIVIDE ? m : e);
    if (operation == ADD || operation == SUBTRACT) {
        // Made odd if it is inexact, the sum stays on its side of every boundary of the rounding.
        const mpfr_prec_t bits = mpfr_get_prec(result) + mpfr_get_prec(denominator) + 2;
        mpfr_ptr sum = new_mpfr(bits);
        const int excess = operations[operation](sum, numerator, exact_product(m, d), MPFR_RNDZ);
        if (excess != 0 && mpfr_min_prec(sum) < bits)
            (excess < 0 ? mpfr_nextabove : mpfr_nextbelow)(sum);
        numerator = sum;
    }
    mpfr_div(result, numerator, denominator, MPFR_RNDN);
}

Value bigfloat_arithmetic(Operator operation, Value a, Value b) {
    const Precision precision = common_precision(a, b);
    mpfr_ptr result = new_mpfr(precision);
    if (has_type(a, TYPE_RATIO) || has_type(b, TYPE_RATIO))
        combine_fractions(operation, result, a, b);
    else
        operations[operation](result, view_mpfr(a, precision), view_mpfr(b, precision), MPFR_RNDN);
    return finish_mpfr(result, precision);
}

static bool bigfloats_are_equal(Value a, Value b) {
    mpfr_srcptr x = AS(Bigfloat, a)->number, y = AS(Bigfloat, b)->number;
    if (mpfr_get_prec(x) != mpfr_get_prec(y))
        return false;
    if (mpfr_nan_p(x))
        return mpfr_nan_p(y);
    return mpfr_equal_p(x, y) && mpfr_signbit(x) == mpfr_signbit(y);
}

static uint64_t hash_bigfloat(Value value) {
    const Bigfloat *big = AS(Bigfloat, value);
    const mpfr_prec_t bits = mpfr_get_prec(big->number);
    if (!mpfr_regular_p(big->number))
        return hash_mix(TYPE_BIGFLOAT, bits);
    return hash_mix(hash_bytes((const char *)big->limbs, mpfr_custom_get_size(bits)),
                    (uint64_t)mpfr_get_exp(big->number) * 2 + mpfr_signbit(big->number));
}

TYPE_METHODS(TYPE_BIGFLOAT, .name = "bigfloat", .print = print_number, .equal = bigfloats_are_equal,
             .hash = hash_bigfloat)

// floor((bits - 1) * log10(2)), in fixed point: a double would misplace some of the floors.
size_t printed_digits(Precision bits) {
    const uint64_t log10_of_2 = 0x4D104D427DE7FBCC;
    return (size_t)((UnsignedWide)(bits - 1) * log10_of_2 >> 64);
}

static Precision checked_precision(Value argument, double bits) {
    if (bits > MAX_PRECISION)
        raise_error("limit", LIST(argument), "a precision of more than 2^28 bits is too large");
    if (bits < MIN_PRECISION)
        raise_error("range", LIST(argument), "a precision must be at least one digit, or 5 bits");
    return (Precision)bits;
}

Precision arg_precision(Args args, size_t index) {
    return checked_precision(arg(args, index), real_to_double(arg_exact_integer(args, index)));
}

PRIMITIVE(bigfloat, "(bigfloat z bits)", "The number rounded to a float of that many bits.") {
    const Value z = arg_number(args, 0);
    return to_precision(z, arg_precision(args, 1));
}

PRIMITIVE(float_precision, "(float-precision z)",
          "The bits of an inexact number, 53 for a double; #f for an exact one.") {
    const Precision precision = precision_of(arg_number(args, 0));
    return precision == EXACT_PRECISION ? FALSE : fixnum(precision_bits(precision));
}

PRIMITIVE(digits_to_bits, "(digits->bits n)",
          "The least precision at which a bigfloat has n decimal digits.") {
    const Value digits = arg_exact_integer(args, 0);
    Precision bits = checked_precision(digits, real_to_double(digits) * 3.321928094887362 + 2) - 1;
    while (printed_digits(bits) < (size_t)fixnum_value(digits))
        bits++;
    return fixnum(bits);
}

PRIMITIVE(bigfloat_pi, "(bigfloat-pi bits)", "Pi, as a float of that many bits.") {
    const Precision bits = arg_precision(args, 0);
    mpfr_ptr pi = new_mpfr(bits);
    mpfr_const_pi(pi, MPFR_RNDN);
    return finish_mpfr(pi, bits);
}
