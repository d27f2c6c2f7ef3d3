// Multiplication and exact division of polynomials that fill a fair part of their box: in an array
// of double words, a block at a time so that it stays in the cache, or by Kronecker's substitution.
#include "builtins/poly/product.h"

Box make_box(const Layout *layout, const size_t *degrees) {
    enum { SMALLEST_BLOCK = 128, CACHED_BLOCK = 8192 };
    const size_t count = layout->variables.count;
    Box box = {layout, NEW_RAW_ARRAY(size_t, count + 1), 1, 1};
    for (size_t i = 0; i < count; i++) {
        box.strides[i] = box.size;
        box.size *= degrees[i] + 1;
        if (box.size <= CACHED_BLOCK || box.block < SMALLEST_BLOCK)
            box.block = box.size;
    }
    box.strides[count] = box.size;
    return box;
}

static size_t box_index(const Box *box, const Word *monomial) {
    size_t index = 0;
    for (size_t i = 0; i < box->layout->variables.count; i++)
        index += box->strides[i] * exponent_at(monomial, box->layout, i);
    return index;
}

static Word *push_at_index(Terms *terms, Value coefficient, const Box *box, uint32_t index) {
    Word *monomial = terms_push(terms, coefficient);
    for (size_t i = 0; i < box->layout->words; i++)
        monomial[i] = 0;
    for (size_t i = box->layout->variables.count; i-- > 1;) {
        add_exponent(monomial, box->layout, i, index / (uint32_t)box->strides[i]);
        index %= (uint32_t)box->strides[i];
    }
    monomial[0] += index;
    return monomial;
}

// Whether the product of this monomial by any of the divisor's is in the box.
static bool within_limit(const Division *division, const Word *monomial) {
    const Layout *layout = division->divisor.layout;
    for (size_t i = 0; i < layout->words; i++)
        if ((division->limit[i] - monomial[i]) & layout->guard)
            return false;
    return true;
}

typedef struct {
    int64_t coefficient;
    size_t offset; // In its block.
} Entry;

// The terms of a polynomial that lie in one block.
typedef struct {
    size_t block, count;
    Entry *entries;
} Run;

typedef struct {
    size_t count;
    Run *items;
} Runs;

static Runs split_into_runs(const Terms *terms, const Box *box) {
    Entry *entries = NEW_RAW_ARRAY(Entry, terms->length);
    const size_t blocks = box->size / box->block;
    Runs runs = {0, NEW_ARRAY(Run, blocks < terms->length ? blocks : terms->length)};
    for (size_t i = 0, start = SIZE_MAX; i < terms->length; i++) {
        const size_t index = box_index(box, monomial_at(terms, i));
        if (index < start) {
            runs.items[runs.count++] = (Run){index / box->block, 0, entries + i};
            start = index - index % box->block;
        }
        entries[i] = (Entry){fixnum_value(terms->coefficients[i]), index - start};
        runs.items[runs.count - 1].count++;
    }
    return runs;
}

static void add_run_product(Wide *sums, Run outer, Run inner) {
    if (outer.count > inner.count) {
        const Run longer = outer;
        outer = inner;
        inner = longer;
    }
    for (size_t i = 0; i < outer.count; i++) {
        Wide *shifted = sums + outer.entries[i].offset;
        const int64_t factor = outer.entries[i].coefficient;
        for (const Entry *entry = inner.entries; entry < inner.entries + inner.count; entry++)
            shifted[entry->offset] += (Wide)factor * entry->coefficient;
        poll_interrupt();
    }
}

// Adds up the products that fall in one block, and returns an offset above them all.
static size_t add_block_products(Wide *sums, size_t block, Runs runs, const Run *by_block) {
    size_t end = 0;
    for (const Run *run = runs.items; run < runs.items + runs.count; run++) {
        if (run->block > block || by_block[block - run->block].count == 0)
            continue;
        const Run other = by_block[block - run->block];
        add_run_product(sums, *run, other);
        const size_t top = run->entries[0].offset + other.entries[0].offset;
        end = top >= end ? top + 1 : end;
    }
    return end;
}

static Wide *allocate_sums(const Box *box) {
    return memset(NEW_RAW_ARRAY(Wide, box->block), 0, box->block * sizeof(Wide));
}

Terms array_multiply(const Terms *a, const Terms *b, const Box *box, Terms product) {
    const Runs left = split_into_runs(a, box), right = split_into_runs(b, box);
    Run *by_block = NEW_ARRAY(Run, box->size / box->block);
    for (size_t i = 0; i < right.count; i++)
        by_block[right.items[i].block] = right.items[i];
    Wide *sums = allocate_sums(box);
    for (size_t block = box->size / box->block; block-- > 0;)
        for (size_t offset = add_block_products(sums, block, left, by_block); offset-- > 0;)
            if (sums[offset] != 0) {
                push_at_index(&product, integer_from_wide(sums[offset]), box,
                              block * box->block + offset);
                sums[offset] = 0;
            }
    return product;
}

static Wide wide_from_integer(Value integer) {
    if (is_fixnum(integer))
        return fixnum_value(integer);
    IntegerView view;
    const mpz_srcptr n = view_integer(integer, &view);
    return mpz_sgn(n) * ((Wide)mpz_getlimbn(n, 1) << 64 | mpz_getlimbn(n, 0));
}

// The sums hold a block of divisor * quotient - dividend, whose terms are cancelled from the top.
Outcome array_divide(const Division *division, const Box *box, size_t quotient_bits,
                     Terms *quotient) {
    const Terms *dividend = &division->dividend;
    const Runs divisor = split_into_runs(&division->divisor, box);
    const Run top = divisor.items[0];
    const Entry leading = top.entries[0];
    Run *by_block = NEW_ARRAY(Run, box->size / box->block);
    Entry *found = NEW_RAW_ARRAY(Entry, box->block);
    Wide *sums = allocate_sums(box);
    for (size_t block = box->size / box->block, next = 0; block-- > 0;) {
        size_t end = add_block_products(sums, block, divisor, by_block), count = 0;
        for (; next < dividend->length; next++) {
            const size_t offset = box_index(box, monomial_at(dividend, next)) - block * box->block;
            if (offset >= box->block)
                break;
            sums[offset] -= wide_from_integer(dividend->coefficients[next]);
            end = offset >= end ? offset + 1 : end;
        }
        for (size_t offset = end; offset-- > 0;) {
            if (sums[offset] == 0)
                continue;
            const Wide factor = -sums[offset] / leading.coefficient;
            if (block < top.block || offset < leading.offset ||
                factor * leading.coefficient != -sums[offset])
                return INEXACT;
            if ((factor < 0 ? -factor : factor) >> quotient_bits)
                return GAVE_UP;
            found[count] = (Entry){(int64_t)factor, offset - leading.offset};
            const size_t index = (block - top.block) * box->block + found[count].offset;
            if (!within_limit(division, push_at_index(quotient, fixnum(factor), box, index)))
                return INEXACT;
            add_run_product(sums, (Run){0, 1, &found[count++]}, top);
        }
        if (count > 0)
            by_block[block - top.block] =
                (Run){0, count, memcpy(NEW_RAW_ARRAY(Entry, count), found, count * sizeof *found)};
    }
    return EXACT;
}

static DensePoly substitute(const Terms *terms, const Box *box) {
    const DensePoly dense = dense_allocate(box_index(box, terms->monomials) + 1);
    for (size_t i = 0; i < terms->length; i++)
        dense.coefficients[box_index(box, monomial_at(terms, i))] = terms->coefficients[i];
    return dense;
}

static Terms restore(DensePoly dense, const Box *box) {
    size_t count = 0;
    for (size_t i = 0; i < dense.length; i++)
        count += dense.coefficients[i] != fixnum(0);
    Terms terms = terms_allocate(box->layout, count);
    for (size_t i = dense.length; i-- > 0;)
        if (dense.coefficients[i] != fixnum(0))
            push_at_index(&terms, dense.coefficients[i], box, i);
    return terms;
}

Terms kronecker_multiply(const Terms *a, const Terms *b, const Box *box) {
    const DensePoly left = substitute(a, box);
    const bool square = a->coefficients == b->coefficients && a->monomials == b->monomials;
    return restore(dense_multiply(left, square ? left : substitute(b, box)), box);
}

bool kronecker_divide(const Division *division, const Box *box, Terms *quotient) {
    DensePoly dense;
    if (!dense_divides(substitute(&division->dividend, box), substitute(&division->divisor, box),
                       &dense))
        return false;
    *quotient = restore(dense, box);
    for (size_t i = 0; i < quotient->length; i++)
        if (!within_limit(division, monomial_at(quotient, i)))
            return false;
    return true;
}
