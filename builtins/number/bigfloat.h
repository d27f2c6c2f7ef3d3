// Precision, complex parts, and the passage between numbers and MPFR or MPC.
#pragma once

#include "builtins/number/number.h"

#include <limits.h>
#include <mpc.h>
#include <mpfr.h>

// The bits of a bigfloat, or one of two marks. The marks are ordered so that the result of an
// operation has the least precision among its operands.
typedef mpfr_prec_t Precision;
#define DOUBLE_PRECISION ((Precision)0)
#define EXACT_PRECISION ((Precision)LONG_MAX)
enum { MIN_PRECISION = 5, MAX_PRECISION = 1 << 28, GUARD_BITS = 64 };

Precision precision_of(Value z);
Precision common_precision(Value a, Value b);
Value to_precision(Value z, Precision precision); // An infinity or NaN made exact is an error.

// The precision of a result that cannot be exact: exact operands give doubles.
static inline Precision inexact_precision(Precision precision) {
    return precision == EXACT_PRECISION ? DOUBLE_PRECISION : precision;
}

// The bits in which MPFR computes a result of this inexact precision.
static inline mpfr_prec_t precision_bits(Precision precision) {
    return precision == DOUBLE_PRECISION ? 53 : precision;
}

Value arg_number(Args args, size_t index);
Precision arg_precision(Args args, size_t index); // A number of bits.

Value real_part(Value z);
Value imaginary_part(Value z);
Value make_rectangular(Value real, Value imaginary); // At their common precision.

// A collected variable for MPFR to write a result into. It is never cleared, swapped or resized,
// which rules out MPC. `finish_mpfr` makes it a bigfloat without a copy, or a double if that is the
// precision. Like the views below, it lives while the C stack refers to it.
mpfr_ptr new_mpfr(Precision precision);
Value finish_mpfr(mpfr_ptr from_new_mpfr, Precision precision);

// Read-only views of any real and of any number, which are not cleared. They are exact, except for
// a ratio: that gets enough bits to compute a function of it to the given inexact precision.
mpfr_srcptr view_mpfr(Value real, Precision precision);
mpc_srcptr view_mpc(Value z, Precision precision, mpc_ptr view);

// A copy, rounded to an inexact precision, after which z is cleared. A zero imaginary part stays.
Value take_mpc(mpc_ptr z, Precision precision);

// Raises a limit error if the binary exponent of x is above MAX_PRECISION. Reducing an argument by
// a period takes that many bits of pi.
void check_reducible(mpfr_srcptr x);

// The same for both parts, and for exponents as far below zero: MPC works with as many bits as
// separate the parts from each other and from 1.
void check_moderate(mpc_srcptr z);
