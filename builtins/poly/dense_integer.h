// The operations on exact integers and on packed bits that coefficient loops are made of.
#pragma once

#include "builtins/number/tower.h"

_Static_assert(GMP_NUMB_BITS == 64, "limbs must be whole words");

static inline size_t larger_size(size_t a, size_t b) {
    return a > b ? a : b;
}

static inline size_t smaller_size(size_t a, size_t b) {
    return a < b ? a : b;
}

static inline size_t bit_length(uint64_t n) {
    return n ? 64 - __builtin_clzll(n) : 0;
}

// These two touch the limb after the one that holds the position. Writing is a bitwise or.
static inline void write_bits(mp_limb_t *limbs, size_t position, mp_limb_t bits) {
    limbs[position / 64] |= bits << position % 64;
    limbs[position / 64 + 1] |= bits >> 1 >> (63 - position % 64);
}

static inline mp_limb_t read_bits(const mp_limb_t *limbs, size_t position) {
    return limbs[position / 64] >> position % 64 | limbs[position / 64 + 1] << 1
                                                                            << (63 - position % 64);
}

Value integer_try_divide(Value a, Value nonzero);          // FALSE if there is a remainder.
Value integer_balanced_remainder(Value a, Value positive); // The one of least absolute value.

// A sum of products that allocates only its result. Start from {0}, and finish with one of the last
// two functions before starting another: they share one GMP integer.
typedef struct {
    __int128 small;
    bool has_large;
} ProductSum;

void product_sum_add_large(ProductSum *sum, Value a, Value b, bool subtract);

static inline void product_sum_update(ProductSum *sum, Value a, Value b, bool subtract) {
    if (is_fixnum(a & b)) {
        const __int128 product =
            (__int128)fixnum_value(a) * (subtract ? -fixnum_value(b) : fixnum_value(b));
        __int128 total;
        if (LIKELY(!__builtin_add_overflow(sum->small, product, &total))) {
            sum->small = total;
            return;
        }
    }
    product_sum_add_large(sum, a, b, subtract);
}

static inline void product_sum_add(ProductSum *sum, Value a, Value b) {
    product_sum_update(sum, a, b, false);
}

static inline void product_sum_subtract(ProductSum *sum, Value a, Value b) {
    product_sum_update(sum, a, b, true);
}

Value product_sum_value(const ProductSum *sum);
Value product_sum_remainder(const ProductSum *sum, Value modulus); // Balanced.

static inline Value integer_add_product(Value addend, Value a, Value b) {
    ProductSum sum = {0};
    product_sum_add(&sum, addend, fixnum(1));
    product_sum_add(&sum, a, b);
    return product_sum_value(&sum);
}
