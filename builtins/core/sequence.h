// What strings, vectors and bytevectors have in common.
#pragma once

#include "vm/primitive.h"

static inline size_t range_length(Range range) {
    return range.end - range.start;
}

// For the arguments (to at from [start] [end]), of which the sequences have been checked: `count`
// items go from the index `from` to the index `to`.
typedef struct {
    size_t to, from, count;
} Transfer;

static inline Transfer arg_transfer(Args args) {
    const size_t length = length_of(arg(args, 0));
    const size_t at = arg_below(args, 1, length + 1);
    const Range range = arg_range(args, 3, length_of(arg(args, 2)));
    if (range_length(range) > length - at)
        raise_error("range", NIL, "%zu items do not fit in the %zu places from index %zu",
                    range_length(range), length - at, at);
    return (Transfer){at, range.start, range_length(range)};
}

// The sum of the lengths of the arguments, which must all be of this type.
static inline size_t total_length(Args args, unsigned type, const char *expected) {
    size_t length = 0;
    for (size_t i = 0; i < args.count; i++)
        length += length_of(arg_of_type(args, i, type, expected));
    return length;
}

static inline uint8_t arg_byte(Args args, size_t index) {
    const Value value = arg(args, index);
    if (!is_fixnum(value) || (uintptr_t)fixnum_value(value) > UINT8_MAX)
        wrong_argument(args, index, "a byte, from 0 to 255");
    return fixnum_value(value);
}
