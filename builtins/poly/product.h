// The methods of multiplication and exact division among which product.c chooses. The operands
// share a layout that holds the product, or the dividend. A parameter for a result starts empty.
#pragma once

#include "builtins/poly/terms.h"

// A quotient's exponents are at most those of the monomial `limit`.
typedef struct {
    Terms dividend, divisor;
    const Word *limit;
} Division;

Terms heap_multiply(const Terms *shorter, const Terms *longer, Terms product);
bool heap_divide(const Division *division, Terms *quotient);

// The monomials up to given degrees, numbered in their order: Kronecker's substitution.
typedef struct {
    const Layout *layout;
    size_t *strides; // For each variable, and then the size of the box.
    size_t size;
    size_t block; // The size of the box of some lowest variables, which fits the cache if it can.
} Box;

Box make_box(const Layout *layout, const size_t *degrees);

// Sums of products are kept in a Wide, so the caller sees to it that they fit. The division gives
// up if a coefficient of the quotient has more than `quotient_bits` bits.
enum { WIDE_BITS = 126, FIXNUM_BITS = 62 };
typedef enum { INEXACT, EXACT, GAVE_UP } Outcome;
Terms array_multiply(const Terms *a, const Terms *b, const Box *box, Terms product);
Outcome array_divide(const Division *division, const Box *box, size_t quotient_bits,
                     Terms *quotient);

Terms kronecker_multiply(const Terms *a, const Terms *b, const Box *box);
bool kronecker_divide(const Division *division, const Box *box, Terms *quotient);
