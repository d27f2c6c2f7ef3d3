// Sparse multiplication and exact division: Johnson's merge of the partial products through a
// heap, with the chaining of equal monomials of Monagan and Pearce.
#include "builtins/poly/product.h"

// The products of row terms by column terms come out by descending monomial. A product enters the
// heap only once those above it and to its left have come out, so each row has at most one there.
typedef struct {
    uint32_t column;  // Of the next product to come out.
    uint32_t chained; // Another row whose product has the same monomial, or END; else IDLE.
} Row;
enum { END = INT32_MAX, IDLE = END - 1 };

typedef struct {
    Word key; // The top word of the monomial.
    uint32_t row;
} Node;

typedef struct {
    Terms rows;
    const Terms *columns; // These may grow.
    Row *states;
    Word *products; // The monomial that each row has in the heap, if monomials take several words.
    Node *nodes;    // From index 1.
    size_t size;
    uint32_t *taken;
} Heap;

static Heap make_heap(Terms rows, const Terms *columns) {
    const size_t count = rows.length + 1, words = rows.layout->words;
    const size_t product_words = words > 1 ? count * words : 0;
    Word *block = NEW_RAW_ARRAY(Word, 4 * count + product_words);
    Heap heap = {.rows = rows,
                 .columns = columns,
                 .nodes = (Node *)block,
                 .states = (Row *)(block + 2 * count),
                 .taken = (uint32_t *)(block + 3 * count),
                 .products = block + 4 * count};
    for (size_t i = 0; i < rows.length; i++)
        heap.states[i] = (Row){0, IDLE};
    heap.states[rows.length] = (Row){0, END}; // Never idle, so never offered.
    return heap;
}

ALWAYS_INLINE const Word *node_monomial(const Heap *heap, const Node *node, size_t words) {
    return words == 1 ? &node->key : heap->products + node->row * words;
}

ALWAYS_INLINE bool node_above(const Heap *heap, const Node *a, const Node *b, size_t words) {
    if (words == 1 || a->key != b->key)
        return a->key > b->key;
    return monomial_compare(node_monomial(heap, a, words), node_monomial(heap, b, words), words) >
           0;
}

ALWAYS_INLINE bool node_is(const Heap *heap, const Node *node, const Word *monomial, size_t words) {
    return monomial_compare(node_monomial(heap, node, words), monomial, words) == 0;
}

// Puts the next product of a row into the heap, if its turn has come.
ALWAYS_INLINE void offer(Heap *heap, uint32_t row, size_t words) {
    Row *state = &heap->states[row];
    if (state->chained != IDLE ||
        state->column >= (row > 0 ? state[-1].column : heap->columns->length))
        return;
    Node node = {0, row}, *nodes = heap->nodes;
    Word *monomial = words == 1 ? &node.key : heap->products + row * words;
    monomial_multiply(monomial, heap->rows.monomials + row * words,
                      heap->columns->monomials + state->column * words, words);
    node.key = monomial[words - 1];
    size_t parent = (heap->size + 1) / 2;
    if (parent > 0 && node_is(heap, &nodes[1], monomial, words))
        parent = 1;
    while (parent > 0 && node_above(heap, &node, &nodes[parent], words))
        parent /= 2;
    if (parent > 0 && node_is(heap, &nodes[parent], monomial, words)) {
        state->chained = nodes[parent].row;
        nodes[parent].row = row;
        return;
    }
    state->chained = END;
    size_t place = ++heap->size;
    for (; place / 2 > parent; place /= 2)
        nodes[place] = nodes[place / 2];
    nodes[place] = node;
}

// Floyd's deletion: the hole sinks to a leaf, and the last node rises from there.
ALWAYS_INLINE void remove_top(Heap *heap, size_t words) {
    Node *nodes = heap->nodes;
    const Node last = nodes[heap->size];
    const size_t size = --heap->size;
    size_t hole = 1;
    for (size_t child = 2; child <= size; child = 2 * hole) {
        child += node_above(heap, &nodes[child + 1], &nodes[child], words);
        nodes[hole] = nodes[child];
        hole = child;
    }
    for (; hole > 1 && node_above(heap, &last, &nodes[hole / 2], words); hole /= 2)
        nodes[hole] = nodes[hole / 2];
    nodes[hole] = last;
}

// Takes out the products with this monomial, than which none is larger, and adds them up.
ALWAYS_INLINE void take_products(Heap *heap, const Word *monomial, ProductSum *sum, size_t words) {
    size_t count = 0;
    while (heap->size > 0 && node_is(heap, &heap->nodes[1], monomial, words)) {
        for (uint32_t row = heap->nodes[1].row; row != END;) {
            Row *state = &heap->states[row];
            product_sum_add(sum, heap->rows.coefficients[row],
                            heap->columns->coefficients[state->column++]);
            heap->taken[count++] = row;
            row = state->chained;
            state->chained = IDLE;
        }
        remove_top(heap, words);
    }
    while (count > 0) {
        const uint32_t row = heap->taken[--count];
        offer(heap, row + 1, words);
        offer(heap, row, words);
    }
    poll_interrupt();
}

ALWAYS_INLINE Terms multiply(const Terms *shorter, const Terms *longer, Terms product,
                             size_t words) {
    Heap heap = make_heap(*shorter, longer);
    Word single = 0, *monomial = words == 1 ? &single : NEW_RAW_ARRAY(Word, words);
    offer(&heap, 0, words);
    while (heap.size > 0) {
        monomial_copy(monomial, node_monomial(&heap, &heap.nodes[1], words), words);
        ProductSum sum = {0};
        take_products(&heap, monomial, &sum, words);
        const Value coefficient = product_sum_value(&sum);
        if (coefficient != fixnum(0))
            monomial_copy(terms_push(&product, coefficient), monomial, words);
    }
    return product;
}

Terms heap_multiply(const Terms *shorter, const Terms *longer, Terms product) {
    const size_t words = shorter->layout->words;
    return words == 1 ? multiply(shorter, longer, product, 1)
                      : multiply(shorter, longer, product, words);
}

// The heap holds the products of the divisor's lower terms by the quotient so far.
ALWAYS_INLINE bool divide(const Division *division, Terms *quotient, size_t words) {
    const Terms *a = &division->dividend, *b = &division->divisor;
    const Layout *layout = a->layout;
    const Terms lower = {layout, b->length - 1, 0, b->coefficients + 1, b->monomials + words};
    Heap heap = make_heap(lower, quotient);
    const Value negated_leading = scalar_multiply(b->coefficients[0], fixnum(-1));
    Word single = 0, *monomial = words == 1 ? &single : NEW_RAW_ARRAY(Word, words);
    for (size_t next = 0; next < a->length || heap.size > 0;) {
        const Word *top = heap.size > 0 ? node_monomial(&heap, &heap.nodes[1], words) : NULL;
        ProductSum sum = {0};
        if (!top ||
            (next < a->length && monomial_compare(a->monomials + next * words, top, words) >= 0)) {
            top = a->monomials + next * words;
            product_sum_subtract(&sum, a->coefficients[next++], fixnum(1));
        }
        monomial_copy(monomial, top, words);
        take_products(&heap, monomial, &sum, words);
        const Value excess = product_sum_value(&sum);
        if (excess == fixnum(0))
            continue;
        const Value coefficient = integer_try_divide(excess, negated_leading);
        if (coefficient == FALSE)
            return false;
        Word *slot = terms_push(quotient, coefficient);
        if (!monomial_divide(slot, monomial, b->monomials, words, layout->guard) ||
            !monomial_divide(monomial, division->limit, slot, words, layout->guard))
            return false;
        offer(&heap, 0, words);
    }
    return true;
}

bool heap_divide(const Division *division, Terms *quotient) {
    const size_t words = quotient->layout->words;
    return words == 1 ? divide(division, quotient, 1) : divide(division, quotient, words);
}
