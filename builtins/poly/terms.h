// The representation of polynomials, for the files that implement poly.h.
#pragma once

#include "builtins/number/tower.h"
#include "builtins/poly/poly.h"

#define ALWAYS_INLINE static inline __attribute__((always_inline))

// Beyond these a result is refused as absurd.
enum { MAX_TERMS = 1 << 26, MAX_DENSE_DEGREE = 1 << 24 };

// A monomial is `words` words, the last the most significant, with a field for each variable. The
// top bit of a field is a guard that stays clear, so that monomials compare, multiply and divide a
// word at a time. Layouts take the fewest words and then the widest fields, which makes them
// canonical and lets most polynomials in the same variables share one.
typedef struct {
    uint32_t word, shift;
} Field;

typedef struct {
    Variables variables;
    size_t words;
    size_t bits; // Of a field.
    Word guard;  // The guard bits of a word.
    Field fields[];
} Layout;

const Layout *layout_for(Variables variables, size_t largest_exponent);
intptr_t variable_position(Variables variables, Variable v); // -1 if it is absent.

static inline uint32_t exponent_at(const Word *monomial, const Layout *layout, size_t position) {
    const Field field = layout->fields[position];
    return (uint32_t)(monomial[field.word] >> field.shift & (((Word)1 << layout->bits) - 1));
}

static inline void add_exponent(Word *monomial, const Layout *layout, size_t position,
                                int64_t change) {
    const Field field = layout->fields[position];
    monomial[field.word] += (Word)change << field.shift;
}

ALWAYS_INLINE int monomial_compare(const Word *a, const Word *b, size_t words) {
    for (size_t i = words; i-- > 0;)
        if (a[i] != b[i])
            return a[i] > b[i] ? 1 : -1;
    return 0;
}

ALWAYS_INLINE void monomial_copy(Word *target, const Word *source, size_t words) {
    if (LIKELY(words == 1))
        target[0] = source[0];
    else
        memcpy(target, source, words * sizeof *target);
}

ALWAYS_INLINE void monomial_multiply(Word *product, const Word *a, const Word *b, size_t words) {
    for (size_t i = 0; i < words; i++)
        product[i] = a[i] + b[i];
}

// Whether b divides a. If not, the quotient is left meaningless.
ALWAYS_INLINE bool monomial_divide(Word *quotient, const Word *a, const Word *b, size_t words,
                                   Word guard) {
    Word borrows = 0;
    for (size_t i = 0; i < words; i++) {
        quotient[i] = a[i] - b[i];
        borrows |= quotient[i];
    }
    return !(borrows & guard);
}

// A polynomial over the integers: nonzero coefficients, by descending monomial.
typedef struct {
    const Layout *layout;
    size_t length, capacity;
    Value *coefficients;
    Word *monomials;
} Terms;

// Small scanned blocks are the quickest to get.
static inline Word *allocate_monomials(size_t words) {
    return words <= 14 ? NEW_ARRAY(Word, words) : NEW_RAW_ARRAY(Word, words);
}

Terms terms_allocate(const Layout *layout, size_t capacity);
void terms_grow(Terms *terms);

static inline Word *monomial_at(const Terms *terms, size_t term) {
    return terms->monomials + term * terms->layout->words;
}

// Appends a term, and returns its monomial for the caller to fill.
static inline Word *terms_push(Terms *terms, Value coefficient) {
    if (UNLIKELY(terms->length == terms->capacity))
        terms_grow(terms);
    terms->coefficients[terms->length] = coefficient;
    return monomial_at(terms, terms->length++);
}

// The indices of `count` keys of `words` words each, by descending key; ties keep their order.
uint32_t *descending_order(const Word *keys, size_t count, size_t words);

// A polynomial that is not constant. Scalar multiples share their terms.
typedef struct {
    Header header;
    Value content; // A rational.
    Terms terms;   // Primitive, and every variable of the layout occurs.
    uint32_t degrees[];
} Poly;

// These give the canonical value of scale * terms, and may keep the storage. The first divides the
// coefficients in place by their content; for the second they are primitive already.
Value poly_normalize(Terms terms, Value scale);
Value poly_from_primitive(Terms terms, Value scale);

Value poly_from_unordered(const Terms *terms); // Monomials may repeat, and coefficients be zero.

// The primitive part of a nonzero p, in a layout that can hold it. It may share storage with p.
Terms primitive_terms(Value p, const Layout *layout);

// Two nonzero operands in a layout that holds them, and their product too if that is asked.
typedef struct {
    Terms a, b;
} Operands;
Operands align_operands(Value p, Value q, bool for_product);

void poly_print_terms(Port *port, Value p);
Value poly_scale(Value p, Value rational);
Value poly_with_content(Value p, Value rational);
size_t check_exponent(double exponent); // Raises a limit error above MAX_EXPONENT.
size_t check_dense_degree(size_t degree);
_Noreturn void raise_too_many_terms(void);

// The nonzero coefficients of p in one variable, by descending exponent.
typedef struct {
    size_t exponent;
    Value coefficient;
} Part;

typedef struct {
    size_t count;
    Part *items;
} Parts;
Parts poly_parts(Value p, Variable v);

// Integers and rationals, without a call when they are small.

static inline bool fits_fixnum(int64_t n) {
    return n >= FIXNUM_MIN && n <= FIXNUM_MAX;
}

static inline Value scalar_add(Value a, Value b) {
    if (is_fixnum(a & b) && fits_fixnum(fixnum_value(a) + fixnum_value(b)))
        return fixnum(fixnum_value(a) + fixnum_value(b));
    return number_add(a, b);
}

static inline Value scalar_multiply(Value a, Value b) {
    int64_t product = 0;
    if (is_fixnum(a & b) && !__builtin_mul_overflow(fixnum_value(a), fixnum_value(b), &product) &&
        fits_fixnum(product))
        return fixnum(product);
    return a == fixnum(1) ? b : b == fixnum(1) ? a : number_multiply(a, b);
}

static inline Value scalar_divide(Value a, Value b) {
    return b == fixnum(1) ? a : number_divide(a, b);
}

Value denominator_lcm(Value integer, Value rational); // Of the first and the denominator.
Value rational_gcd(Value a, Value b); // The largest rational with integer quotients.
