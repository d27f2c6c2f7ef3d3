// Arithmetic modulo a prime that fits a machine word, on residues and on dense polynomials.
#pragma once

#include "builtins/number/number.h"

typedef uint64_t Word;
typedef unsigned __int128 DoubleWord;

// A residue lies in [0, prime), and the prime is below 2^62, so that a residue fits a fixnum.
enum { WORD_PRIME_BITS = 62 };
typedef struct {
    Word prime;
    Word short_reciprocal; // 2^64 / prime.
    Word reciprocal;       // Of prime << shift, whose top bit is set.
    unsigned shift;
} Modulus;

Modulus make_modulus(Word prime);
Word next_prime(Word n);            // The least prime above n.
Modulus word_modulus(size_t index); // The primes below 2^62, from the largest down; remembered.

// SplitMix64. The caller keeps the state and starts it at any constant, so that results repeat.
static inline Word random_word(Word *state) {
    Word z = *state += 0x9E3779B97F4A7C15U;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
    z = (z ^ z >> 27) * 0x94D049BB133111EBU;
    return z ^ z >> 31;
}

static inline Word random_below(Word *state, Word limit) {
    return (Word)((DoubleWord)random_word(state) * limit >> 64);
}

static inline Word word_add(Word a, Word b, const Modulus *m) {
    const Word sum = a + b;
    return sum >= m->prime ? sum - m->prime : sum;
}

static inline Word word_subtract(Word a, Word b, const Modulus *m) {
    return a - b + (a < b ? m->prime : 0);
}

static inline Word word_negate(Word a, const Modulus *m) {
    return a ? m->prime - a : 0;
}

// The remainder of (n >> shift), for n < prime * 2^(64 + shift), by Moller and Granlund's method.
static inline Word word_reduce_shifted(DoubleWord n, const Modulus *m) {
    const Word divisor = m->prime << m->shift;
    const DoubleWord quotient = (DoubleWord)m->reciprocal * (Word)(n >> 64) + n;
    Word rest = (Word)n - ((Word)(quotient >> 64) + 1) * divisor;
    rest += rest > (Word)quotient ? divisor : 0;
    if (UNLIKELY(rest >= divisor))
        rest -= divisor;
    return rest >> m->shift;
}

// The remainder of high * 2^64 + low, where high is a residue.
static inline Word word_reduce_pair(Word high, Word low, const Modulus *m) {
    high = high << m->shift | low >> (64 - m->shift);
    return word_reduce_shifted((DoubleWord)high << 64 | low << m->shift, m);
}

static inline Word word_reduce_single(Word n, const Modulus *m) {
    const Word rest = n - (Word)((DoubleWord)n * m->short_reciprocal >> 64) * m->prime;
    return rest >= m->prime ? rest - m->prime : rest;
}

// The remainder of any n.
static inline Word word_reduce(DoubleWord n, const Modulus *m) {
    const Word high = (Word)(n >> 64);
    return high ? word_reduce_pair(word_reduce_single(high, m), (Word)n, m)
                : word_reduce_single((Word)n, m);
}

static inline Word word_multiply(Word a, Word b, const Modulus *m) {
    return word_reduce_shifted((DoubleWord)(a << m->shift) * b, m);
}

// A sum of any number of products, reduced once at the end.
typedef struct {
    DoubleWord low;
    Word high;
} WordSum;

static inline void word_sum_add(WordSum *sum, Word a, Word b) {
    sum->high += __builtin_add_overflow(sum->low, (DoubleWord)a * b, &sum->low);
}

static inline Word word_sum_reduce(WordSum sum, const Modulus *m) {
    if (!sum.high)
        return word_reduce(sum.low, m);
    const Word high = word_reduce_pair(sum.high, (Word)(sum.low >> 64), m);
    return word_reduce_pair(high, (Word)sum.low, m);
}

// Shoup's method, about twice as fast when one residue multiplies many words.
typedef struct {
    Word residue, scaled; // The second is residue * 2^64 / prime.
} Multiplier;
Multiplier make_multiplier(Word residue, const Modulus *m);

static inline Word word_multiply_by(Word a, Multiplier b, const Modulus *m) {
    const Word rest = a * b.residue - (Word)((DoubleWord)a * b.scaled >> 64) * m->prime;
    return rest >= m->prime ? rest - m->prime : rest;
}

Word word_power(Word base, Word exponent, const Modulus *m);
Word word_inverse(Word nonzero, const Modulus *m);
Word word_dot(const Word *a, const Word *b, size_t count, const Modulus *m);
// target[i] += factor * source[i].
void word_add_multiple(Word *target, const Word *source, size_t count, Word factor,
                       const Modulus *m);

Word word_from_integer(Value integer, const Modulus *m);
Value integer_from_word(Word residue, const Modulus *m); // The one of least absolute value.

// Chinese remaindering by Garner's method: `crt_step` prepares to add a prime to those whose
// product is given (1 at first), and `crt_combine` turns the integer of least absolute value for
// the old product into that for the new. It returns `known` itself if that already fits.
typedef struct {
    Modulus modulus;
    Value old_product, new_product;
    Word inverse; // Of the old product.
} CrtStep;
CrtStep crt_step(Value product, const Modulus *m);
Value crt_combine(Value known, Word residue, const CrtStep *step);

// Polynomials. Coefficient i is that of x^i, the last is not zero, and zero has length 0. No
// function changes its operands, and a result may share their coefficients.
typedef struct {
    size_t length;
    Word *coefficients;
} WordPoly;

WordPoly word_poly_allocate(size_t length); // All zeros: the caller fills it, then trims.

static inline WordPoly word_poly_trim(WordPoly a) {
    while (a.length > 0 && a.coefficients[a.length - 1] == 0)
        a.length--;
    return a;
}

static inline WordPoly word_poly_truncate(WordPoly a, size_t length) {
    return word_poly_trim((WordPoly){a.length < length ? a.length : length, a.coefficients});
}

static inline Word word_poly_leading(WordPoly nonzero) {
    return nonzero.coefficients[nonzero.length - 1];
}

WordPoly word_poly_add(WordPoly a, WordPoly b, const Modulus *m);
WordPoly word_poly_subtract(WordPoly a, WordPoly b, const Modulus *m);
WordPoly word_poly_scale(WordPoly a, Word factor, const Modulus *m);
WordPoly word_poly_monic(WordPoly a, const Modulus *m); // Zero stays zero.
WordPoly word_poly_multiply(WordPoly a, WordPoly b, const Modulus *m);
// The sum of a[i] * b[count - 1 - i]: a coefficient in a product of two series of polynomials.
WordPoly word_poly_convolve(const WordPoly *a, const WordPoly *b, size_t count, const Modulus *m);
WordPoly word_poly_derivative(WordPoly a, const Modulus *m);
Word word_poly_evaluate(WordPoly a, Word point, const Modulus *m);

// The divisor is not zero. The quotient is returned; `remainder` may be null.
WordPoly word_poly_divide(WordPoly a, WordPoly b, WordPoly *remainder, const Modulus *m);
WordPoly word_poly_remainder(WordPoly a, WordPoly b, const Modulus *m);

WordPoly word_poly_gcd(WordPoly a, WordPoly b, const Modulus *m); // Monic, or zero.
// Whether a has an inverse modulo b; if so, that of least degree is stored.
bool word_poly_invert(WordPoly a, WordPoly b, WordPoly *inverse, const Modulus *m);
Word word_poly_resultant(WordPoly a, WordPoly b, const Modulus *m); // Zero if either is.
