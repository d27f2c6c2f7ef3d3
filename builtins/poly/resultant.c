// The subresultant remainder sequence of Collins and Brown, and what follows from it.
#include "builtins/poly/resultant.h"

// Two neighbours in the sequence, the first not of lower degree.
typedef struct {
    Variable v;
    Value previous, current;
    Value leading;   // The leading coefficient of `previous`, or 1 at the start.
    Value principal; // The principal subresultant coefficient of that degree, or 1 at the start.
    bool started;
} Sequence;

static Sequence make_sequence(Value p, Value q, Variable v) {
    return (Sequence){v, p, q, fixnum(1), fixnum(1), false};
}

static size_t degree_gap(const Sequence *s) {
    return poly_degree(s->previous, s->v) - poly_degree(s->current, s->v);
}

// The principal subresultant coefficient of the degree of `current`: l^gap / principal^(gap - 1),
// dividing as it goes, after Lazard.
static Value next_principal(const Sequence *s, Value leading) {
    const size_t gap = degree_gap(s);
    if (!s->started)
        return poly_power(leading, gap);
    Value power = leading;
    for (size_t i = 1; i < gap; i++) {
        poll_interrupt();
        power = poly_exact_quotient(poly_multiply(power, leading), s->principal);
    }
    return power;
}

// The next member is (scale * previous - quotient * current) / divisor.
typedef struct {
    Value quotient, divisor;
    size_t steps; // The scale is this power of the leading coefficient of `current`.
} Step;

static Step advance(Sequence *s) {
    const PseudoDivision division = poly_pseudo_divide(s->previous, s->current, s->v);
    const Value negated = poly_scale(s->principal, fixnum(-1));
    const Value divisor =
        poly_multiply(poly_scale(s->leading, fixnum(-1)), poly_power(negated, degree_gap(s)));
    const Value leading = poly_leading_coefficient(s->current, s->v);
    *s = (Sequence){s->v,
                    s->current,
                    poly_exact_quotient(division.remainder, divisor),
                    leading,
                    next_principal(s, leading),
                    true};
    return (Step){division.quotient, divisor, division.steps};
}

Value poly_subresultants(Value p, Value q, Variable v) {
    ListBuilder members = EMPTY_LIST;
    list_add(&members, p);
    list_add(&members, q);
    Sequence s =
        poly_degree(p, v) < poly_degree(q, v) ? make_sequence(q, p, v) : make_sequence(p, q, v);
    while (poly_degree(s.current, v) > 0) {
        advance(&s);
        if (s.current != fixnum(0))
            list_add(&members, s.current);
    }
    return list_finish(&members, NIL);
}

Value poly_resultant(Value p, Value q, Variable v) {
    if (p == fixnum(0) || q == fixnum(0))
        return fixnum(0);
    const size_t m = poly_degree(p, v), n = poly_degree(q, v);
    if (m < n)
        return poly_scale(poly_resultant(q, p, v), fixnum(m & n & 1 ? -1 : 1));
    if (n == 0)
        return poly_power(q, m);
    const Value content = scalar_multiply(poly_power(poly_rational_content(p), n),
                                          poly_power(poly_rational_content(q), m));
    Sequence s = make_sequence(poly_primitive_part(p), poly_primitive_part(q), v);
    const Value modular = modular_resultant(s.previous, s.current, v);
    if (modular != FALSE)
        return poly_scale(modular, content);
    while (poly_degree(s.current, v) > 0)
        advance(&s);
    return s.current == fixnum(0) ? s.current : poly_scale(next_principal(&s, s.current), content);
}

// The multiplier of p follows the recurrence of the sequence, where all divisions are exact.
Bezout poly_bezout(Value p, Value q, Variable v) {
    if (poly_degree(p, v) < poly_degree(q, v)) {
        const Bezout swapped = poly_bezout(q, p, v);
        return (Bezout){swapped.gcd, swapped.right, swapped.left};
    }
    if (q == fixnum(0))
        return (Bezout){p, fixnum(p != fixnum(0)), fixnum(0)};
    Sequence s = make_sequence(p, q, v);
    Value previous = fixnum(1), current = fixnum(0), gcd = q;
    while (poly_degree(s.current, v) > 0) {
        const Step step = advance(&s);
        if (s.current == fixnum(0))
            break;
        const Value next = poly_subtract(poly_multiply(poly_power(s.leading, step.steps), previous),
                                         poly_multiply(step.quotient, current));
        previous = current;
        current = poly_exact_quotient(next, step.divisor);
        gcd = s.current;
    }
    return (Bezout){gcd, current,
                    poly_exact_quotient(poly_subtract(gcd, poly_multiply(current, p)), q)};
}
