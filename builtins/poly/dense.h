// Dense polynomials in one variable over the integers.
#pragma once

#include "builtins/poly/dense_integer.h"
#include "builtins/poly/word.h"

// Coefficient i, an exact integer, is that of x^i; the last is not zero, and zero has length 0.
// No function changes its operands, and a result may share their coefficients.
typedef struct {
    size_t length;
    Value *coefficients;
} DensePoly;

DensePoly dense_allocate(size_t length); // All zeros: the caller fills it, then trims.
DensePoly dense_constant(Value integer);

static inline DensePoly dense_trim(DensePoly a) {
    while (a.length > 0 && a.coefficients[a.length - 1] == fixnum(0))
        a.length--;
    return a;
}

static inline Value dense_leading(DensePoly nonzero) {
    return nonzero.coefficients[nonzero.length - 1];
}

size_t dense_bits(DensePoly a); // Every coefficient is below 2^bits in absolute value.
WordPoly dense_reduce(DensePoly a, const Modulus *m);
DensePoly dense_from_words(WordPoly a, const Modulus *m); // With balanced coefficients.

// Kronecker substitution: the value at 2^width, where width is above dense_bits(a); and the
// polynomial with that value whose coefficients are the balanced digits.
void dense_pack(mpz_ptr packed, DensePoly a, size_t width);
DensePoly dense_unpack(mpz_srcptr packed, size_t width);

DensePoly dense_subtract(DensePoly a, DensePoly b);
DensePoly dense_scale(DensePoly a, Value integer);
DensePoly dense_divide_scalar(DensePoly a, Value divisor); // Which divides every coefficient.
DensePoly dense_multiply(DensePoly a, DensePoly b);
DensePoly dense_derivative(DensePoly a);

// The content has the sign of the leading coefficient, so that of the primitive part is positive.
Value dense_content(DensePoly a);
DensePoly dense_primitive_part(DensePoly a);

// Whether b, which is not zero, divides a over the integers; if so the quotient is stored.
bool dense_divides(DensePoly a, DensePoly b, DensePoly *quotient);

// Arithmetic modulo any positive integer, with balanced results.
DensePoly dense_multiply_modulo(DensePoly a, DensePoly b, Value modulus);
DensePoly dense_quotient_modulo(DensePoly a, DensePoly monic, Value modulus);
DensePoly dense_remainder_modulo(DensePoly a, DensePoly monic, Value modulus);

// Chinese remaindering is quadratic in the length of the coefficients, and the gcd of integers is
// not. So with huge coefficients a modular gcd gives way to evaluation after a few primes.
enum { HUGE_BITS = 50000, FEW_PRIMES = 32 };

// The gcd over the integers, content included, with a positive leading coefficient; and the
// operands divided by it, which cost nothing more. Not both operands are zero.
typedef struct {
    DensePoly gcd, a_cofactor, b_cofactor;
} DenseGcd;
DenseGcd dense_gcd(DensePoly a, DensePoly b);
