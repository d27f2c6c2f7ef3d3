// The numeric tower, as the other builtins see it.
//
// GMP and MPFR allocate with malloc. A number keeps its limbs inside its own pointer-free collected
// block: operands are read through views, and results are copied in.
#pragma once

#include "builtins/types.h"
#include "vm/primitive.h"

#include <gmp.h>

bool is_number(Value value);
bool is_exact_integer(Value value);  // A fixnum or a bignum.
bool is_exact_rational(Value value); // An exact integer or a ratio.

// A read-only view of an exact integer. It is valid while `view` is in scope, and is not cleared.
typedef struct {
    mpz_t integer;
    mp_limb_t limb;
} IntegerView;
mpz_srcptr view_integer(Value integer, IntegerView *view);

// Each result is normalized: an integer that fits is a fixnum, and a ratio is no integer.
Value integer_from_mpz(mpz_srcptr integer);
Value integer_from_int64(int64_t integer);
Value rational_numerator(Value rational);
Value rational_denominator(Value rational);
Value integer_gcd(Value a, Value b);
int real_sign(Value real);

Value arg_exact_integer(Args args, size_t index);

// Raises a limit error if an integer of this many bits would be too large to compute with.
void check_integer_bits(double bits);

// Declares a GMP integer that lasts for the whole run, so that an error cannot leak it.
#define SCRATCH_INTEGER(name)                                                                      \
    static mpz_t name;                                                                             \
    __attribute__((constructor)) static void initialize_##name(void) {                             \
        static ScratchInteger scratch = {.integer = (name)};                                       \
        register_scratch_integer(&scratch);                                                        \
    }
typedef struct ScratchInteger {
    mpz_ptr integer;
    const struct ScratchInteger *next;
} ScratchInteger;
void register_scratch_integer(ScratchInteger *scratch);

// The operators + - * / on any operands that they accept.
Value number_add(Value a, Value b);
Value number_subtract(Value a, Value b);
Value number_multiply(Value a, Value b);
Value number_divide(Value a, Value b);
Value number_power(Value base, Value exponent);

// An operand that is no number goes to the handler of its type, if one is set, and otherwise to
// the Lisp procedure given to set-arithmetic-fallback!. A handler returns NO_VALUE to decline.
// Such an operand is never zero?, and = compares it as equal? does.
typedef enum { ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER } Operator;
typedef Value (*ArithmeticHandler)(Operator operation, Value a, Value b);
extern ArithmeticHandler arithmetic_handlers[TYPE_LIMIT];
