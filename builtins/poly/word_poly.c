// Dense polynomials modulo a word-size prime.
#include "builtins/poly/dense_integer.h"
#include "builtins/poly/word.h"
#include "vm/work.h"

static WordPoly allocate_unfilled(size_t length) {
    spend_work(length);
    return (WordPoly){length, NEW_RAW_ARRAY(Word, length)};
}

WordPoly word_poly_allocate(size_t length) {
    const WordPoly result = allocate_unfilled(length);
    memset(result.coefficients, 0, length * sizeof(Word));
    return result;
}

// A copy that is padded with zeros to this length.
static WordPoly padded(WordPoly a, size_t length) {
    const WordPoly result = allocate_unfilled(length);
    for (size_t i = 0; i < length; i++)
        result.coefficients[i] = i < a.length ? a.coefficients[i] : 0;
    return result;
}

static WordPoly word_poly_constant(Word residue) {
    return word_poly_trim(padded((WordPoly){1, &residue}, 1));
}

WordPoly word_poly_add(WordPoly a, WordPoly b, const Modulus *m) {
    if (a.length == 0 || b.length == 0)
        return a.length ? a : b;
    const WordPoly sum = padded(a, larger_size(a.length, b.length));
    for (size_t i = 0; i < b.length; i++)
        sum.coefficients[i] = word_add(sum.coefficients[i], b.coefficients[i], m);
    return word_poly_trim(sum);
}

WordPoly word_poly_subtract(WordPoly a, WordPoly b, const Modulus *m) {
    if (b.length == 0)
        return a;
    const WordPoly difference = padded(a, larger_size(a.length, b.length));
    for (size_t i = 0; i < b.length; i++)
        difference.coefficients[i] =
            word_subtract(difference.coefficients[i], b.coefficients[i], m);
    return word_poly_trim(difference);
}

WordPoly word_poly_scale(WordPoly a, Word factor, const Modulus *m) {
    if (factor == 1)
        return a;
    const WordPoly result = allocate_unfilled(factor ? a.length : 0);
    for (size_t i = 0; i < result.length; i++)
        result.coefficients[i] = word_multiply(a.coefficients[i], factor, m);
    return result;
}

WordPoly word_poly_monic(WordPoly a, const Modulus *m) {
    return a.length ? word_poly_scale(a, word_inverse(word_poly_leading(a), m), m) : a;
}

// Adds coefficient k of a*b.
static inline void add_product_coefficient(WordSum *sum, WordPoly a, WordPoly b, size_t k) {
    const size_t end = smaller_size(k + 1, a.length);
    for (size_t i = k < b.length ? 0 : k + 1 - b.length; i < end; i++)
        word_sum_add(sum, a.coefficients[i], b.coefficients[k - i]);
}

WordPoly word_poly_convolve(const WordPoly *a, const WordPoly *b, size_t count, const Modulus *m) {
    size_t length = 0, first = count, end = 0;
    for (size_t i = 0; i < count; i++)
        if (a[i].length && b[count - 1 - i].length) {
            length = larger_size(length, a[i].length + b[count - 1 - i].length - 1);
            first = smaller_size(first, i);
            end = i + 1;
        }
    if (length == 0)
        return (WordPoly){0};
    const WordPoly result = allocate_unfilled(length);
    for (size_t k = 0; k < length; k++) {
        WordSum sum = {0};
        for (size_t i = first; i < end; i++)
            add_product_coefficient(&sum, a[i], b[count - 1 - i], k);
        result.coefficients[k] = word_sum_reduce(sum, m);
    }
    return word_poly_trim(result);
}

// Writes the value at 2^width into zeroed limbs.
static void pack(WordPoly a, size_t width, Word *limbs) {
    for (size_t i = 0; i < a.length; i++)
        write_bits(limbs, i * width, a.coefficients[i]);
}

static WordPoly multiply_kronecker(WordPoly a, WordPoly b, size_t width, const Modulus *m) {
    const size_t a_size = a.length * width / 64 + 1, b_size = b.length * width / 64 + 1;
    Word *a_limbs = word_poly_allocate(2 * (a_size + b_size) + 3).coefficients;
    Word *b_limbs = a_limbs + a_size, *product = b_limbs + b_size;
    pack(a, width, a_limbs);
    pack(b, width, b_limbs);
    mpn_mul(product, a_limbs, (mp_size_t)a_size, b_limbs, (mp_size_t)b_size);
    const WordPoly result = allocate_unfilled(a.length + b.length - 1);
    const size_t top = (width - 1) / 64 * 64;
    for (size_t i = 0; i < result.length; i++) {
        const Word high = read_bits(product, i * width + top) & UINT64_MAX >> (top + 64 - width);
        Word residue = word_reduce_single(high, m);
        for (size_t offset = top; offset > 0; offset -= 64)
            residue = word_reduce_pair(residue, read_bits(product, i * width + offset - 64), m);
        result.coefficients[i] = residue;
    }
    return result;
}

WordPoly word_poly_multiply(WordPoly a, WordPoly b, const Modulus *m) {
    if (a.length < b.length)
        return word_poly_multiply(b, a, m);
    const size_t width = 2 * bit_length(m->prime) + bit_length(b.length);
    if (b.length > 4 + width * width / 128)
        return multiply_kronecker(a, b, width, m);
    return word_poly_convolve(&a, &b, 1, m);
}

WordPoly word_poly_derivative(WordPoly a, const Modulus *m) {
    const WordPoly result = allocate_unfilled(a.length ? a.length - 1 : 0);
    for (size_t i = 1; i < a.length; i++)
        result.coefficients[i - 1] = word_reduce((DoubleWord)a.coefficients[i] * i, m);
    return word_poly_trim(result);
}

Word word_poly_evaluate(WordPoly a, Word point, const Modulus *m) {
    const Multiplier multiplier = make_multiplier(point, m);
    Word value = 0;
    for (size_t i = a.length; i-- > 0;)
        value = word_add(word_multiply_by(value, multiplier, m), a.coefficients[i], m);
    return value;
}

// Coefficient k of a - quotient*b.
static inline Word remainder_coefficient(WordPoly a, WordPoly quotient, WordPoly b, size_t k,
                                         const Modulus *m) {
    WordSum sum = {0};
    add_product_coefficient(&sum, quotient, b, k);
    return word_subtract(a.coefficients[k], word_sum_reduce(sum, m), m);
}

WordPoly word_poly_divide(WordPoly a, WordPoly b, WordPoly *remainder, const Modulus *m) {
    if (a.length < b.length) {
        if (remainder)
            *remainder = a;
        return (WordPoly){0};
    }
    const Word inverse = word_inverse(word_poly_leading(b), m);
    const WordPoly quotient = allocate_unfilled(a.length - b.length + 1);
    const WordPoly tail = {b.length - 1, b.coefficients};
    for (size_t i = quotient.length; i-- > 0;) {
        poll_interrupt();
        const Word top = remainder_coefficient(a, quotient, tail, i + tail.length, m);
        quotient.coefficients[i] = inverse == 1 ? top : word_multiply(top, inverse, m);
    }
    if (remainder) {
        const WordPoly rest = allocate_unfilled(tail.length);
        for (size_t k = 0; k < rest.length; k++)
            rest.coefficients[k] = remainder_coefficient(a, quotient, tail, k, m);
        *remainder = word_poly_trim(rest);
    }
    return quotient;
}

WordPoly word_poly_remainder(WordPoly a, WordPoly b, const Modulus *m) {
    WordPoly remainder;
    word_poly_divide(a, b, &remainder, m);
    return remainder;
}

// The usual step of Euclid's algorithm, where the degree of a is one more than that of b, which is
// positive. The pseudo-remainder is scale*a + (linear*x + constant)*b, and needs no inverse.
typedef struct {
    Word scale, linear, constant;
} EuclidStep;

static EuclidStep euclid_step(WordPoly a, WordPoly b, const Modulus *m) {
    const Word a_top = word_poly_leading(a), b_top = word_poly_leading(b);
    return (EuclidStep){
        .scale = word_multiply(b_top, b_top, m),
        .linear = word_negate(word_multiply(a_top, b_top, m), m),
        .constant = word_subtract(word_multiply(a_top, b.coefficients[b.length - 2], m),
                                  word_multiply(b_top, a.coefficients[a.length - 2], m), m)};
}

// Overwrites the first `length` coefficients of a. Both arrays are at least that long.
static WordPoly apply_step(EuclidStep step, Word *a, const Word *b, size_t length,
                           const Modulus *m) {
    const Modulus local = *m;
    Word previous = 0;
    for (size_t i = 0; i < length; i++) {
        const DoubleWord sum = (DoubleWord)step.scale * a[i] + (DoubleWord)step.linear * previous +
                               (DoubleWord)step.constant * b[i];
        previous = b[i];
        a[i] = local.shift > 33 ? word_reduce_single((Word)sum, &local)
                                : word_reduce_pair((Word)(sum >> 64), (Word)sum, &local);
    }
    return word_poly_trim((WordPoly){length, a});
}

static void swap(WordPoly *a, WordPoly *b) {
    const WordPoly first = *a;
    *a = *b;
    *b = first;
}

// Euclid's algorithm. If `s` is not null, it receives the multiplier of a.
static WordPoly euclid(WordPoly a, WordPoly b, WordPoly *s, const Modulus *m) {
    const size_t room = b.length + 1;
    WordPoly a_factor = {0}, b_factor = {0};
    if (s) {
        a_factor = word_poly_trim(padded(word_poly_constant(1), room));
        b_factor = word_poly_trim(word_poly_allocate(room));
    }
    a = word_poly_trim(padded(a, a.length));
    b = word_poly_trim(padded(b, b.length));
    while (b.length > 0 && a.length != 1) {
        poll_interrupt();
        if (a.length == b.length + 1 && b.length > 1) {
            const EuclidStep step = euclid_step(a, b, m);
            a = apply_step(step, a.coefficients, b.coefficients, b.length - 1, m);
            if (s)
                a_factor = apply_step(step, a_factor.coefficients, b_factor.coefficients,
                                      larger_size(a_factor.length, b_factor.length + 1), m);
        } else if (b.length > 1) {
            const WordPoly quotient = word_poly_divide(a, b, &a, m);
            if (s) {
                const WordPoly product = word_poly_multiply(quotient, b_factor, m);
                a_factor = word_poly_trim(padded(word_poly_subtract(a_factor, product, m), room));
            }
        }
        swap(&a, &b);
        swap(&a_factor, &b_factor);
    }
    if (a.length == 1 && !s)
        return word_poly_constant(1);
    const Word inverse = a.length ? word_inverse(word_poly_leading(a), m) : 0;
    if (s)
        *s = word_poly_scale(a_factor, inverse, m);
    return word_poly_scale(a, inverse, m);
}

WordPoly word_poly_gcd(WordPoly a, WordPoly b, const Modulus *m) {
    return euclid(a, b, NULL, m);
}

bool word_poly_invert(WordPoly a, WordPoly b, WordPoly *inverse, const Modulus *m) {
    return euclid(a, b, inverse, m).length == 1;
}

// res(a, b) = (-1)^(deg a deg b) lc(b)^(deg a - deg r) res(b, r), where r is a mod b.
Word word_poly_resultant(WordPoly a, WordPoly b, const Modulus *m) {
    if (a.length == 0 || b.length == 0)
        return 0;
    a = padded(a, a.length);
    b = padded(b, b.length);
    Word numerator = 1, denominator = 1;
    while (b.length > 1) {
        poll_interrupt();
        const size_t length = a.length;
        if (length == b.length + 1) {
            const EuclidStep step = euclid_step(a, b, m);
            a = apply_step(step, a.coefficients, b.coefficients, b.length - 1, m);
            denominator = word_multiply(denominator, word_power(step.scale, b.length - 1, m), m);
        } else {
            a = word_poly_remainder(a, b, m);
        }
        if (a.length == 0)
            return 0;
        const Word power = word_power(word_poly_leading(b), length - a.length, m);
        numerator = word_multiply(numerator, power, m);
        if (length % 2 == 0 && b.length % 2 == 0)
            numerator = word_negate(numerator, m);
        swap(&a, &b);
    }
    numerator = word_multiply(numerator, word_power(b.coefficients[0], a.length - 1, m), m);
    return word_multiply(numerator, word_inverse(denominator, m), m);
}
