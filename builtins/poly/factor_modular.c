// Factoring modulo a small odd prime, by the method of Cantor and Zassenhaus.
#include "builtins/poly/factor_dense.h"

// The ring of polynomials modulo a monic one of degree n.
typedef struct {
    const Modulus *m;
    WordPoly divisor;
    WordPoly reciprocal; // The quotient of x^(2n) by the divisor, if n is large enough to need it.
} Quotient;

static WordPoly monomial(size_t degree) {
    const WordPoly result = word_poly_allocate(degree + 1);
    result.coefficients[degree] = 1;
    return result;
}

static Quotient make_quotient(WordPoly divisor, const Modulus *m) {
    Quotient ring = {.m = m, .divisor = divisor};
    if (divisor.length > 40)
        ring.reciprocal = word_poly_divide(monomial(2 * divisor.length - 2), divisor, NULL, m);
    return ring;
}

static WordPoly shift_down(WordPoly a, size_t count) {
    const WordPoly result = word_poly_allocate(a.length - count);
    memcpy(result.coefficients, a.coefficients + count, result.length * sizeof(Word));
    return result;
}

// Barrett's reduction, which is exact for polynomials.
static WordPoly ring_multiply(WordPoly a, WordPoly b, const Quotient *ring) {
    const Modulus *m = ring->m;
    const size_t n = ring->divisor.length - 1;
    const WordPoly product = word_poly_multiply(a, b, m);
    if (ring->reciprocal.length == 0 || product.length < n + 16)
        return word_poly_remainder(product, ring->divisor, m);
    poll_interrupt();
    const WordPoly quotient =
        shift_down(word_poly_multiply(shift_down(product, n), ring->reciprocal, m), n);
    const WordPoly multiple = word_poly_multiply(quotient, ring->divisor, m);
    return word_poly_subtract(word_poly_truncate(product, n), word_poly_truncate(multiple, n), m);
}

static WordPoly ring_power(WordPoly base, Word positive, const Quotient *ring) {
    WordPoly power = base;
    for (size_t bit = bit_length(positive >> 1); bit-- > 0;) {
        power = ring_multiply(power, power, ring);
        if (positive >> bit & 1)
            power = ring_multiply(power, base, ring);
    }
    return power;
}

static WordPoly frobenius(WordPoly a, const Quotient *ring) {
    return ring_power(a, ring->m->prime, ring);
}

static void add_group(DegreeSplit *split, WordPoly product, size_t degree) {
    split->groups[split->group_count++] = (DegreeGroup){product, degree};
    split->factor_count += (product.length - 1) / degree;
}

// The factors of `product` have degrees from `first` on, and one of degree first + i divides
// tests[i]. Once there is no room for two of them, what is left is irreducible.
static void split_block(DegreeSplit *split, WordPoly product, const WordPoly *tests, size_t first) {
    const Modulus *m = &split->modulus;
    for (size_t degree = first; product.length > 2 * degree; degree++) {
        const WordPoly group = word_poly_gcd(tests[degree - first], product, m);
        if (group.length > 1) {
            add_group(split, group, degree);
            product = word_poly_divide(product, group, NULL, m);
        }
    }
    if (product.length > 1)
        add_group(split, product, product.length - 1);
}

// The factors whose degree divides d are those of x^(p^d) - x. One gcd serves a block of degrees.
DegreeSplit split_by_degree(WordPoly monic, const Modulus *m) {
    enum { BLOCK = 16 };
    DegreeSplit split = {.modulus = *m, .groups = NEW_ARRAY(DegreeGroup, monic.length)};
    const WordPoly x = monomial(1);
    WordPoly power = x, tests[BLOCK];
    Quotient ring = make_quotient(monic, m);
    for (size_t degree = 1; ring.divisor.length > 2 * degree;) {
        const size_t first = degree, end = first + smaller_size(BLOCK, (first + 1) / 2);
        WordPoly product = {0};
        for (; degree < end && ring.divisor.length > 2 * degree; degree++) {
            power = frobenius(power, &ring);
            const WordPoly test = tests[degree - first] = word_poly_subtract(power, x, m);
            product = degree == first ? test : ring_multiply(product, test, &ring);
        }
        const WordPoly found = word_poly_gcd(ring.divisor, product, m);
        if (found.length > 1) {
            split_block(&split, found, tests, first);
            ring = make_quotient(word_poly_divide(ring.divisor, found, NULL, m), m);
            power = word_poly_remainder(power, ring.divisor, m);
        }
    }
    if (ring.divisor.length > 1)
        add_group(&split, ring.divisor, ring.divisor.length - 1);
    return split;
}

// Modulo each factor the trace of a random element is a random residue, which is a square about
// half of the time. Returns the end of the factors that it stored.
static WordPoly *split_group(DegreeGroup group, WordPoly *factors, Word *seed, const Modulus *m) {
    if (group.product.length - 1 == group.degree) {
        *factors = group.product;
        return factors + 1;
    }
    const Quotient ring = make_quotient(group.product, m);
    WordPoly part;
    do {
        WordPoly conjugate = word_poly_allocate(group.product.length - 1);
        for (size_t i = 0; i < conjugate.length; i++)
            conjugate.coefficients[i] = random_below(seed, m->prime);
        WordPoly trace = conjugate = word_poly_trim(conjugate);
        for (size_t i = 1; i < group.degree; i++) {
            conjugate = frobenius(conjugate, &ring);
            trace = word_poly_add(trace, conjugate, m);
        }
        const WordPoly sign = ring_power(trace, m->prime / 2, &ring);
        part = word_poly_gcd(group.product, word_poly_subtract(sign, monomial(0), m), m);
    } while (part.length == 1 || part.length == group.product.length);
    const WordPoly rest = word_poly_divide(group.product, part, NULL, m);
    factors = split_group((DegreeGroup){part, group.degree}, factors, seed, m);
    return split_group((DegreeGroup){rest, group.degree}, factors, seed, m);
}

WordPoly *split_completely(const DegreeSplit *split) {
    WordPoly *factors = NEW_ARRAY(WordPoly, split->factor_count), *next = factors;
    Word seed = 0;
    for (size_t i = 0; i < split->group_count; i++)
        next = split_group(split->groups[i], next, &seed, &split->modulus);
    return factors;
}
