// The five comparisons, which characters and strings have both with and without regard to case.
#pragma once

#include "vm/primitive.h"

typedef enum { BEFORE = 1, SAME = 2, AFTER = 4 } Order;

// The order of the arguments at index - 1 and index, whose types it checks.
typedef Order (*Comparison)(Args args, size_t index);

static inline Order order_of(intptr_t difference) {
    return difference < 0 ? BEFORE : difference > 0 ? AFTER : SAME;
}

static inline Value is_ordered(Args args, Comparison compare, unsigned allowed) {
    bool ordered = true;
    for (size_t i = 1; i < args.count; i++)
        ordered &= (compare(args, i) & allowed) != 0;
    return boolean(ordered);
}

#define COMPARISON(c_name, name, compare, allowed, text)                                           \
    PRIMITIVE(c_name, "(" name " a b c ...)", text) {                                              \
        return is_ordered(args, compare, allowed);                                                 \
    }

#define COMPARISONS(prefix, compare, subject)                                                      \
    COMPARISON(compare##_eq, prefix "=?", compare, SAME, "Whether " subject " are equal.")         \
    COMPARISON(compare##_lt, prefix "<?", compare, BEFORE, "Whether " subject " increase.")        \
    COMPARISON(compare##_gt, prefix ">?", compare, AFTER, "Whether " subject " decrease.")         \
    COMPARISON(compare##_le, prefix "<=?", compare, BEFORE | SAME,                                 \
               "Whether " subject " never decrease.")                                              \
    COMPARISON(compare##_ge, prefix ">=?", compare, AFTER | SAME,                                  \
               "Whether " subject " never increase.")
