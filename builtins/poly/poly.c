// Reading and building polynomials term by term; sums and derivatives.
#include "builtins/poly/terms.h"
#include "vm/printer.h"

bool is_poly(Value value) {
    return is_fixnum(value) || has_type(value, TYPE_POLYNOMIAL) || is_exact_rational(value);
}

Variables poly_variables(Value p) {
    return poly_is_constant(p) ? (Variables){0, NULL} : AS(Poly, p)->terms.layout->variables;
}

const uint32_t *poly_degrees(Value p) {
    static const uint32_t none[1];
    return poly_is_constant(p) ? none : AS(Poly, p)->degrees;
}

intptr_t poly_degree(Value p, Variable v) {
    const intptr_t position = variable_position(poly_variables(p), v);
    return position >= 0 ? (intptr_t)poly_degrees(p)[position] : p == fixnum(0) ? -1 : 0;
}

size_t poly_term_count(Value p) {
    return poly_is_constant(p) ? p != fixnum(0) : AS(Poly, p)->terms.length;
}

Value poly_term_coefficient(Value p, size_t term) {
    if (poly_is_constant(p))
        return p;
    return scalar_multiply(AS(Poly, p)->content, AS(Poly, p)->terms.coefficients[term]);
}

void poly_term_exponents(Value p, size_t term, uint32_t *exponents) {
    if (poly_is_constant(p))
        return;
    const Terms *terms = &AS(Poly, p)->terms;
    for (size_t i = 0; i < terms->layout->variables.count; i++)
        exponents[i] = exponent_at(monomial_at(terms, term), terms->layout, i);
}

size_t poly_coefficient_bits(Value p) {
    if (poly_is_constant(p))
        return p != fixnum(0);
    return dense_bits((DensePoly){AS(Poly, p)->terms.length, AS(Poly, p)->terms.coefficients});
}

Value poly_rational_content(Value p) {
    return poly_is_constant(p) ? p : AS(Poly, p)->content;
}

Value poly_with_content(Value p, Value content) {
    if (poly_is_constant(p) || content == fixnum(0))
        return content;
    const Poly *poly = AS(Poly, p);
    if (content == poly->content)
        return p;
    const size_t count = poly->terms.layout->variables.count;
    Poly *copy = NEW_FLEXIBLE(Poly, degrees, count);
    memcpy(copy, poly, sizeof *copy + count * sizeof *copy->degrees);
    copy->content = content;
    return (Value)copy;
}

Value poly_primitive_part(Value p) {
    return poly_with_content(p, fixnum(p != fixnum(0)));
}

Value poly_scale(Value p, Value rational) {
    return poly_with_content(p, scalar_multiply(poly_rational_content(p), rational));
}

Value poly_variable_power(Variable v, size_t exponent) {
    Terms terms = terms_allocate(layout_for((Variables){1, &v}, 1), 1);
    *terms_push(&terms, fixnum(1)) = check_exponent((double)exponent);
    return poly_from_primitive(terms, fixnum(1));
}

Value poly_from_terms(Variables variables, size_t count, const Value *coefficients,
                      const uint32_t *exponents) {
    if (count > MAX_TERMS)
        raise_too_many_terms();
    uint32_t largest = 0;
    for (size_t i = 0; i < count * variables.count; i++)
        largest |= exponents[i];
    const Layout *layout = layout_for(variables, check_exponent(largest));
    Terms terms = terms_allocate(layout, count);
    memset(terms.monomials, 0, count * layout->words * sizeof(Word));
    for (size_t i = 0; i < count; i++) {
        if (coefficients[i] == fixnum(0))
            continue;
        Word *monomial = terms_push(&terms, coefficients[i]);
        for (size_t j = 0; j < variables.count; j++)
            add_exponent(monomial, layout, j, exponents[i * variables.count + j]);
    }
    return poly_from_unordered(&terms);
}

Value poly_from_unordered(const Terms *terms) {
    const size_t count = terms->length, words = terms->layout->words;
    const uint32_t *order = descending_order(terms->monomials, count, words);
    Terms sorted = terms_allocate(terms->layout, count);
    for (size_t i = 0; i < count;) {
        const Word *monomial = monomial_at(terms, order[i]);
        Value sum = terms->coefficients[order[i++]];
        while (i < count && monomial_compare(monomial, monomial_at(terms, order[i]), words) == 0)
            sum = scalar_add(sum, terms->coefficients[order[i++]]);
        if (sum != fixnum(0))
            monomial_copy(terms_push(&sorted, sum), monomial, words);
    }
    return poly_normalize(sorted, fixnum(1));
}

// s*a + t*b, by merging.
ALWAYS_INLINE Terms combine(Value s, const Terms *a, Value t, const Terms *b, size_t words) {
    Terms sum = terms_allocate(a->layout, a->length + b->length);
    for (size_t i = 0, j = 0; i < a->length || j < b->length;) {
        const Word *left = a->monomials + i * words, *right = b->monomials + j * words;
        const int order = i == a->length   ? -1
                          : j == b->length ? 1
                                           : monomial_compare(left, right, words);
        Value coefficient = order >= 0 ? scalar_multiply(s, a->coefficients[i++])
                                       : scalar_multiply(t, b->coefficients[j++]);
        if (order == 0)
            coefficient = scalar_add(coefficient, scalar_multiply(t, b->coefficients[j++]));
        if (coefficient != fixnum(0))
            monomial_copy(terms_push(&sum, coefficient), order >= 0 ? left : right, words);
        poll_interrupt();
    }
    return sum;
}

// p + sign * q.
static Value add_signed(Value p, Value q, Value sign) {
    if (q == fixnum(0))
        return p;
    if (p == fixnum(0))
        return poly_scale(q, sign);
    Value s = poly_rational_content(p), t = scalar_multiply(poly_rational_content(q), sign);
    if (poly_is_constant(p) && poly_is_constant(q))
        return scalar_add(s, t);
    const Value common = rational_gcd(s, t);
    s = scalar_divide(s, common);
    t = scalar_divide(t, common);
    const Operands in = align_operands(p, q, false);
    const size_t words = in.a.layout->words;
    return poly_normalize(
        words == 1 ? combine(s, &in.a, t, &in.b, 1) : combine(s, &in.a, t, &in.b, words), common);
}

Value poly_add(Value p, Value q) {
    return add_signed(p, q, fixnum(1));
}

Value poly_subtract(Value p, Value q) {
    return add_signed(p, q, fixnum(-1));
}

Value poly_derivative(Value p, Variable v) {
    const intptr_t position = variable_position(poly_variables(p), v);
    if (position < 0)
        return fixnum(0);
    const Terms *terms = &AS(Poly, p)->terms;
    const Layout *layout = terms->layout;
    Terms result = terms_allocate(layout, terms->length);
    for (size_t i = 0; i < terms->length; i++) {
        const uint32_t exponent = exponent_at(monomial_at(terms, i), layout, position);
        if (exponent == 0)
            continue;
        Word *monomial =
            terms_push(&result, scalar_multiply(terms->coefficients[i], fixnum(exponent)));
        monomial_copy(monomial, monomial_at(terms, i), layout->words);
        add_exponent(monomial, layout, position, -1);
    }
    return poly_normalize(result, AS(Poly, p)->content);
}

// As in 3*v1^2*v0 - 1/2.
void poly_print_terms(Port *port, Value p) {
    const Variables variables = poly_variables(p);
    uint32_t *exponents = NEW_ARRAY(uint32_t, variables.count);
    for (size_t i = 0; i < poly_term_count(p); i++) {
        Value coefficient = poly_term_coefficient(p, i);
        const bool negative = real_sign(coefficient) < 0;
        port_write_text(port, i > 0 ? (negative ? " - " : " + ") : negative ? "-" : "");
        coefficient = scalar_multiply(coefficient, fixnum(negative ? -1 : 1));
        bool started = coefficient != fixnum(1);
        if (started)
            print_value(port, coefficient, DISPLAY);
        poly_term_exponents(p, i, exponents);
        for (size_t j = variables.count; j-- > 0;) {
            if (exponents[j] > 0)
                port_format(port, "%sv%u", started ? "*" : "", variables.items[j]);
            if (exponents[j] > 1)
                port_format(port, "^%u", exponents[j]);
            started |= exponents[j] > 0;
        }
        if (!started)
            port_write_char(port, '1');
    }
}
