// Linear Hensel lifting in two variables, modulo a word-size prime.
#include "builtins/poly/factor_sparse.h"

static Bivariate trim(Bivariate f) {
    while (f.length > 0 && f.terms[f.length - 1].length == 0)
        f.length--;
    return f;
}

// The first `length` terms of f(x, y + point), by repeated synthetic division.
static Bivariate shift(Bivariate f, Word point, size_t length, const Modulus *m) {
    if (f.length <= 1)
        return f;
    const Modulus local = *m;
    const Multiplier multiplier = make_multiplier(point, m);
    WordPoly *terms = NEW_ARRAY(WordPoly, f.length);
    for (size_t k = f.length, width = 0; k-- > 0;) {
        width = larger_size(width, f.terms[k].length);
        terms[k] = word_poly_allocate(width);
        for (size_t i = 0; i < f.terms[k].length; i++)
            terms[k].coefficients[i] = f.terms[k].coefficients[i];
    }
    length = smaller_size(length, f.length);
    for (size_t done = 0; done < length; done++) {
        poll_interrupt();
        for (size_t k = f.length - 1; k > done; k--) {
            const WordPoly source = terms[k];
            Word *target = terms[k - 1].coefficients;
            for (size_t i = 0; i < source.length; i++)
                target[i] =
                    word_add(target[i],
                             word_multiply_by(source.coefficients[i], multiplier, &local), &local);
        }
        terms[done] = word_poly_trim(terms[done]);
    }
    return trim((Bivariate){length, terms});
}

static WordPoly term(Bivariate f, size_t k) {
    return k < f.length ? f.terms[k] : (WordPoly){0};
}

// Splits the series f, modulo y^length, into the factor g that grows from a seed at y = 0 and its
// cofactor h, which replaces f. If `exact`, fails unless their product is f itself.
static bool split_off(Bivariate *f, BivariateSeed seed, size_t length, bool exact,
                      Bivariate *factor, const Modulus *m) {
    const WordPoly leading = term(seed.leading, 0);
    if (leading.length == 0 || seed.image.length == 0)
        return false;
    // Until the end g is scaled so that g[0] is monic, which saves an inverse in every division.
    const Word unit = word_inverse(leading.coefficients[0], m);
    WordPoly *g = NEW_ARRAY(WordPoly, length), *h = NEW_ARRAY(WordPoly, length);
    WordPoly remainder, inverse;
    g[0] = word_poly_scale(seed.image, unit, m);
    h[0] = word_poly_divide(term(*f, 0), g[0], &remainder, m);
    if (remainder.length || !word_poly_invert(h[0], g[0], &inverse, m))
        return false;
    size_t g_degree = 0, h_degree = 0;
    for (size_t k = 1; k < length; k++) {
        poll_interrupt();
        // Solve g[k]*h[0] + g[0]*h[k] = error.
        const WordPoly error =
            word_poly_subtract(term(*f, k), word_poly_convolve(g + 1, h + 1, k - 1, m), m);
        g[k] = word_poly_remainder(
            word_poly_multiply(word_poly_remainder(error, g[0], m), inverse, m), g[0], m);
        const WordPoly top = word_poly_scale(term(seed.leading, k), unit, m);
        if (top.length)
            g[k] = word_poly_add(g[k], word_poly_scale(g[0], top.coefficients[0], m), m);
        h[k] = word_poly_divide(word_poly_subtract(error, word_poly_multiply(g[k], h[0], m), m),
                                g[0], NULL, m);
        g_degree = g[k].length ? k : g_degree;
        h_degree = h[k].length ? k : h_degree;
        if (exact && g_degree + h_degree >= length)
            return false;
    }
    for (size_t k = 0; k <= g_degree; k++)
        g[k] = word_poly_scale(g[k], leading.coefficients[0], m);
    *factor = (Bivariate){g_degree + 1, g};
    *f = (Bivariate){h_degree + 1, h};
    return true;
}

bool lift_bivariate(Bivariate f, Word point, size_t length, const BivariateSeed *seeds,
                    size_t count, Bivariate *factors, const Modulus *m) {
    const bool exact = length >= f.length;
    f = shift(f, point, length, m);
    for (size_t i = 0; i < count; i++) {
        const BivariateSeed seed = {seeds[i].image, shift(seeds[i].leading, point, length, m)};
        if (!split_off(&f, seed, exact ? larger_size(f.length, 1) : length, exact, &factors[i], m))
            return false;
        factors[i] = shift(factors[i], word_negate(point, m), length, m);
    }
    return true;
}
