// A polynomial seen in one of its variables: coefficients, substitution and division.
#include "builtins/poly/terms.h"
#include "vm/work.h"

// The sum of the chosen terms of p, which all have this exponent at this position, without it.
static Value gather(Value p, size_t position, size_t exponent, const uint32_t *chosen,
                    size_t count) {
    const Terms *terms = &AS(Poly, p)->terms;
    const Layout *layout = terms->layout;
    if (layout->variables.count == 1)
        return poly_term_coefficient(p, chosen[0]);
    Terms part = terms_allocate(layout, count);
    for (size_t i = 0; i < count; i++) {
        Word *monomial = terms_push(&part, terms->coefficients[chosen[i]]);
        monomial_copy(monomial, monomial_at(terms, chosen[i]), layout->words);
        add_exponent(monomial, layout, position, -(int64_t)exponent);
    }
    return poly_normalize(part, AS(Poly, p)->content);
}

Value poly_coefficient(Value p, Variable v, size_t exponent) {
    const intptr_t position = variable_position(poly_variables(p), v);
    if (position < 0)
        return exponent == 0 ? p : fixnum(0);
    const Terms *terms = &AS(Poly, p)->terms;
    uint32_t *chosen = NEW_RAW_ARRAY(uint32_t, terms->length);
    size_t count = 0;
    for (size_t i = 0; i < terms->length; i++)
        if (exponent_at(monomial_at(terms, i), terms->layout, position) == exponent)
            chosen[count++] = i;
    return count > 0 ? gather(p, position, exponent, chosen, count) : fixnum(0);
}

Value poly_leading_coefficient(Value p, Variable v) {
    return p == fixnum(0) ? p : poly_coefficient(p, v, poly_degree(p, v));
}

Parts poly_parts(Value p, Variable v) {
    const intptr_t position = variable_position(poly_variables(p), v);
    if (position < 0) {
        const Parts whole = {p != fixnum(0), NEW(Part)};
        whole.items[0] = (Part){0, p};
        return whole;
    }
    const Terms *terms = &AS(Poly, p)->terms;
    const size_t length = terms->length, degree = poly_degrees(p)[position];
    Word *exponents = allocate_monomials(length);
    for (size_t i = 0; i < length; i++)
        exponents[i] = exponent_at(monomial_at(terms, i), terms->layout, position);
    const uint32_t *order = descending_order(exponents, length, 1);
    Parts parts = {0, NEW_ARRAY(Part, degree < length ? degree + 1 : length)};
    for (size_t start = 0, end = 0; start < length; start = end) {
        const size_t exponent = exponents[order[start]];
        while (end < length && exponents[order[end]] == exponent)
            end++;
        parts.items[parts.count++] =
            (Part){exponent, gather(p, position, exponent, order + start, end - start)};
    }
    return parts;
}

size_t check_dense_degree(size_t degree) {
    if (degree > MAX_DENSE_DEGREE)
        raise_error("limit", LIST(fixnum(degree)), "the degree is too large for this operation");
    foresee_work((double)degree * WORDS_PER_UNIT / 2);
    return degree;
}

DensePoly poly_to_dense(Value p, Variable v) {
    if (p == fixnum(0))
        return dense_allocate(0);
    const DensePoly dense = dense_allocate(check_dense_degree(poly_degree(p, v)) + 1);
    if (dense.length > 1 && poly_variables(p).count == 1) {
        const Terms *terms = &AS(Poly, p)->terms;
        for (size_t i = 0; i < terms->length; i++)
            dense.coefficients[terms->monomials[i]] = poly_term_coefficient(p, i);
        return dense;
    }
    const Parts parts = poly_parts(p, v);
    for (size_t i = 0; i < parts.count; i++)
        dense.coefficients[parts.items[i].exponent] = parts.items[i].coefficient;
    return dense;
}

static Value from_rationals(DensePoly a, Variable v) {
    Value denominator = fixnum(1);
    for (size_t i = 0; i < a.length; i++)
        denominator = denominator_lcm(denominator, a.coefficients[i]);
    Terms terms = terms_allocate(layout_for((Variables){1, &v}, 1), a.length);
    for (size_t i = a.length; i-- > 0;)
        if (a.coefficients[i] != fixnum(0))
            *terms_push(&terms, scalar_multiply(a.coefficients[i], denominator)) = i;
    return poly_normalize(terms, scalar_divide(fixnum(1), denominator));
}

Value poly_from_dense(DensePoly a, Variable v) {
    check_exponent((double)a.length);
    bool rational = true;
    for (size_t i = 0; i < a.length && rational; i++)
        rational = is_fixnum(a.coefficients[i]) || is_exact_rational(a.coefficients[i]);
    if (rational)
        return from_rationals(a, v);
    Value *summands = NEW_ARRAY(Value, a.length);
    size_t count = 0;
    for (size_t i = 0; i < a.length; i++)
        if (a.coefficients[i] != fixnum(0))
            summands[count++] = ratfun_multiply(a.coefficients[i], poly_variable_power(v, i));
    return ratfun_sum(summands, count);
}

// The sum of c * top^(e - low) * bottom^(high - e) over some parts with exponents e from high down
// to low. This is Horner's rule, by halves so that the products are balanced.
static Value evaluate(const Part *parts, size_t count, Value top, Value bottom) {
    if (count == 1)
        return parts[0].coefficient;
    poll_interrupt();
    const size_t half = count / 2;
    const Value upper = evaluate(parts, half, top, bottom);
    const Value lower = evaluate(parts + half, count - half, top, bottom);
    const size_t raised = parts[half - 1].exponent - parts[count - 1].exponent;
    return poly_add(
        poly_multiply(upper, poly_power(top, raised)),
        poly_multiply(lower, poly_power(bottom, parts[0].exponent - parts[half].exponent)));
}

// p at v = top/bottom, times bottom to the degree of p.
static Value substitute_homogeneous(Value p, Variable v, Value top, Value bottom) {
    if (poly_degree(p, v) <= 0)
        return p;
    if (top == fixnum(0))
        return poly_coefficient(p, v, 0);
    const Parts parts = poly_parts(p, v);
    const Value factor = poly_power(top, parts.items[parts.count - 1].exponent);
    return poly_multiply(evaluate(parts.items, parts.count, top, bottom), factor);
}

Value ratfun_substitute(Value f, Variable v, Value value) {
    if (f == fixnum(0))
        return f;
    const Value top = ratfun_numerator(value), bottom = ratfun_denominator(value);
    const Value p = ratfun_numerator(f), q = ratfun_denominator(f);
    const Value quotient = ratfun_divide(substitute_homogeneous(p, v, top, bottom),
                                         substitute_homogeneous(q, v, top, bottom));
    return ratfun_multiply(quotient, ratfun_power(bottom, poly_degree(q, v) - poly_degree(p, v)));
}

// Knuth's algorithm R. A coefficient takes its powers of the leading one only when the divisor
// reaches it, and those of the quotient at the end.
PseudoDivision poly_pseudo_divide(Value p, Value q, Variable v) {
    if (q == fixnum(0))
        raise_division_by_zero();
    if (poly_degree(p, v) < poly_degree(q, v))
        return (PseudoDivision){fixnum(0), p, 0};
    const DensePoly rest = poly_to_dense(poly_primitive_part(p), v);
    const DensePoly divisor = poly_to_dense(poly_primitive_part(q), v);
    const size_t degree = divisor.length - 1, steps = rest.length - degree;
    const Value leading = dense_leading(divisor);
    Value *const items = rest.coefficients, power = fixnum(1);
    for (size_t k = steps; k-- > 0;) {
        items[k] = poly_multiply(items[k], power);
        const bool unchanged = leading == fixnum(1) && items[k + degree] == fixnum(0);
        for (size_t j = 0; j < degree && !unchanged; j++) {
            poll_interrupt();
            items[k + j] = poly_subtract(poly_multiply(items[k + j], leading),
                                         poly_multiply(items[k + degree], divisor.coefficients[j]));
        }
        if (k > 0)
            power = poly_multiply(power, leading);
    }
    power = leading;
    for (size_t k = 1; k < steps; k++) {
        poll_interrupt();
        items[degree + k] = poly_multiply(items[degree + k], power);
        if (k + 1 < steps)
            power = poly_multiply(power, leading);
    }
    const Value content = poly_rational_content(q);
    const Value scale = scalar_multiply(poly_rational_content(p), poly_power(content, steps - 1));
    return (PseudoDivision){
        poly_scale(poly_from_dense((DensePoly){steps, items + degree}, v), scale),
        poly_scale(poly_from_dense((DensePoly){degree, items}, v), scalar_multiply(scale, content)),
        steps};
}
