// Integer roots, factorials, inverses and primes: GMP's own functions, with their limits checked.
#include "builtins/number/tower.h"

#include <math.h>

static Value arg_at_least(Args args, size_t index, intptr_t least) {
    const Value n = arg_exact_integer(args, index);
    if (real_compare(n, fixnum(least)) == LESS)
        raise_error("range", LIST(n), "argument %zu must be at least %d", index + 1, (int)least);
    return n;
}

PRIMITIVE(exact_integer_sqrt, "(exact-integer-sqrt n)",
          "Two values: the square root rounded down, and what n has over its square.") {
    const Value n = arg_at_least(args, 0, 0);
    IntegerView view;
    mpz_t root;
    mpz_init(root);
    mpz_sqrt(root, view_integer(n, &view));
    const Value result = take_mpz(root);
    return two_values(result, integer_subtract(n, integer_multiply(result, result)));
}

// The Baillie-PSW test, which has no known exception and none below 2^64, and one more round of
// Miller and Rabin's.
static bool is_prime(Value n) {
    IntegerView view;
    return real_sign(n) > 0 && mpz_probab_prime_p(view_integer(n, &view), 25);
}

// The first prime among start, start + step, and so on.
static Value find_prime(Value start, Value step) {
    for (; !is_prime(start); start = integer_add(start, step))
        poll_interrupt();
    return start;
}

PRIMITIVE(is_prime, "(prime? n)",
          "Whether the integer is prime, by the Baillie-PSW test: a proof below 2^64, and with no "
          "known exception above.") {
    return boolean(is_prime(arg_exact_integer(args, 0)));
}

PRIMITIVE(modular_inverse, "(modular-inverse n modulus)",
          "The inverse of n modulo a positive modulus, or #f if they share a factor.") {
    const Value n = arg_exact_integer(args, 0), modulus = arg_at_least(args, 1, 1);
    IntegerView views[2];
    mpz_t inverse;
    mpz_init(inverse);
    const bool exists =
        mpz_invert(inverse, view_integer(n, &views[0]), view_integer(modulus, &views[1]));
    const Value value = take_mpz(inverse);
    return exists ? value : FALSE;
}

// The exponent is not negative, and the modulus is positive.
static Value modular_power(Value base, Value exponent, Value modulus) {
    IntegerView views[3];
    mpz_t power;
    mpz_init(power);
    mpz_powm(power, view_integer(base, &views[0]), view_integer(exponent, &views[1]),
             view_integer(modulus, &views[2]));
    return take_mpz(power);
}

// Euler's criterion modulo a prime p = 1 (mod degree) rules out most degrees far faster than a root
// would.
static bool may_be_power(Value n, Value degree) {
    const Value p = find_prime(integer_add(degree, fixnum(1)), degree);
    const Value residue = integer_remainder(n, p, FLOOR);
    const Value cofactor = fixnum(fixnum_value(p) / fixnum_value(degree));
    return residue == fixnum(0) || modular_power(residue, cofactor, p) == fixnum(1);
}

static bool is_proper_power(Value natural) {
    IntegerView view;
    return integer_bits(natural) > 1 && mpz_perfect_power_p(view_integer(natural, &view));
}

// GMP tells only whether there is such a power, so its degree is sought one prime at a time.
PRIMITIVE(perfect_power, "(perfect-power n)",
          "Two values: an integer b and the greatest k with b^k = n. For 0, 1 and -1, k is 1.") {
    const Value n = arg_exact_integer(args, 0);
    const bool negative = real_sign(n) < 0;
    Value base = real_abs(n), degree = fixnum(negative ? 3 : 2);
    intptr_t exponent = 1;
    bool has_root = is_proper_power(base);
    while (has_root && (size_t)fixnum_value(degree) < integer_bits(base)) {
        poll_interrupt();
        const Value root = may_be_power(base, degree) ? exact_root(base, degree) : FALSE;
        if (root == FALSE) {
            degree = find_prime(integer_add(degree, fixnum(1)), fixnum(1));
        } else {
            base = root;
            exponent *= fixnum_value(degree);
            has_root = is_proper_power(base);
        }
    }
    return two_values(negative ? number_negate(base) : base, fixnum(exponent));
}

PRIMITIVE(factorial, "(factorial n)", "The product of the integers from 1 to n.") {
    const Value n = arg_at_least(args, 0, 0);
    check_integer_bits(lgamma(real_to_double(n) + 1) / M_LN2);
    mpz_t product;
    mpz_init(product);
    mpz_fac_ui(product, fixnum_value(n));
    return take_mpz(product);
}

static Value binomial(Value n, Value k) {
    if (real_sign(k) < 0)
        return fixnum(0);
    if (real_sign(n) < 0) {
        const Value reflected = binomial(integer_subtract(integer_subtract(k, n), fixnum(1)), k);
        return integer_is_odd(k) ? number_negate(reflected) : reflected;
    }
    const Value rest = integer_subtract(n, k);
    if (real_compare(rest, k) == LESS)
        return binomial(n, rest);
    if (k == fixnum(0))
        return fixnum(1);
    // The result is below (e*n/k)^k.
    check_integer_bits(real_to_double(k) * (M_LOG2E + integer_log2(n) - integer_log2(k)));
    IntegerView view;
    mpz_t result;
    mpz_init(result);
    if (is_fixnum(n))
        mpz_bin_uiui(result, fixnum_value(n), fixnum_value(k));
    else
        mpz_bin_ui(result, view_integer(n, &view), fixnum_value(k));
    return take_mpz(result);
}

PRIMITIVE(binomial, "(binomial n k)",
          "The coefficient of x^k in (1 + x)^n, for any integers; so 0 if k is negative.") {
    const Value n = arg_exact_integer(args, 0);
    return binomial(n, arg_exact_integer(args, 1));
}
