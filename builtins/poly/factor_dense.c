// Factoring a squarefree polynomial in one variable over the integers.
#include "builtins/poly/factor_dense.h"

static DenseFactors make_factors(size_t degree) {
    return (DenseFactors){0, NEW_ARRAY(DensePoly, degree)};
}

static void add_factor(DenseFactors *factors, DensePoly factor) {
    factors->items[factors->count++] = factor;
}

static bool is_power(Value integer, size_t order) {
    return (order % 2 == 1 || real_sign(integer) >= 0) &&
           exact_root(real_abs(integer), fixnum((intptr_t)order)) != FALSE;
}

static void factor_quadratic(DensePoly f, DenseFactors *factors) {
    const Value a = f.coefficients[2], b = f.coefficients[1], c = f.coefficients[0];
    const Value discriminant =
        integer_add_product(number_multiply(b, b), number_multiply(fixnum(-4), a), c);
    const Value radical = real_sign(discriminant) < 0 ? FALSE : exact_root(discriminant, fixnum(2));
    if (radical == FALSE) {
        add_factor(factors, f);
        return;
    }
    for (intptr_t sign = -1; sign <= 1; sign += 2) {
        const DensePoly linear = dense_allocate(2);
        linear.coefficients[0] = integer_add_product(b, fixnum(sign), radical);
        linear.coefficients[1] = number_add(a, a);
        add_factor(factors, dense_primitive_part(linear));
    }
}

// The next prime modulo which f keeps its degree and stays squarefree.
static DegreeSplit next_split(DensePoly f, Word prime) {
    for (;;) {
        poll_interrupt();
        prime = next_prime(prime);
        const Modulus m = make_modulus(prime);
        const WordPoly image = dense_reduce(f, &m);
        if (image.length == f.length &&
            word_poly_gcd(image, word_poly_derivative(image, &m), &m).length == 1)
            return split_by_degree(word_poly_monic(image, &m), &m);
    }
}

// A true factor's degree is a sum of degrees of modular factors (Musser). Clears the other entries,
// and returns whether a proper factor is still possible.
static bool prune_degrees(bool *possible, size_t degree, const DegreeSplit *split) {
    bool *sums = NEW_ARRAY(bool, degree + 1);
    sums[0] = true;
    for (size_t i = 0; i < split->group_count; i++) {
        const DegreeGroup group = split->groups[i];
        for (size_t left = group.product.length - 1; left > 0; left -= group.degree) {
            poll_interrupt();
            for (size_t d = degree; d >= group.degree; d--)
                sums[d] |= sums[d - group.degree];
        }
    }
    bool any = false;
    for (size_t d = 1; d < degree; d++) {
        possible[d] &= sums[d];
        any |= possible[d];
    }
    return any;
}

// The method of Berlekamp and Zassenhaus: factor modulo a prime, lift, and recombine.
static void factor_general(DensePoly f, DenseFactors *factors) {
    const size_t degree = f.length - 1;
    if (degree == 1) {
        add_factor(factors, f);
        return;
    }
    if (degree == 2) {
        factor_quadratic(f, factors);
        return;
    }
    bool *possible = NEW_RAW_ARRAY(bool, degree);
    memset(possible, true, degree);
    DegreeSplit split = next_split(f, 2), best = split;
    for (size_t tries = 1;; tries++) {
        if (!prune_degrees(possible, degree, &split)) {
            add_factor(factors, f);
            return;
        }
        if (split.factor_count <= best.factor_count)
            best = split;
        // Another prime pays while lifting, or recombining, would cost more than it does.
        if (tries >= 3 || (degree > dense_bits(f) && best.factor_count < 16))
            break;
        split = next_split(f, split.modulus.prime);
    }
    Hensel hensel = hensel_start(f, &best);
    recombine(&hensel, possible, factors);
}

// The polynomial whose coefficient of x^(i * to) is that of x^(i * from) in f.
static DensePoly restride(DensePoly f, size_t from, size_t to) {
    const size_t count = (f.length - 1) / from;
    const DensePoly result = dense_allocate(count * to + 1);
    for (size_t i = 0; i <= count; i++)
        result.coefficients[i * to] = f.coefficients[i * from];
    return result;
}

// Adds the factors of g(x^p), for an irreducible g and a prime p. By Capelli's theorem there are
// several only if a root of g is a p-th power in its field, and then so is its norm.
static void factor_inflated(DensePoly g, size_t p, DenseFactors *factors) {
    const DensePoly inflated = restride(g, 1, p);
    const Value norm = number_multiply(g.coefficients[0], fixnum(g.length % 2 ? 1 : -1));
    if (!is_power(norm, p) || !is_power(dense_leading(g), p))
        add_factor(factors, inflated);
    else
        factor_general(inflated, factors);
}

// For the cyclotomic polynomial g of order n, g(x^p) is that of order n*p, times g unless p | n.
static void factor_inflated_cyclotomic(DensePoly g, size_t p, DenseFactors *factors) {
    DensePoly inflated = restride(g, 1, p);
    if (dense_divides(inflated, g, &inflated))
        add_factor(factors, g);
    add_factor(factors, inflated);
}

// The prime factors of the stride come back one at a time.
static void add_inflations(DensePoly g, size_t stride, DenseFactors *factors) {
    // Of degree two at most, these are x +- 1, x^2 + 1 and x^2 +- x + 1.
    const bool cyclotomic =
        g.length <= 3 && dense_bits(g) == 1 && (g.length == 2 || g.coefficients[0] == fixnum(1));
    DenseFactors current = {1, &g};
    for (size_t p = 2, degree = g.length - 1; stride > 1; p++)
        for (; stride % p == 0; stride /= p) {
            degree *= p;
            DenseFactors next = make_factors(degree);
            for (size_t i = 0; i < current.count; i++)
                (cyclotomic ? factor_inflated_cyclotomic : factor_inflated)(current.items[i], p,
                                                                            &next);
            current = next;
        }
    for (size_t i = 0; i < current.count; i++)
        add_factor(factors, current.items[i]);
}

// A polynomial in x^stride is first factored as one in that power.
DenseFactors dense_factor(DensePoly f) {
    DenseFactors factors = make_factors(f.length - 1);
    if (f.length > 2 && f.coefficients[0] == fixnum(0)) {
        const DensePoly x = dense_allocate(2);
        x.coefficients[1] = fixnum(1);
        add_factor(&factors, x);
        dense_divides(f, x, &f);
    }
    size_t stride = f.length - 1;
    for (size_t i = 1; i < f.length && stride > 1; i++)
        if (f.coefficients[i] != fixnum(0))
            stride = word_gcd(i, stride);
    if (stride <= 1 || f.length == 3) {
        factor_general(f, &factors);
        return factors;
    }
    DenseFactors deflated = make_factors((f.length - 1) / stride);
    factor_general(restride(f, stride, 1), &deflated);
    for (size_t i = 0; i < deflated.count; i++)
        add_inflations(deflated.items[i], stride, &factors);
    return factors;
}
