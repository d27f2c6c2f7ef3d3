// The representation of numbers, and the operations that the files of this folder share.
#pragma once

#include "builtins/number/bigfloat.h"
#include "vm/port.h"

#include <math.h>

typedef __int128 Wide;
typedef unsigned __int128 UnsignedWide;
_Static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == 8, "a limb and a long must be 64 bits");

// An integer outside the range of fixnums.
typedef struct {
    Header header; // The flags are 1 if it is negative; the length is the number of limbs.
    mp_limb_t limbs[];
} Bignum;

typedef struct {
    Header header;
    Value numerator, denominator; // Coprime, and the denominator is above 1.
} Ratio;

// Both parts have the same precision, and the imaginary part is not an exact zero.
typedef struct {
    Header header;
    Value real, imaginary;
} Complex;

// An operation on two values takes place at the greater of their levels.
typedef enum {
    LEVEL_INTEGER,
    LEVEL_RATIO,
    LEVEL_BIGFLOAT,
    LEVEL_DOUBLE,
    LEVEL_COMPLEX,
    LEVEL_NO_NUMBER
} Level;

static inline Level level_of(Value value) {
    if (is_fixnum(value))
        return LEVEL_INTEGER;
    switch (type_of(value)) {
    case TYPE_BIGNUM: return LEVEL_INTEGER;
    case TYPE_RATIO: return LEVEL_RATIO;
    case TYPE_BIGFLOAT: return LEVEL_BIGFLOAT;
    case TYPE_FLONUM: return LEVEL_DOUBLE;
    case TYPE_COMPLEX: return LEVEL_COMPLEX;
    default: return LEVEL_NO_NUMBER;
    }
}

static inline Level common_level(Value a, Value b) {
    const Level first = level_of(a), second = level_of(b);
    return first > second ? first : second;
}

static inline bool is_real(Value value) {
    return level_of(value) < LEVEL_COMPLEX;
}

// One bit each, so that a set of outcomes is a mask.
typedef enum { UNORDERED = 0, LESS = 1, EQUAL = 2, GREATER = 4 } Order;
#define ORDER_OF(a, b) ((a) < (b) ? LESS : (a) > (b) ? GREATER : EQUAL)

static inline Order order_from_sign(int sign) {
    return ORDER_OF(sign, 0);
}

static inline uint64_t word_magnitude(int64_t n) {
    return n < 0 ? -(uint64_t)n : (uint64_t)n;
}

static inline Value two_values(Value first, Value second) {
    return make_values((const Value[]){first, second}, 2);
}

// Exact integers.

typedef void (*IntegerFunction)(mpz_ptr result, mpz_srcptr a, mpz_srcptr b);
Value apply_mpz(IntegerFunction function, Value a, Value b);
Value take_mpz(mpz_ptr integer); // As integer_from_mpz, and clears it.
Value integer_from_wide(Wide integer);
Value integer_add(Value a, Value b);
Value integer_subtract(Value a, Value b);
Value integer_multiply(Value a, Value b);
Value integer_shift(Value integer, intptr_t places); // Leftward; rightward it rounds down.
Value integer_lcm(Value a, Value b);
Order integer_compare(Value a, Value b);
bool integer_is_odd(Value integer);
size_t integer_bits(Value integer); // Of the magnitude.
double integer_log2(Value integer); // Of the magnitude, which is not zero.
uint64_t word_gcd(uint64_t a, uint64_t b);

typedef enum { FLOOR, CEILING, TRUNCATE, NEAREST } Rounding;
Value integer_quotient(Value n, Value d, Rounding rounding);  // FLOOR or TRUNCATE.
Value integer_remainder(Value n, Value d, Rounding rounding); // Likewise.
_Noreturn void raise_division_by_zero(void);

// Exact rationals.

typedef struct {
    mpq_t rational;
    IntegerView numerator, denominator;
} RationalView;
mpq_srcptr view_rational(Value rational, RationalView *view);

Value make_ratio(Value numerator, Value denominator); // Coprime, with a positive denominator.
Value rational_arithmetic(Operator operation, Value a, Value b); // The divisor is not zero.
Order rational_compare(Value a, Value b);
double quotient_to_double(Value numerator, Value positive_denominator); // Correctly rounded.

// Reals.

Value bigfloat_arithmetic(Operator operation, Value a, Value b); // One of them is inexact.
Value real_to_bigfloat(Value real, Precision bits);
size_t printed_digits(Precision bits);
Order real_compare(Value a, Value b);
double real_to_double(Value real);
bool real_is_finite(Value real);
bool real_is_nan(Value real);
bool real_has_minus(Value real); // Whether it is negative or a negative zero.
Value real_abs(Value real);
Value real_round(Value real, Rounding rounding);
bool is_integer(Value value); // Exact or not.
Value arg_real(Args args, size_t index);

// False if the rounding may have overflowed or underflowed.
static inline bool round_to_double(Value real, double *x) {
    *x = is_flonum(real) ? flonum_value(real) : real_to_double(real);
    return is_flonum(real) || is_fixnum(real) || isnormal(*x);
}

// One of the four operations on machine numbers.
#define OPERATE(operation, x, y)                                                                   \
    ((operation) == ADD        ? (x) + (y)                                                         \
     : (operation) == SUBTRACT ? (x) - (y)                                                         \
     : (operation) == MULTIPLY ? (x) * (y)                                                         \
                               : (x) / (y))

// All numbers.

Precision least_precision(Args numbers);
Value complex_arithmetic(Operator operation, Value a, Value b);
Value complex_norm(Value z); // The square of the magnitude.
Value make_polar(Value magnitude, Value angle);
double _Complex complex_double(double real, double imaginary);
Value number_from_complex_double(double _Complex z);
Value number_negate(Value z);
bool number_is_zero(Value z);
bool number_is_finite(Value z);
bool equals_a_double(Value z); // True only if rounding to doubles loses nothing.
size_t exact_bits(Value z);    // The size of all its numerators and denominators; 0 if inexact.
Value exact_root(Value z, Value degree); // The principal root if it is exact, or FALSE.
Value number_sqrt(Value z);
Value number_sin(Value z, Precision precision);
Value number_cos(Value z, Precision precision);
Value real_atan2(Value y, Value x);

// Operands that are no numbers.

Value foreign_arithmetic(Operator operation, Value a, Value b);
bool is_foreign_operand(Value value);

// Text.

void print_number(Port *port, Value z);

// The decimal digits * 10^exponent.
typedef struct {
    uint64_t digits;
    int exponent;
} Decimal;
Decimal shortest_decimal(double positive_finite);
int arg_radix(Args args, size_t index); // 10 if it is absent.
