// The codes of the types that the builtins add to the interpreter's own.
#pragma once

#include "vm/value.h"

enum {
    TYPE_BIGNUM = TYPE_FIRST_NATIVE,
    TYPE_RATIO,
    TYPE_BIGFLOAT,
    TYPE_COMPLEX,
    TYPE_POLYNOMIAL,
    TYPE_RATIONAL_FUNCTION,
    TYPE_HASH_TABLE,
};
