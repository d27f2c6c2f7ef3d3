// Exact integers as strings of bits, in two's complement.
#include "builtins/number/tower.h"

typedef enum { AND, OR } BitOperator;

static inline Value combine(BitOperator operation, Value a, Value b) {
    if (!is_fixnum(a & b))
        return apply_mpz(operation == AND ? mpz_and : mpz_ior, a, b);
    const intptr_t x = fixnum_value(a), y = fixnum_value(b);
    return fixnum(operation == AND ? x & y : x | y);
}

static inline Value fold_bits(BitOperator operation, Value identity, Args args) {
    Value result = args.count ? arg_exact_integer(args, 0) : identity;
    for (size_t i = 1; i < args.count; i++)
        result = combine(operation, result, arg_exact_integer(args, i));
    return result;
}

static Value complement(Value n) {
    return integer_subtract(fixnum(-1), n);
}

PRIMITIVE(bitwise_and, "(bitwise-and n ...)", "The bits that are set in all the integers.") {
    return fold_bits(AND, fixnum(-1), args);
}

PRIMITIVE(bitwise_ior, "(bitwise-ior n ...)", "The bits that are set in any of the integers.") {
    return fold_bits(OR, fixnum(0), args);
}

PRIMITIVE(arithmetic_shift, "(arithmetic-shift n places)", "The floor of n * 2^places.") {
    const Value n = arg_exact_integer(args, 0), places = arg_exact_integer(args, 1);
    // A bignum of places has the same effect as the greatest fixnum.
    return integer_shift(n,
                         is_fixnum(places) ? fixnum_value(places) : real_sign(places) * FIXNUM_MAX);
}

PRIMITIVE(integer_length, "(integer-length n)", "The number of bits in n, without the sign bit.") {
    const Value n = arg_exact_integer(args, 0);
    return fixnum((intptr_t)integer_bits(real_sign(n) < 0 ? complement(n) : n));
}
