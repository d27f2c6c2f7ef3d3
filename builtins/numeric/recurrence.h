// The inner loops of the tape, for a type Real that the including file defines: a double, or a
// vector of them. Each common order has its own unrolled copy, so no branch is hard to predict.
#include "builtins/numeric/tape.h"

#define UNROLLED _Pragma("GCC unroll 20")
#define ROW(offset) ((Real *)(rows + (offset)))

// With the sanitizer's checks, a copy for each order is very slow to compile.
#ifdef __SANITIZE_ADDRESS__
#define INLINE static __attribute__((noinline))
#else
#define INLINE static inline __attribute__((always_inline))
#endif

// The loader picks the copy that the processor can run.
#if defined(__x86_64__) && defined(__GLIBC__)
#define FOR_EACH_PROCESSOR __attribute__((target_clones("fma", "default")))
#else
#define FOR_EACH_PROCESSOR
#endif

// Sets *sum to that of a[j]*b[k - j] for 0 < j < end, each times j if weighted. The terms with
// j = 0 or k hold the newest coefficients; callers add them last, so that little waits for them.
INLINE void convolve(Real *sum, const Real *a, const Real *b, int end, int k, _Bool weighted) {
    Real parts[2] = {-(Real){0}, -(Real){0}};
    UNROLLED
    for (int j = 1; j < end; j++)
        parts[j & 1] += (weighted ? a[j] * (double)j : a[j]) * b[k - j];
    *sum = parts[0] + parts[1];
}

// From a*w' = p*w*a'.
INLINE void expand_power(Real *w, const Real *a, const Real *p, int k) {
    Real plain = -(Real){0}, weighted = plain;
    UNROLLED
    for (int j = 1; j < k; j++) {
        const Real term = a[j] * w[k - j];
        plain += term;
        weighted += term * (double)j;
    }
    const Real older = (*p + 1) * (1.0 / k) * weighted - plain;
    w[k] = (older + *p * w[0] * a[k]) * (1 / a[0]);
}

INLINE void expand_order(const Tape *tape, double *rows, const Real *scale, int k) {
    const Real factor = *scale / (double)k;
    const Recurrence *r = tape->slopes.begin, *end = tape->slopes.end;
    for (; r < end; r++)
        ROW(r->w)[k] = (*ROW(r->p) * ROW(r->a)[k - 1] + *ROW(r->q) * ROW(r->b)[k - 1]) * factor;
    if ((size_t)k == tape->order && tape->guards.begin == tape->guards.end &&
        tape->limiters.begin == tape->limiters.end)
        return; // The states need no more.
    for (r = tape->series.begin, end = tape->series.end; r < end; r++) {
        Real *w = ROW(r->w), sum;
        const Real *a = ROW(r->a), *b = ROW(r->b);
        if (r->operation == OP_MULTIPLY) {
            convolve(&sum, a, b, k, k, 0);
            w[k] = sum + a[0] * b[k] + a[k] * b[0];
        } else if (r->operation == OP_LINEAR) {
            w[k] = *ROW(r->p) * a[k] + *ROW(r->q) * b[k];
        } else if (r->operation == OP_SQUARE) {
            convolve(&sum, a, a, (k + 1) / 2, k, 0);
            sum += a[0] * a[k];
            w[k] = k % 2 ? sum + sum : sum + sum + a[k / 2] * a[k / 2];
        } else if (r->operation == OP_FUNCTION) {
            convolve(&sum, a, b, k, k, 1);
            w[k] = (sum * (1.0 / k) + a[k] * b[0]) * *ROW(r->p);
        } else if (r->operation == OP_POWER) {
            expand_power(w, a, ROW(r->p), k);
        } else {
            convolve(&sum, b, w, k, k, 0);
            w[k] = (a[k] - sum - b[k] * w[0]) / b[0];
        }
    }
}

#define ORDER(k)                                                                                   \
    if (order >= (k))                                                                              \
    expand_order(tape, rows, &scale, (k))
#define FIVE_ORDERS_AFTER(k)                                                                       \
    ORDER((k) + 1);                                                                                \
    ORDER((k) + 2);                                                                                \
    ORDER((k) + 3);                                                                                \
    ORDER((k) + 4);                                                                                \
    ORDER((k) + 5)

FOR_EACH_PROCESSOR static void expand(const Tape *tape, double *rows, const double *scales) {
    const Real scale = *(const Real *)scales;
    const int order = (int)tape->order;
    ROW(0)[1] = scale;
    FIVE_ORDERS_AFTER(0);
    FIVE_ORDERS_AFTER(5);
    FIVE_ORDERS_AFTER(10);
    FIVE_ORDERS_AFTER(15);
    for (int k = 21; k <= order; k++)
        expand_order(tape, rows, &scale, k);
}

// Horner's rule on the odd and the even terms apart, which halves the wait.
FOR_EACH_PROCESSOR static void sum(const Tape *tape, const double *rows, const double *at,
                                   double *changes) {
    const Real t = *(const Real *)at, square = t * t;
    Real *change = (Real *)changes;
    for (const Recurrence *r = tape->slopes.begin; r < tape->slopes.end; r++) {
        const Real *c = (const Real *)(rows + r->w);
        size_t k = tape->order;
        Real odd = k % 2 ? c[k--] : (Real){0}, even = {0};
        for (; k > 0; k -= 2) {
            even = even * square + c[k];
            odd = odd * square + c[k - 1];
        }
        *change++ = (odd + even * t) * t;
    }
}
