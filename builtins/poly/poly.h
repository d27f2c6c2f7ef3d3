// Polynomials and rational functions over the rationals, as immutable and canonical Lisp values.
//
// A constant polynomial is a rational number, and a fraction with a constant denominator is a
// polynomial: `p` and `q` below may be rationals, and `f` and `g` polynomials. Terms are in
// descending lexicographic order, where the variable of higher index is the more significant.
// "Primitive" means over the integers, with a positive leading coefficient.
#pragma once

#include "builtins/poly/dense.h"

typedef uint32_t Variable;
enum { MAX_VARIABLE = INT32_MAX, MAX_EXPONENT = INT32_MAX };

typedef struct {
    size_t count;
    const Variable *items; // Ascending.
} Variables;

bool is_poly(Value value);
bool is_ratfun(Value value);
Value arg_poly(Args args, size_t index);

static inline bool poly_is_constant(Value p) {
    return !has_type(p, TYPE_POLYNOMIAL);
}

// Terms. An array of exponents has one entry for each of the variables, in their order.

Variables poly_variables(Value p); // Just those that occur.
Variables variables_union(Variables a, Variables b);
size_t poly_term_count(Value p);
Value poly_term_coefficient(Value p, size_t term); // The leading term is number 0.
void poly_term_exponents(Value p, size_t term, uint32_t *exponents);
const uint32_t *poly_degrees(Value p);     // In each of its variables.
intptr_t poly_degree(Value p, Variable v); // -1 for zero.
size_t poly_coefficient_bits(Value p);     // Of the largest coefficient of the primitive part.

Value poly_variable_power(Variable v, size_t exponent);

// The sum of `count` terms in any order, with integer coefficients. The exponents of term i start
// at exponents[i * variables.count]. Variables need not occur.
Value poly_from_terms(Variables variables, size_t count, const Value *coefficients,
                      const uint32_t *exponents);

// Arithmetic.

Value poly_add(Value p, Value q);
Value poly_subtract(Value p, Value q);
Value poly_multiply(Value p, Value q);
Value poly_power(Value p, size_t exponent);
Value poly_exact_quotient(Value p, Value q); // FALSE if q does not divide p.
Value poly_derivative(Value p, Variable v);
Value poly_monomial_content(Value p); // The largest monomial that divides p, or 1 for zero.
Value poly_rational_content(Value p); // With the sign of the leading coefficient; 0 for zero.
Value poly_primitive_part(Value p);   // 1 for a constant, and 0 for zero.

// A polynomial seen in one variable, with coefficients in the others.

// The entries of these dense forms are integers if p is an integer polynomial in v alone. In
// general they are polynomials, and poly_from_dense takes fractions too, and needs no trimming.
DensePoly poly_to_dense(Value p, Variable v); // A huge degree is a limit error.
Value poly_from_dense(DensePoly a, Variable v);
Value poly_coefficient(Value p, Variable v, size_t exponent);
Value poly_leading_coefficient(Value p, Variable v);

// Greatest common divisors and elimination.

typedef struct {
    Value gcd;         // Primitive, or 0 if both operands are.
    Value left, right; // The operands divided by it.
} Cofactors;

Cofactors poly_cofactors(Value p, Value q);
Value poly_gcd(Value p, Value q);
Value poly_gcd_of_all(Value *items, size_t count); // It reorders them.
Value poly_content(Value p, Variable v);           // The primitive gcd of the coefficients in v.

// A list of (factor . multiplicity), by ascending multiplicity, whose product is the primitive part
// of p. The factors are primitive, squarefree, pairwise coprime and not constant.
Value poly_squarefree(Value p);

// With l the leading coefficient of q in v, l^steps * p = quotient * q + remainder, where steps is
// the difference of the degrees plus one, or 0 if p has the lower degree.
typedef struct {
    Value quotient, remainder;
    size_t steps;
} PseudoDivision;
PseudoDivision poly_pseudo_divide(Value p, Value q, Variable v);

Value poly_resultant(Value p, Value q, Variable v);

// Rational functions. The denominator is primitive and coprime to the numerator.

Value ratfun_numerator(Value f);
Value ratfun_denominator(Value f);
Value ratfun_multiply(Value f, Value g);
Value ratfun_divide(Value f, Value g);
Value ratfun_power(Value f, intptr_t exponent);
Value ratfun_derivative(Value f, Variable v);
Value ratfun_sum(const Value *items, size_t count);
Value ratfun_substitute(Value f, Variable v, Value value); // A polynomial if both arguments are.
