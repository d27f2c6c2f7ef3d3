// Exact integers as coefficients: fast on fixnums, and without temporaries on bignums.
#include "builtins/poly/dense_integer.h"

SCRATCH_INTEGER(total)
SCRATCH_INTEGER(first)
SCRATCH_INTEGER(second)

Value integer_try_divide(Value a, Value nonzero) {
    if (nonzero == fixnum(1))
        return a;
    if (is_fixnum(a & nonzero)) {
        const intptr_t n = fixnum_value(a), d = fixnum_value(nonzero);
        return n % d ? FALSE : integer_from_int64(n / d);
    }
    IntegerView a_view, divisor_view;
    mpz_tdiv_qr(first, second, view_integer(a, &a_view), view_integer(nonzero, &divisor_view));
    return mpz_sgn(second) ? FALSE : integer_from_mpz(first);
}

static Value balance_small(intptr_t rest, intptr_t modulus) {
    rest += rest < 0 ? modulus : 0;
    return fixnum(rest > modulus / 2 ? rest - modulus : rest);
}

static Value balance_large(mpz_srcptr n, Value modulus) {
    if (is_fixnum(modulus))
        return balance_small((intptr_t)mpz_fdiv_ui(n, fixnum_value(modulus)),
                             fixnum_value(modulus));
    IntegerView view;
    const mpz_srcptr divisor = view_integer(modulus, &view);
    mpz_fdiv_r(first, n, divisor);
    mpz_sub(second, first, divisor);
    return integer_from_mpz(mpz_cmpabs(first, second) > 0 ? second : first);
}

Value integer_balanced_remainder(Value a, Value positive) {
    if (is_fixnum(a & positive))
        return balance_small(fixnum_value(a) % fixnum_value(positive), fixnum_value(positive));
    if (integer_bits(a) + 1 < integer_bits(positive))
        return a;
    IntegerView view;
    return balance_large(view_integer(a, &view), positive);
}

void product_sum_add_large(ProductSum *sum, Value a, Value b, bool subtract) {
    if (a == fixnum(0) || b == fixnum(0))
        return;
    if (!sum->has_large)
        mpz_set_ui(total, 0);
    sum->has_large = true;
    IntegerView a_view, b_view;
    (subtract ? mpz_submul : mpz_addmul)(total, view_integer(a, &a_view), view_integer(b, &b_view));
}

static mpz_srcptr product_sum_total(const ProductSum *sum) {
    if (!sum->has_large)
        mpz_set_ui(total, 0);
    if (sum->small) {
        const unsigned __int128 bits = sum->small, magnitude = sum->small < 0 ? -bits : bits;
        const mp_limb_t limbs[] = {(mp_limb_t)magnitude, (mp_limb_t)(magnitude >> 64)};
        mpz_t small;
        mpz_add(total, total, mpz_roinit_n(small, limbs, sum->small < 0 ? -2 : 2));
    }
    return total;
}

Value product_sum_value(const ProductSum *sum) {
    if (!sum->has_large && sum->small >= FIXNUM_MIN && sum->small <= FIXNUM_MAX)
        return fixnum((intptr_t)sum->small);
    return integer_from_mpz(product_sum_total(sum));
}

Value product_sum_remainder(const ProductSum *sum, Value modulus) {
    if (sum->has_large || !is_fixnum(modulus))
        return balance_large(product_sum_total(sum), modulus);
    const intptr_t divisor = fixnum_value(modulus), low = (intptr_t)sum->small;
    return balance_small(low == sum->small ? low % divisor : (intptr_t)(sum->small % divisor),
                         divisor);
}
