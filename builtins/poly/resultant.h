// Remainder sequences in one variable, with coefficients in the others.
#pragma once

#include "builtins/poly/terms.h"

Value poly_subresultants(Value p, Value q, Variable v); // A list: p, q and the nonzero remainders.

// gcd = left * p + right * q, where gcd is right up to a factor that is free of v.
typedef struct {
    Value gcd, left, right;
} Bezout;
Bezout poly_bezout(Value p, Value q, Variable v);

// For primitive polynomials in v, the first not of lower degree. It returns FALSE for a shape that
// suits the remainder sequence better.
Value modular_resultant(Value a, Value b, Variable v);
