// Exact integers. Sums and products are computed straight into the block of the result.
#include "builtins/number/tower.h"
#include "vm/work.h"

#include <math.h>

// An integer as sign and magnitude. Zero has one limb.
typedef struct {
    const mp_limb_t *limbs;
    size_t length;
    bool negative;
} Limbs;

static inline Limbs limbs_of(Value integer, mp_limb_t *storage) {
    if (is_fixnum(integer)) {
        *storage = word_magnitude(fixnum_value(integer));
        return (Limbs){storage, 1, fixnum_value(integer) < 0};
    }
    const Bignum *big = AS(Bignum, integer);
    return (Limbs){big->limbs, big->header.length, big->header.flags};
}

static inline bool fits_fixnum(mp_limb_t magnitude, bool negative) {
    return magnitude <= (mp_limb_t)FIXNUM_MAX + negative;
}

static inline Value signed_fixnum(mp_limb_t magnitude, bool negative) {
    return fixnum(negative ? -(intptr_t)magnitude : (intptr_t)magnitude);
}

static inline Bignum *allocate_bignum(size_t length) {
    count_work(length + 2);
    return NEW_RAW_FLEXIBLE(Bignum, limbs, length);
}

static inline Value normalize(Bignum *big, size_t length, bool negative) {
    while (length > 1 && big->limbs[length - 1] == 0)
        length--;
    if (length == 1 && fits_fixnum(big->limbs[0], negative))
        return signed_fixnum(big->limbs[0], negative);
    big->header = (Header){TYPE_BIGNUM, negative, length};
    return (Value)big;
}

bool is_exact_integer(Value value) {
    return is_fixnum(value) || has_type(value, TYPE_BIGNUM);
}

Value arg_exact_integer(Args args, size_t index) {
    if (UNLIKELY(!is_exact_integer(arg(args, index))))
        wrong_argument(args, index, "an exact integer");
    return arg(args, index);
}

mpz_srcptr view_integer(Value integer, IntegerView *view) {
    const Limbs n = limbs_of(integer, &view->limb);
    const int length = integer == fixnum(0) ? 0 : (int)n.length;
    const mpz_t shared = MPZ_ROINIT_N((mp_limb_t *)n.limbs, n.negative ? -length : length);
    view->integer[0] = shared[0];
    return view->integer;
}

Value integer_from_mpz(mpz_srcptr integer) {
    const size_t length = mpz_size(integer);
    const bool negative = mpz_sgn(integer) < 0;
    if (length <= 1 && fits_fixnum(mpz_getlimbn(integer, 0), negative))
        return signed_fixnum(mpz_getlimbn(integer, 0), negative);
    Bignum *big = allocate_bignum(length);
    memcpy(big->limbs, mpz_limbs_read(integer), length * sizeof(mp_limb_t));
    return normalize(big, length, negative);
}

typedef struct {
    Cleanup cleanup;
    mpz_ptr integer;
} HeldInteger;

static void release_integer(Cleanup *cleanup) {
    mpz_clear(((HeldInteger *)cleanup)->integer);
}

Value take_mpz(mpz_ptr integer) {
    HeldInteger held = {{.run = release_integer}, integer};
    push_cleanup(&held.cleanup); // The heap may have no room for the copy.
    const Value value = integer_from_mpz(integer);
    pop_cleanup();
    mpz_clear(integer);
    return value;
}

Value integer_from_wide(Wide integer) {
    if (integer >= FIXNUM_MIN && integer <= FIXNUM_MAX)
        return fixnum((intptr_t)integer);
    const UnsignedWide magnitude = integer < 0 ? -(UnsignedWide)integer : (UnsignedWide)integer;
    Bignum *big = allocate_bignum(2);
    big->limbs[0] = (mp_limb_t)magnitude;
    big->limbs[1] = (mp_limb_t)(magnitude >> 64);
    return normalize(big, 2, integer < 0);
}

Value integer_from_int64(int64_t integer) {
    return integer_from_wide(integer);
}

Value apply_mpz(IntegerFunction function, Value a, Value b) {
    IntegerView first, second;
    mpz_t result;
    mpz_init(result);
    function(result, view_integer(a, &first), view_integer(b, &second));
    return take_mpz(result);
}

static inline int compare_magnitudes(Limbs a, Limbs b) {
    if (a.length != b.length)
        return a.length < b.length ? -1 : 1;
    return mpn_cmp(a.limbs, b.limbs, a.length);
}

static Value add_signed(Value a, Value b, bool subtract) {
    mp_limb_t storage[2];
    Limbs first = limbs_of(a, &storage[0]), second = limbs_of(b, &storage[1]);
    second.negative ^= subtract;
    const bool swap = compare_magnitudes(first, second) < 0;
    const Limbs large = swap ? second : first, small = swap ? first : second;
    Bignum *sum = allocate_bignum(large.length + 1);
    sum->limbs[large.length] =
        large.negative == small.negative
            ? mpn_add(sum->limbs, large.limbs, large.length, small.limbs, small.length)
            : mpn_sub(sum->limbs, large.limbs, large.length, small.limbs, small.length);
    return normalize(sum, large.length + 1, large.negative);
}

Value integer_add(Value a, Value b) {
    if (is_fixnum(a & b))
        return integer_from_int64(fixnum_value(a) + fixnum_value(b));
    return a == fixnum(0) ? b : b == fixnum(0) ? a : add_signed(a, b, false);
}

Value integer_subtract(Value a, Value b) {
    if (is_fixnum(a & b))
        return integer_from_int64(fixnum_value(a) - fixnum_value(b));
    return b == fixnum(0) ? a : add_signed(a, b, true);
}

Value integer_multiply(Value a, Value b) {
    if (is_fixnum(a & b))
        return integer_from_wide((Wide)fixnum_value(a) * fixnum_value(b));
    if (a == fixnum(0) || b == fixnum(1))
        return a;
    if (b == fixnum(0) || a == fixnum(1))
        return b;
    mp_limb_t storage[2];
    const Limbs first = limbs_of(a, &storage[0]), second = limbs_of(b, &storage[1]);
    const bool swap = first.length < second.length;
    const Limbs large = swap ? second : first, small = swap ? first : second;
    const size_t length = large.length + small.length;
    check_integer_bits((double)(length - 1) * GMP_NUMB_BITS);
    Bignum *product = allocate_bignum(length);
    if (small.length == 1)
        product->limbs[large.length] =
            mpn_mul_1(product->limbs, large.limbs, large.length, small.limbs[0]);
    else if (a == b)
        mpn_sqr(product->limbs, large.limbs, large.length);
    else
        mpn_mul(product->limbs, large.limbs, large.length, small.limbs, small.length);
    return normalize(product, length, large.negative != small.negative);
}

void raise_division_by_zero(void) {
    raise_error("division-by-zero", NIL, "division by zero");
}

// Whether the floor of a quotient is below its truncation, which left this remainder.
static inline bool floor_differs(Rounding rounding, intptr_t remainder, intptr_t divisor) {
    return rounding == FLOOR && remainder != 0 && (remainder < 0) != (divisor < 0);
}

Value integer_quotient(Value n, Value d, Rounding rounding) {
    if (!is_fixnum(d))
        return apply_mpz(rounding == FLOOR ? mpz_fdiv_q : mpz_tdiv_q, n, d);
    const intptr_t divisor = fixnum_value(d);
    if (divisor == 0)
        raise_division_by_zero();
    if (is_fixnum(n))
        return integer_from_int64(fixnum_value(n) / divisor -
                                  floor_differs(rounding, fixnum_value(n) % divisor, divisor));
    const Bignum *big = AS(Bignum, n);
    const size_t length = big->header.length;
    const bool negative = big->header.flags != (divisor < 0);
    Bignum *quotient = allocate_bignum(length);
    const bool inexact =
        mpn_divrem_1(quotient->limbs, 0, big->limbs, length, word_magnitude(divisor));
    if (inexact && negative && rounding == FLOOR)
        mpn_add_1(quotient->limbs, quotient->limbs, length, 1);
    return normalize(quotient, length, negative);
}

Value integer_remainder(Value n, Value d, Rounding rounding) {
    if (!is_fixnum(d))
        return apply_mpz(rounding == FLOOR ? mpz_fdiv_r : mpz_tdiv_r, n, d);
    const intptr_t divisor = fixnum_value(d);
    if (divisor == 0)
        raise_division_by_zero();
    intptr_t remainder;
    if (is_fixnum(n)) {
        remainder = fixnum_value(n) % divisor;
    } else {
        const Bignum *big = AS(Bignum, n);
        remainder = (intptr_t)mpn_mod_1(big->limbs, big->header.length, word_magnitude(divisor));
        remainder = big->header.flags ? -remainder : remainder;
    }
    return fixnum(floor_differs(rounding, remainder, divisor) ? remainder + divisor : remainder);
}

// Stein's binary algorithm, after one division that evens out the sizes.
uint64_t word_gcd(uint64_t a, uint64_t b) {
    uint64_t small = a < b ? a : b, large = a < b ? b : a;
    if (small <= 1)
        return small ? 1 : large;
    large %= small;
    if (large == 0)
        return small;
    const int twos = __builtin_ctzll(small | large);
    small >>= __builtin_ctzll(small);
    large >>= __builtin_ctzll(large);
    while (small != large) {
        const int zeros = __builtin_ctzll(large - small);
        const uint64_t difference = large > small ? large - small : small - large;
        small = large < small ? large : small;
        large = difference >> zeros;
    }
    return small << twos;
}

Value integer_gcd(Value a, Value b) {
    if (is_fixnum(a & b))
        return integer_from_wide(
            word_gcd(word_magnitude(fixnum_value(a)), word_magnitude(fixnum_value(b))));
    if (is_fixnum(a))
        return integer_gcd(b, a);
    if (!is_fixnum(b))
        return apply_mpz(mpz_gcd, a, b);
    return b == fixnum(0) ? real_abs(a) : integer_gcd(b, integer_remainder(a, b, TRUNCATE));
}

Value integer_shift(Value integer, intptr_t places) {
    if (integer == fixnum(0))
        return integer;
    if (is_fixnum(integer) && places <= 0)
        return fixnum(fixnum_value(integer) >> (places < -63 ? 63 : -places));
    if (is_fixnum(integer) && places < 64)
        return integer_from_wide(fixnum_value(integer) * ((Wide)1 << places));
    check_integer_bits((double)integer_bits(integer) + (double)places);
    IntegerView view;
    mpz_t result;
    mpz_init(result);
    (places < 0 ? mpz_fdiv_q_2exp : mpz_mul_2exp)(result, view_integer(integer, &view),
                                                  word_magnitude(places));
    return take_mpz(result);
}

Order integer_compare(Value a, Value b) {
    mp_limb_t storage[2];
    const Limbs first = limbs_of(a, &storage[0]), second = limbs_of(b, &storage[1]);
    if (first.negative != second.negative)
        return first.negative ? LESS : GREATER;
    const int sign = compare_magnitudes(first, second);
    return order_from_sign(first.negative ? -sign : sign);
}

bool integer_is_odd(Value integer) {
    return is_fixnum(integer) ? fixnum_value(integer) & 1 : AS(Bignum, integer)->limbs[0] & 1;
}

size_t integer_bits(Value integer) {
    mp_limb_t storage;
    const Limbs n = limbs_of(integer, &storage);
    const mp_limb_t top = n.limbs[n.length - 1];
    return top ? n.length * GMP_NUMB_BITS - __builtin_clzll(top) : 0;
}

double integer_log2(Value integer) {
    IntegerView view;
    long exponent;
    const double fraction = mpz_get_d_2exp(&exponent, view_integer(integer, &view));
    return (double)exponent + log2(fabs(fraction));
}

static bool bignums_are_equal(Value a, Value b) {
    return integer_compare(a, b) == EQUAL;
}

static uint64_t hash_bignum(Value value) {
    const Bignum *big = AS(Bignum, value);
    uint64_t hash = big->header.flags;
    for (size_t i = 0; i < big->header.length; i++)
        hash = hash_mix(hash, big->limbs[i]);
    return hash;
}

TYPE_METHODS(TYPE_BIGNUM, .name = "integer", .print = print_number, .equal = bignums_are_equal,
             .hash = hash_bignum)
