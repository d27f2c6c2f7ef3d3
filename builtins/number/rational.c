// Exact rationals. Those with fixnum parts are computed in machine words, the rest by GMP.
#include "builtins/number/tower.h"

bool is_exact_rational(Value value) {
    return level_of(value) <= LEVEL_RATIO;
}

Value rational_numerator(Value rational) {
    return has_type(rational, TYPE_RATIO) ? AS(Ratio, rational)->numerator : rational;
}

Value rational_denominator(Value rational) {
    return has_type(rational, TYPE_RATIO) ? AS(Ratio, rational)->denominator : fixnum(1);
}

Value make_ratio(Value numerator, Value denominator) {
    if (denominator == fixnum(1))
        return numerator;
    Ratio *ratio = (Ratio *)take_block((sizeof(Ratio) + GRANULE - 1) / GRANULE);
    *ratio = (Ratio){{.type = TYPE_RATIO}, numerator, denominator};
    return (Value)ratio;
}

mpq_srcptr view_rational(Value rational, RationalView *view) {
    *mpq_numref(view->rational) = *view_integer(rational_numerator(rational), &view->numerator);
    *mpq_denref(view->rational) = *view_integer(rational_denominator(rational), &view->denominator);
    return view->rational;
}

typedef struct {
    int64_t numerator, denominator;
} SmallRatio;

static inline bool as_small(Value rational, SmallRatio *small) {
    const Value numerator = rational_numerator(rational);
    const Value denominator = rational_denominator(rational);
    *small = (SmallRatio){fixnum_value(numerator), fixnum_value(denominator)};
    return is_fixnum(numerator & denominator);
}

static inline int64_t small_gcd(int64_t a, int64_t b) {
    return (int64_t)word_gcd(word_magnitude(a), word_magnitude(b));
}

static inline Value ratio_from_wide(Wide numerator, Wide denominator) {
    return make_ratio(integer_from_wide(numerator), integer_from_wide(denominator));
}

// Henrici's method (Knuth, section 4.5.1): only a factor that the denominators share can cancel.
static Value add_small(SmallRatio a, SmallRatio b) {
    const int64_t shared = small_gcd(a.denominator, b.denominator);
    if (shared == 1)
        return ratio_from_wide((Wide)a.numerator * b.denominator +
                                   (Wide)b.numerator * a.denominator,
                               (Wide)a.denominator * b.denominator);
    const int64_t a_rest = a.denominator / shared, b_rest = b.denominator / shared;
    const Wide sum = (Wide)a.numerator * b_rest + (Wide)b.numerator * a_rest;
    const int64_t cancelled = small_gcd((int64_t)(sum % shared), shared);
    return ratio_from_wide(sum / cancelled, (Wide)a_rest * (b.denominator / cancelled));
}

static Value multiply_small(SmallRatio a, SmallRatio b) {
    const int64_t first = small_gcd(a.numerator, b.denominator);
    const int64_t second = small_gcd(b.numerator, a.denominator);
    return ratio_from_wide((Wide)(a.numerator / first) * (b.numerator / second),
                           (Wide)(a.denominator / second) * (b.denominator / first));
}

static Value small_arithmetic(Operator operation, SmallRatio a, SmallRatio b) {
    switch (operation) {
    case ADD: return add_small(a, b);
    case SUBTRACT: return add_small(a, (SmallRatio){-b.numerator, b.denominator});
    case MULTIPLY: return multiply_small(a, b);
    default:
        return multiply_small(a, b.numerator < 0 ? (SmallRatio){-b.denominator, -b.numerator}
                                                 : (SmallRatio){b.denominator, b.numerator});
    }
}

typedef struct {
    Cleanup cleanup;
    mpq_ptr rational;
} HeldRational;

static void release_rational(Cleanup *cleanup) {
    mpq_clear(((HeldRational *)cleanup)->rational);
}

static Value take_mpq(mpq_ptr canonical) {
    HeldRational held = {{.run = release_rational}, canonical};
    push_cleanup(&held.cleanup); // The heap may have no room for the copy.
    const Value numerator = integer_from_mpz(mpq_numref(canonical));
    const Value denominator = integer_from_mpz(mpq_denref(canonical));
    pop_cleanup();
    mpq_clear(canonical);
    return make_ratio(numerator, denominator);
}

Value rational_arithmetic(Operator operation, Value a, Value b) {
    SmallRatio small_a, small_b;
    if (as_small(a, &small_a) && as_small(b, &small_b))
        return small_arithmetic(operation, small_a, small_b);
    static void (*const functions[])(mpq_ptr, mpq_srcptr, mpq_srcptr) = {
        [ADD] = mpq_add, [SUBTRACT] = mpq_sub, [MULTIPLY] = mpq_mul, [DIVIDE] = mpq_div};
    check_integer_bits((double)(exact_bits(a) + exact_bits(b)));
    RationalView first, second;
    mpq_t result;
    mpq_init(result);
    functions[operation](result, view_rational(a, &first), view_rational(b, &second));
    return take_mpq(result);
}

Order rational_compare(Value a, Value b) {
    SmallRatio x, y;
    if (as_small(a, &x) && as_small(b, &y))
        return ORDER_OF((Wide)x.numerator * y.denominator, (Wide)y.numerator * x.denominator);
    RationalView first, second;
    return order_from_sign(mpq_cmp(view_rational(a, &first), view_rational(b, &second)));
}

double quotient_to_double(Value numerator, Value positive_denominator) {
    const intptr_t numerator_bits = (intptr_t)integer_bits(numerator);
    const intptr_t denominator_bits = (intptr_t)integer_bits(positive_denominator);
    if (numerator_bits <= 53 && denominator_bits <= 53)
        return (double)fixnum_value(numerator) / (double)fixnum_value(positive_denominator);

    // A quotient of 60 or 61 bits, made odd if it is inexact, rounds as the true one does.
    const intptr_t scale = 60 + denominator_bits - numerator_bits;
    IntegerView first, second;
    mpz_t quotient, remainder;
    mpz_inits(quotient, remainder, NULL);
    mpz_mul_2exp(quotient, view_integer(numerator, &first), scale > 0 ? scale : 0);
    mpz_mul_2exp(remainder, view_integer(positive_denominator, &second), scale < 0 ? -scale : 0);
    mpz_fdiv_qr(quotient, remainder, quotient, remainder);
    MPFR_DECL_INIT(odd, 64);
    mpfr_set_si_2exp(odd, mpz_get_si(quotient) | (mpz_sgn(remainder) != 0), -scale, MPFR_RNDN);
    mpz_clears(quotient, remainder, NULL);
    return mpfr_get_d(odd, MPFR_RNDN);
}

static bool ratios_are_equal(Value a, Value b) {
    return is_eqv(rational_numerator(a), rational_numerator(b)) &&
           is_eqv(rational_denominator(a), rational_denominator(b));
}

static uint64_t hash_ratio(Value ratio) {
    return hash_mix(hash_mix(TYPE_RATIO, hash_equal(rational_numerator(ratio))),
                    hash_equal(rational_denominator(ratio)));
}

TYPE_METHODS(TYPE_RATIO, .name = "ratio", .print = print_number, .equal = ratios_are_equal,
             .hash = hash_ratio)
