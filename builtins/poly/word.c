// Residues modulo word-size primes, the supply of primes, and Chinese remaindering.
#include "builtins/poly/word.h"

#include "builtins/poly/dense_integer.h"

Modulus make_modulus(Word prime) {
    const unsigned shift = __builtin_clzll(prime);
    return (Modulus){.prime = prime,
                     .short_reciprocal = UINT64_MAX / prime,
                     .reciprocal = (Word)(~(DoubleWord)0 / (prime << shift)),
                     .shift = shift};
}

static bool is_strong_probable_prime(Word base, const Modulus *m) {
    const Word minus_one = m->prime - 1;
    const int twos = __builtin_ctzll(minus_one);
    Word power = word_power(base, minus_one >> twos, m);
    if (power == 1)
        return true;
    for (int i = 1; i < twos && power != minus_one; i++)
        power = word_multiply(power, power, m);
    return power == minus_one;
}

// No composite below 2^64 passes Miller and Rabin's test to the first twelve prime bases.
static bool is_word_prime(Word n) {
    static const uint8_t bases[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
    for (size_t i = 0; i < COUNT_OF(bases); i++)
        if (n % bases[i] == 0)
            return n == bases[i];
    if (n < 41 * 41)
        return n > 1;
    const Modulus m = make_modulus(n);
    for (size_t i = 0; i < COUNT_OF(bases); i++)
        if (!is_strong_probable_prime(bases[i], &m))
            return false;
    return true;
}

Word next_prime(Word n) {
    do
        n++;
    while (!is_word_prime(n));
    return n;
}

Modulus word_modulus(size_t index) {
    static Modulus *known;
    static size_t count, capacity;
    if (index >= capacity) {
        Modulus *larger = NEW_RAW_ARRAY(Modulus, 2 * index + 16);
        for (size_t i = 0; i < count; i++)
            larger[i] = known[i];
        known = larger;
        capacity = 2 * index + 16;
    }
    for (; count <= index; count++) {
        Word candidate = count ? known[count - 1].prime - 2 : ((Word)1 << WORD_PRIME_BITS) - 1;
        while (!is_word_prime(candidate))
            candidate -= 2;
        known[count] = make_modulus(candidate);
    }
    return known[index];
}

Multiplier make_multiplier(Word residue, const Modulus *m) {
    return (Multiplier){residue, (Word)(((DoubleWord)residue << 64) / m->prime)};
}

Word word_power(Word base, Word exponent, const Modulus *m) {
    Word result = exponent & 1 ? base : 1;
    while (exponent >>= 1) {
        base = word_multiply(base, base, m);
        if (exponent & 1)
            result = word_multiply(result, base, m);
    }
    return result;
}

Word word_inverse(Word nonzero, const Modulus *m) {
    Word a = m->prime, b = nonzero;
    int64_t a_factor = 0, b_factor = 1;
    while (b > 1) {
        const Word quotient = a / b, rest = a % b;
        const int64_t rest_factor = a_factor - (int64_t)quotient * b_factor;
        a = b;
        b = rest;
        a_factor = b_factor;
        b_factor = rest_factor;
    }
    return (Word)b_factor + (b_factor < 0 ? m->prime : 0);
}

Word word_dot(const Word *a, const Word *b, size_t count, const Modulus *m) {
    WordSum sum = {0};
    for (size_t i = 0; i < count; i++)
        word_sum_add(&sum, a[i], b[i]);
    return word_sum_reduce(sum, m);
}

void word_add_multiple(Word *target, const Word *source, size_t count, Word factor,
                       const Modulus *m) {
    const Modulus local = *m; // The stores cannot alias a copy.
    const Multiplier multiplier = make_multiplier(factor, m);
    for (size_t i = 0; i < count; i++)
        target[i] = word_add(target[i], word_multiply_by(source[i], multiplier, &local), &local);
}

Word word_from_integer(Value integer, const Modulus *m) {
    if (is_fixnum(integer)) {
        const intptr_t n = fixnum_value(integer);
        const Word residue = word_reduce_single(n < 0 ? -n : n, m);
        return n < 0 ? word_negate(residue, m) : residue;
    }
    IntegerView view;
    const mpz_srcptr big = view_integer(integer, &view);
    if (mpz_size(big) > 8)
        return mpz_fdiv_ui(big, m->prime);
    Word residue = 0;
    for (size_t i = mpz_size(big); i-- > 0;)
        residue = word_reduce_pair(residue, mpz_getlimbn(big, (mp_size_t)i), m);
    return mpz_sgn(big) < 0 ? word_negate(residue, m) : residue;
}

Value integer_from_word(Word residue, const Modulus *m) {
    return fixnum((intptr_t)(residue > m->prime / 2 ? residue - m->prime : residue));
}

CrtStep crt_step(Value product, const Modulus *m) {
    return (CrtStep){.modulus = *m,
                     .old_product = product,
                     .new_product = number_multiply(product, fixnum((intptr_t)m->prime)),
                     .inverse = word_inverse(word_from_integer(product, m), m)};
}

// With odd moduli, balanced digits give the balanced residue.
Value crt_combine(Value known, Word residue, const CrtStep *step) {
    const Modulus *m = &step->modulus;
    const Word error = word_subtract(residue, word_from_integer(known, m), m);
    const Value digit = integer_from_word(word_multiply(error, step->inverse, m), m);
    return error ? integer_add_product(known, digit, step->old_product) : known;
}
