// Rational functions in lowest terms, by Henrici's rules; and the arithmetic operators.
#include "builtins/poly/terms.h"
#include "vm/port.h"

typedef struct {
    Header header;
    Value numerator, denominator;
} Ratfun;

static bool is_fraction(Value value) {
    return has_type(value, TYPE_RATIONAL_FUNCTION);
}

bool is_ratfun(Value value) {
    return is_fraction(value) || is_poly(value);
}

Value ratfun_numerator(Value f) {
    return is_fraction(f) ? AS(Ratfun, f)->numerator : f;
}

Value ratfun_denominator(Value f) {
    return is_fraction(f) ? AS(Ratfun, f)->denominator : fixnum(1);
}

// The quotient of coprime polynomials.
static Value make_fraction(Value numerator, Value denominator) {
    numerator = poly_exact_quotient(numerator, poly_rational_content(denominator));
    if (poly_is_constant(denominator) || numerator == fixnum(0))
        return numerator;
    Ratfun *f = NEW(Ratfun);
    *f = (Ratfun){{.type = TYPE_RATIONAL_FUNCTION}, numerator, poly_primitive_part(denominator)};
    return (Value)f;
}

static Value ratfun_add(Value f, Value g) {
    if (!is_fraction(f) && !is_fraction(g))
        return poly_add(f, g);
    const Cofactors below = poly_cofactors(ratfun_denominator(f), ratfun_denominator(g));
    const Value sum = poly_add(poly_multiply(ratfun_numerator(f), below.right),
                               poly_multiply(ratfun_numerator(g), below.left));
    const Cofactors reduced = poly_cofactors(sum, below.gcd);
    return make_fraction(reduced.left,
                         poly_multiply(poly_multiply(below.left, below.right), reduced.right));
}

static Value ratfun_subtract(Value f, Value g) {
    if (!is_fraction(f) && !is_fraction(g))
        return poly_subtract(f, g);
    const Value negated = poly_scale(ratfun_numerator(g), fixnum(-1));
    return ratfun_add(f, make_fraction(negated, ratfun_denominator(g)));
}

Value ratfun_multiply(Value f, Value g) {
    if (!is_fraction(f) && !is_fraction(g))
        return poly_multiply(f, g);
    const Cofactors first = poly_cofactors(ratfun_numerator(f), ratfun_denominator(g));
    const Cofactors second = poly_cofactors(ratfun_numerator(g), ratfun_denominator(f));
    return make_fraction(poly_multiply(first.left, second.left),
                         poly_multiply(first.right, second.right));
}

Value ratfun_divide(Value f, Value g) {
    return ratfun_multiply(f, make_fraction(ratfun_denominator(g), ratfun_numerator(g)));
}

Value ratfun_power(Value f, intptr_t exponent) {
    const size_t n = exponent < 0 ? -exponent : exponent;
    const Value top = poly_power(ratfun_numerator(f), n);
    const Value bottom = poly_power(ratfun_denominator(f), n);
    return exponent < 0 ? make_fraction(bottom, top) : make_fraction(top, bottom);
}

Value ratfun_sum(const Value *items, size_t count) {
    if (count < 2)
        return count ? items[0] : fixnum(0);
    poll_interrupt();
    const size_t half = count / 2;
    return ratfun_add(ratfun_sum(items, half), ratfun_sum(items + half, count - half));
}

// With q = g*s and q' = g*t, the derivative of p/q is (p'*s - p*t) / (g*s^2), where only the
// factors of q that are free of v can cancel.
Value ratfun_derivative(Value f, Variable v) {
    if (!is_fraction(f))
        return poly_derivative(f, v);
    const Value p = ratfun_numerator(f), q = ratfun_denominator(f);
    const Cofactors split = poly_cofactors(q, poly_derivative(q, v));
    const Value top = poly_subtract(poly_multiply(poly_derivative(p, v), split.left),
                                    poly_multiply(p, split.right));
    const Value common = poly_gcd(top, poly_content(split.gcd, v));
    return make_fraction(poly_exact_quotient(top, common),
                         poly_multiply(poly_exact_quotient(q, common), split.left));
}

static Value operate(Operator operation, Value a, Value b) {
    if (!is_ratfun(a) || !is_ratfun(b))
        return NO_VALUE;
    switch (operation) {
    case ADD: return ratfun_add(a, b);
    case SUBTRACT: return ratfun_subtract(a, b);
    case MULTIPLY: return ratfun_multiply(a, b);
    case DIVIDE: return ratfun_divide(a, b);
    case POWER:
        if (is_exact_integer(b))
            return ratfun_power(a, is_fixnum(b) ? fixnum_value(b) : FIXNUM_MAX);
    }
    return NO_VALUE;
}

__attribute__((constructor)) static void install_operators(void) {
    arithmetic_handlers[TYPE_POLYNOMIAL] = arithmetic_handlers[TYPE_RATIONAL_FUNCTION] = operate;
}

static void ratfun_print(Port *port, Value f) {
    port_write_text(port, "#<rational-function (");
    poly_print_terms(port, ratfun_numerator(f));
    port_write_text(port, ")/(");
    poly_print_terms(port, ratfun_denominator(f));
    port_write_text(port, ")>");
}

static bool ratfun_equal(Value f, Value g) {
    return is_eqv(ratfun_numerator(f), ratfun_numerator(g)) &&
           is_eqv(ratfun_denominator(f), ratfun_denominator(g));
}

static uint64_t ratfun_hash(Value f) {
    return hash_mix(3 * hash_equal(ratfun_numerator(f)), hash_equal(ratfun_denominator(f)));
}

TYPE_METHODS(TYPE_RATIONAL_FUNCTION, "rational-function", ratfun_print, ratfun_equal, ratfun_hash)
