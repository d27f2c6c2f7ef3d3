// The primitives on polynomials and rational functions.
#include "builtins/poly/resultant.h"
#include "vm/work.h"

Value arg_poly(Args args, size_t index) {
    if (!is_poly(arg(args, index)))
        wrong_argument(args, index, "a polynomial");
    return arg(args, index);
}

static Value arg_ratfun(Args args, size_t index) {
    if (!is_ratfun(arg(args, index)))
        wrong_argument(args, index, "a rational function");
    return arg(args, index);
}

static Variable arg_variable(Args args, size_t index) {
    return arg_below(args, index, (size_t)MAX_VARIABLE + 1);
}

// A polynomial in v over the field of the other variables.
typedef struct {
    Value numerator, denominator;
} Scaled;

static Scaled arg_scaled(Args args, size_t index, Variable v) {
    const Value f = arg_ratfun(args, index);
    if (poly_degree(ratfun_denominator(f), v) > 0)
        wrong_argument(args, index, "a polynomial in the variable");
    return (Scaled){ratfun_numerator(f), ratfun_denominator(f)};
}

static DensePoly arg_ratfun_list(Args args, size_t index) {
    const DensePoly items = dense_allocate(list_length(arg_list(args, index)));
    size_t count = 0;
    FOR_EACH (pair, arg(args, index)) {
        if (!is_ratfun(car(pair)))
            wrong_argument(args, index, "a list of rational functions");
        items.coefficients[count++] = car(pair);
    }
    return items;
}

PRIMITIVE(poly_variable, "(poly-variable v)", "The polynomial that is the variable of index v.") {
    return poly_variable_power(arg_variable(args, 0), 1);
}

PRIMITIVE(is_poly, "(poly? x)", "Whether x is a polynomial, as an exact rational is.") {
    return boolean(is_poly(arg(args, 0)));
}

PRIMITIVE(is_ratfun, "(ratfun? x)", "Whether x is a rational function, as a polynomial is.") {
    return boolean(is_ratfun(arg(args, 0)));
}

PRIMITIVE(ratfun_numerator, "(ratfun-numerator f)", "The polynomial f times its denominator.") {
    return ratfun_numerator(arg_ratfun(args, 0));
}

PRIMITIVE(ratfun_denominator, "(ratfun-denominator f)",
          "The denominator: primitive, with a positive leading coefficient; 1 for a polynomial.") {
    return ratfun_denominator(arg_ratfun(args, 0));
}

PRIMITIVE(poly_variables, "(poly-variables f)",
          "The ascending list of the variables of a rational function.") {
    const Value f = arg_ratfun(args, 0);
    const Variables variables =
        variables_union(poly_variables(ratfun_numerator(f)), poly_variables(ratfun_denominator(f)));
    Value list = NIL;
    for (size_t i = variables.count; i-- > 0;)
        list = cons(fixnum(variables.items[i]), list);
    return list;
}

PRIMITIVE(poly_degree, "(poly-degree p v)", "The degree in v; -1 for zero.") {
    const Variable v = arg_variable(args, 1);
    return fixnum(poly_degree(arg_scaled(args, 0, v).numerator, v));
}

PRIMITIVE(poly_coefficient, "(poly-coefficient p v n)", "The coefficient of v^n.") {
    const Variable v = arg_variable(args, 1);
    const Scaled p = arg_scaled(args, 0, v);
    return ratfun_divide(poly_coefficient(p.numerator, v, arg_natural(args, 2)), p.denominator);
}

PRIMITIVE(poly_leading_coefficient, "(poly-leading-coefficient p v)",
          "The coefficient of the highest power of v; 0 for zero.") {
    const Variable v = arg_variable(args, 1);
    const Scaled p = arg_scaled(args, 0, v);
    return ratfun_divide(poly_leading_coefficient(p.numerator, v), p.denominator);
}

PRIMITIVE(poly_coefficients, "(poly-coefficients p v)",
          "The list of the coefficients in v, from degree 0; empty for zero.") {
    const Variable v = arg_variable(args, 1);
    const Scaled p = arg_scaled(args, 0, v);
    const DensePoly dense = poly_to_dense(p.numerator, v);
    spend_work(dense.length * (WORDS_PER_UNIT / 2)); // Lisp will go through the zeros too.
    Value list = NIL;
    for (size_t i = dense.length; i-- > 0;)
        list = cons(ratfun_divide(dense.coefficients[i], p.denominator), list);
    return list;
}

PRIMITIVE(poly_from_coefficients, "(poly-from-coefficients list v)",
          "The sum of the rational functions in the list times 1, v, v^2 and so on.") {
    return poly_from_dense(arg_ratfun_list(args, 0), arg_variable(args, 1));
}

PRIMITIVE(poly_terms, "(poly-terms p)",
          "The list of the terms, the leading one first, each as (coefficient (v . exponent) ...) "
          "with its variables ascending.") {
    const Value p = arg_poly(args, 0);
    const Variables variables = poly_variables(p);
    uint32_t *exponents = NEW_ARRAY(uint32_t, variables.count);
    Value terms = NIL;
    for (size_t i = poly_term_count(p); i-- > 0;) {
        poll_interrupt();
        poly_term_exponents(p, i, exponents);
        Value powers = NIL;
        for (size_t j = variables.count; j-- > 0;)
            if (exponents[j] > 0)
                powers = cons(cons(fixnum(variables.items[j]), fixnum(exponents[j])), powers);
        terms = cons(cons(poly_term_coefficient(p, i), powers), terms);
    }
    return terms;
}

static Value read_term(Args args, Value term) {
    static const char expected[] = "a list of terms (coefficient (variable . exponent) ...)";
    if (list_length(term) < 1 || !is_exact_rational(car(term)))
        wrong_argument(args, 0, expected);
    Value product = fixnum(1);
    FOR_EACH (pair, cdr(term)) {
        const Value power = car(pair);
        if (!is_pair(power) || !is_fixnum(car(power)) ||
            (size_t)fixnum_value(car(power)) > MAX_VARIABLE || !is_exact_integer(cdr(power)) ||
            real_sign(cdr(power)) < 0)
            wrong_argument(args, 0, expected);
        const size_t exponent = is_fixnum(cdr(power)) ? fixnum_value(cdr(power)) : FIXNUM_MAX;
        product = poly_multiply(product, poly_variable_power(fixnum_value(car(power)), exponent));
        poll_interrupt();
    }
    return poly_scale(product, car(term));
}

PRIMITIVE(poly_from_terms, "(poly-from-terms list)",
          "The sum of terms (coefficient (v . exponent) ...), in any order.") {
    Value *terms = NEW_ARRAY(Value, list_length(arg_list(args, 0)));
    size_t count = 0;
    FOR_EACH (pair, arg(args, 0))
        terms[count++] = read_term(args, car(pair));
    return ratfun_sum(terms, count);
}

PRIMITIVE(poly_term_count, "(poly-term-count p)", "The number of nonzero terms.") {
    return fixnum((intptr_t)poly_term_count(arg_poly(args, 0)));
}

PRIMITIVE(poly_sum, "(poly-sum list)", "The sum of a list of rational functions, by halves.") {
    const DensePoly items = arg_ratfun_list(args, 0);
    return ratfun_sum(items.coefficients, items.length);
}

PRIMITIVE(poly_content, "(poly-content p [v])",
          "The rational that leaves p primitive over the integers with a positive leading "
          "coefficient; with v, that times the gcd of the coefficients in v.") {
    const Value p = arg_poly(args, 0), content = poly_rational_content(p);
    return args.count > 1 ? poly_scale(poly_content(p, arg_variable(args, 1)), content) : content;
}

PRIMITIVE(poly_derivative, "(poly-derivative f v)", "The derivative of a rational function.") {
    return ratfun_derivative(arg_ratfun(args, 0), arg_variable(args, 1));
}

PRIMITIVE(poly_substitute, "(poly-substitute f v value)",
          "The rational function f with a rational function in the place of v.") {
    return ratfun_substitute(arg_ratfun(args, 0), arg_variable(args, 1), arg_ratfun(args, 2));
}

PRIMITIVE(poly_exact_quotient, "(poly-exact-quotient p q)", "p/q if it is a polynomial, or #f.") {
    return poly_exact_quotient(arg_poly(args, 0), arg_poly(args, 1));
}

PRIMITIVE(poly_divide, "(poly-divide f g v)",
          "Two values: the quotient and the remainder as polynomials in v, over the field of the "
          "other variables.") {
    const Variable v = arg_variable(args, 2);
    const Scaled f = arg_scaled(args, 0, v), g = arg_scaled(args, 1, v);
    if (poly_degree(g.numerator, v) == 0)
        return two_values(ratfun_divide(arg(args, 0), arg(args, 1)), fixnum(0));
    const PseudoDivision division = poly_pseudo_divide(f.numerator, g.numerator, v);
    if (division.steps == 0)
        return two_values(fixnum(0), arg(args, 0));
    const Value scale = poly_multiply(
        poly_power(poly_leading_coefficient(g.numerator, v), division.steps), f.denominator);
    return two_values(ratfun_multiply(division.quotient, ratfun_divide(g.denominator, scale)),
                      ratfun_divide(division.remainder, scale));
}

PRIMITIVE(poly_pseudo_divide, "(poly-pseudo-divide p q v)",
          "Two values: the quotient and the remainder of l^k*p by q, where l is the leading "
          "coefficient of q in v, and k is max(0, degree of p - degree of q + 1).") {
    const PseudoDivision division =
        poly_pseudo_divide(arg_poly(args, 0), arg_poly(args, 1), arg_variable(args, 2));
    return two_values(division.quotient, division.remainder);
}

PRIMITIVE(poly_gcd, "(poly-gcd p q)",
          "The greatest common divisor: primitive, with a positive leading coefficient.") {
    return poly_gcd(arg_poly(args, 0), arg_poly(args, 1));
}

PRIMITIVE(poly_extended_gcd, "(poly-extended-gcd f g v)",
          "Three values d, s and t, with s*f + t*g = d the monic gcd in v over the field of the "
          "other variables, and s and t of least degree.") {
    const Variable v = arg_variable(args, 2);
    const Scaled f = arg_scaled(args, 0, v), g = arg_scaled(args, 1, v);
    const Bezout bezout = poly_bezout(f.numerator, g.numerator, v);
    const Value leading =
        bezout.gcd == fixnum(0) ? fixnum(1) : poly_leading_coefficient(bezout.gcd, v);
    const Value values[] = {ratfun_divide(bezout.gcd, leading),
                            ratfun_multiply(ratfun_divide(bezout.left, leading), f.denominator),
                            ratfun_multiply(ratfun_divide(bezout.right, leading), g.denominator)};
    return make_values(values, COUNT_OF(values));
}

PRIMITIVE(poly_squarefree, "(poly-squarefree p)",
          "Two values: a rational, and a list of (factor . multiplicity) by ascending "
          "multiplicity, the factors primitive, squarefree and pairwise coprime.") {
    const Value p = arg_poly(args, 0);
    return two_values(poly_rational_content(p), poly_squarefree(p));
}

PRIMITIVE(poly_resultant, "(poly-resultant p q v)",
          "The resultant in v: the determinant of Sylvester's matrix, or 0 if p or q is.") {
    return poly_resultant(arg_poly(args, 0), arg_poly(args, 1), arg_variable(args, 2));
}

PRIMITIVE(poly_subresultants, "(poly-subresultants p q v)",
          "The subresultant remainder sequence in v: p, q, and the nonzero remainders.") {
    return poly_subresultants(arg_poly(args, 0), arg_poly(args, 1), arg_variable(args, 2));
}

PRIMITIVE(poly_discriminant, "(poly-discriminant p v)",
          "The discriminant in v, in which p must have positive degree.") {
    const Value p = arg_poly(args, 0);
    const Variable v = arg_variable(args, 1);
    const intptr_t degree = poly_degree(p, v);
    if (degree < 1)
        raise_error("range", LIST(p), "the degree in the variable must be positive");
    const Value leading = poly_scale(poly_leading_coefficient(p, v), fixnum(degree & 2 ? -1 : 1));
    return poly_exact_quotient(poly_resultant(p, poly_derivative(p, v), v), leading);
}
