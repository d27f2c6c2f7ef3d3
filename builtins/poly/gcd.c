// Greatest common divisors and contents. This file takes the cheap exits, and reduces the rest to
// dense_gcd.c for one variable and to gcd_zippel.c for several.
#include "builtins/poly/gcd.h"

#include <math.h>
#include <stdlib.h>

static int compare_term_counts(const void *a, const void *b) {
    const size_t left = poly_term_count(*(const Value *)a);
    const size_t right = poly_term_count(*(const Value *)b);
    return (left > right) - (left < right);
}

// The smallest go first, and then the gcd so far usually divides the others.
Value poly_gcd_of_all(Value *items, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (poly_is_constant(items[i]) && items[i] != fixnum(0))
            return fixnum(1);
    qsort(items, count, sizeof *items, compare_term_counts);
    Value gcd = fixnum(0);
    for (size_t i = 0; i < count && gcd != fixnum(1); i++)
        if (gcd == fixnum(0) || poly_exact_quotient(items[i], gcd) == FALSE)
            gcd = poly_gcd(gcd, items[i]);
    return gcd;
}

// The gcd of all the coefficients in v of two polynomials.
static Value common_content(Value p, Value q, Variable v) {
    const Parts left = poly_parts(p, v), right = poly_parts(q, v);
    Value *items = NEW_ARRAY(Value, left.count + right.count);
    for (size_t i = 0; i < left.count; i++)
        items[i] = left.items[i].coefficient;
    for (size_t i = 0; i < right.count; i++)
        items[left.count + i] = right.items[i].coefficient;
    return poly_gcd_of_all(items, left.count + right.count);
}

Value poly_content(Value p, Variable v) {
    if (poly_degree(p, v) <= 0)
        return poly_primitive_part(p);
    return poly_variables(p).count == 1 ? fixnum(1) : common_content(p, fixnum(0), v);
}

static Cofactors cancel(Value a, Value b, Value gcd) {
    return (Cofactors){gcd, poly_exact_quotient(a, gcd), poly_exact_quotient(b, gcd)};
}

bool try_common_divisor(Value a, Value b, Value divisor, Cofactors *found) {
    found->gcd = divisor;
    found->right = poly_exact_quotient(b, divisor);
    if (found->right == FALSE)
        return false;
    found->left = divisor == a ? fixnum(1) : poly_exact_quotient(a, divisor);
    return found->left != FALSE;
}

static Cofactors swapped(Cofactors found) {
    return (Cofactors){found.gcd, found.right, found.left};
}

// p with the exponents of v divided by `down` and multiplied by `up`, which keeps their order.
static Value rescale_exponents(Value p, Variable v, size_t down, size_t up, const Layout *layout) {
    const intptr_t position = variable_position(layout->variables, v);
    const Terms terms = primitive_terms(p, layout);
    Terms result = terms_allocate(layout, terms.length);
    for (size_t i = 0; i < terms.length; i++) {
        Word *monomial = terms_push(&result, terms.coefficients[i]);
        monomial_copy(monomial, monomial_at(&terms, i), layout->words);
        const size_t exponent = exponent_at(monomial, layout, position);
        add_exponent(monomial, layout, position, (int64_t)(exponent / down * up - exponent));
    }
    return poly_from_primitive(result, fixnum(1));
}

static size_t exponent_gcd(Value p, Variable v, size_t gcd) {
    const Terms *terms = &AS(Poly, p)->terms;
    const intptr_t position = variable_position(terms->layout->variables, v);
    for (size_t i = 0; position >= 0 && i < terms->length && gcd != 1; i++) {
        const uint32_t exponent = exponent_at(monomial_at(terms, i), terms->layout, position);
        gcd = word_gcd(gcd, exponent);
    }
    return gcd;
}

// If both are polynomials in a power of some variable, works in that power.
static bool try_deflation(Value a, Value b, Cofactors *found) {
    enum { WORTHWHILE_DEGREE = 16 };
    const Layout *left = AS(Poly, a)->terms.layout, *right = AS(Poly, b)->terms.layout;
    for (size_t i = 0; i < left->variables.count; i++) {
        const Variable v = left->variables.items[i];
        if (poly_degrees(a)[i] < WORTHWHILE_DEGREE || poly_degree(b, v) == 0)
            continue;
        const size_t stride = exponent_gcd(b, v, exponent_gcd(a, v, 0));
        if (stride <= 1)
            continue;
        const Cofactors small = poly_cofactors(rescale_exponents(a, v, stride, 1, left),
                                               rescale_exponents(b, v, stride, 1, right));
        *found = (Cofactors){rescale_exponents(small.gcd, v, 1, stride, left),
                             rescale_exponents(small.left, v, 1, stride, left),
                             rescale_exponents(small.right, v, 1, stride, right)};
        return true;
    }
    return false;
}

static bool reaches_bounds(Value p, Variables variables, const uint32_t *bounds) {
    for (size_t i = 0; i < variables.count; i++)
        if (poly_degree(p, variables.items[i]) != bounds[i])
            return false;
    return true;
}

// If the gcd seems to have the full degree of p in some variable, it is p but for its content.
static bool try_operand(Value p, Value other, Variables variables, const uint32_t *bounds,
                        Cofactors *found) {
    if (reaches_bounds(p, variables, bounds) && try_common_divisor(p, other, p, found))
        return true;
    for (size_t i = variables.count; i-- > 0;) {
        const Variable v = variables.items[i];
        if (bounds[i] > 0 && poly_degree(p, v) == bounds[i])
            return try_common_divisor(p, other, poly_exact_quotient(p, poly_content(p, v)), found);
    }
    return false;
}

// A variable of a or b that the gcd cannot have, or -1.
static intptr_t absent_variable(Value a, Value b, const uint32_t *bounds) {
    const Variables left = poly_variables(a), right = poly_variables(b);
    for (size_t i = right.count; i-- > 0;)
        if (poly_degree(a, right.items[i]) == 0)
            return right.items[i];
    for (size_t i = left.count; i-- > 0;)
        if (bounds[i] == 0)
            return left.items[i];
    return -1;
}

// Whether packing each operand into one integer would beat Chinese remaindering.
static bool has_huge_coefficients(Value a, Value b) {
    const size_t bits = smaller_size(poly_coefficient_bits(a), poly_coefficient_bits(b));
    double cells = 1;
    for (size_t i = 0; bits > HUGE_BITS && i < poly_variables(a).count; i++)
        cells *= 1.0 + (double)larger_size(poly_degrees(a)[i], poly_degrees(b)[i]);
    return (double)bits > HUGE_BITS * fmax(1, cells / (double)poly_term_count(a));
}

// The polynomial with small coefficients whose value at v = 2^width is p.
static Value unpack_variable(Value p, Variable v, size_t width) {
    const Variables variables = poly_variables(p);
    uint32_t *exponents = NEW_RAW_ARRAY(uint32_t, variables.count);
    Value *summands = NEW_ARRAY(Value, poly_term_count(p));
    for (size_t i = 0; i < poly_term_count(p); i++) {
        IntegerView view;
        const DensePoly digits =
            dense_unpack(view_integer(poly_term_coefficient(p, i), &view), width);
        poly_term_exponents(p, i, exponents);
        summands[i] = poly_multiply(poly_from_dense(digits, v),
                                    poly_from_terms(variables, 1, &(Value){fixnum(1)}, exponents));
    }
    return ratfun_sum(summands, poly_term_count(p));
}

// The heuristic of Char, Geddes and Gonnet, which removes one variable.
static bool try_evaluation(Value a, Value b, Cofactors *found) {
    const Variable v = poly_variables(a).items[0];
    const size_t width = larger_size(poly_coefficient_bits(a), poly_coefficient_bits(b)) + 32;
    const Value point = integer_shift(fixnum(1), (intptr_t)width);
    const Value left = ratfun_substitute(a, v, point), right = ratfun_substitute(b, v, point);
    const Value content = integer_gcd(poly_rational_content(left), poly_rational_content(right));
    const Value divisor = unpack_variable(poly_scale(poly_gcd(left, right), content), v, width);
    return !poly_is_constant(divisor) &&
           try_common_divisor(a, b, poly_primitive_part(divisor), found);
}

// As find_common_divisor. Once the few primes are spent, evaluation has had its chance.
static bool find_divisor(Value a, Value b, const uint32_t *bounds, size_t *attempt,
                         Cofactors *found) {
    if (*attempt > FEW_PRIMES || !has_huge_coefficients(a, b))
        return find_common_divisor(a, b, bounds, SIZE_MAX, attempt, found);
    return find_common_divisor(a, b, bounds, FEW_PRIMES, attempt, found) ||
           try_evaluation(a, b, found);
}

static Cofactors multivariate_cofactors(Value a, Value b) {
    const Variables variables = poly_variables(a);
    for (size_t attempt = 0;;) {
        const uint32_t *bounds = gcd_degree_bounds(a, b, &attempt);
        if (reaches_bounds(fixnum(1), variables, bounds))
            return (Cofactors){fixnum(1), a, b};
        Cofactors found;
        if (try_operand(b, a, variables, bounds, &found)) {
            found = swapped(found);
        } else if (!try_operand(a, b, variables, bounds, &found)) {
            const intptr_t absent = absent_variable(a, b, bounds);
            if (absent >= 0)
                return cancel(a, b, common_content(a, b, absent));
            if (!find_divisor(a, b, bounds, &attempt, &found))
                continue;
        }
        // A common divisor that reaches the bounds is the greatest.
        if (reaches_bounds(found.gcd, variables, bounds))
            return found;
        const Cofactors rest = poly_cofactors(found.left, found.right);
        return (Cofactors){poly_multiply(found.gcd, rest.gcd), rest.left, rest.right};
    }
}

static Value monomial_gcd(Value a, Value b) {
    if (a == fixnum(1) || b == fixnum(1))
        return fixnum(1);
    return poly_monomial_content(poly_add(a, b));
}

// For primitive polynomials that are not constant.
static Cofactors primitive_cofactors(Value a, Value b) {
    if (is_eqv(a, b))
        return (Cofactors){a, fixnum(1), fixnum(1)};
    const Variables left = poly_variables(a), right = poly_variables(b);
    const size_t count = variables_union(left, right).count;
    if (count == left.count + right.count)
        return (Cofactors){fixnum(1), a, b};
    const Value a_monomial = poly_monomial_content(a), b_monomial = poly_monomial_content(b);
    if (a_monomial != fixnum(1) || b_monomial != fixnum(1)) {
        const Value common = monomial_gcd(a_monomial, b_monomial);
        if (poly_term_count(a) == 1 || poly_term_count(b) == 1)
            return cancel(a, b, common);
        const Cofactors outer = cancel(a_monomial, b_monomial, common);
        const Cofactors inner =
            poly_cofactors(poly_exact_quotient(a, a_monomial), poly_exact_quotient(b, b_monomial));
        return (Cofactors){poly_multiply(outer.gcd, inner.gcd),
                           poly_multiply(outer.left, inner.left),
                           poly_multiply(outer.right, inner.right)};
    }
    Cofactors found;
    if (try_deflation(a, b, &found))
        return found;
    if (count > 1)
        return multivariate_cofactors(a, b);
    const Variable v = left.items[0];
    const DenseGcd dense = dense_gcd(poly_to_dense(a, v), poly_to_dense(b, v));
    if (dense.gcd.length == 1)
        return (Cofactors){fixnum(1), a, b};
    return (Cofactors){poly_from_dense(dense.gcd, v), poly_from_dense(dense.a_cofactor, v),
                       poly_from_dense(dense.b_cofactor, v)};
}

Cofactors poly_cofactors(Value p, Value q) {
    if (p == fixnum(0))
        return (Cofactors){poly_primitive_part(q), p, poly_rational_content(q)};
    if (q == fixnum(0))
        return swapped(poly_cofactors(q, p));
    if (poly_is_constant(p) || poly_is_constant(q))
        return (Cofactors){fixnum(1), p, q};
    check_c_stack();
    poll_interrupt();
    const Cofactors found = primitive_cofactors(poly_primitive_part(p), poly_primitive_part(q));
    if (found.gcd == fixnum(1))
        return (Cofactors){fixnum(1), p, q};
    return (Cofactors){found.gcd, poly_scale(found.left, poly_rational_content(p)),
                       poly_scale(found.right, poly_rational_content(q))};
}

Value poly_gcd(Value p, Value q) {
    return poly_cofactors(p, q).gcd;
}
