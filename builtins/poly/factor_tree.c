// Polynomials as trees of terms, which can be evaluated one variable at a time.
#include "builtins/poly/factor_sparse.h"
#include "builtins/poly/terms.h"

TermTable tabulate_terms(Value primitive) {
    const Variables variables = poly_variables(primitive);
    const size_t count = poly_term_count(primitive);
    uint32_t *exponents = NEW_RAW_ARRAY(uint32_t, count * variables.count);
    for (size_t i = 0; i < count; i++)
        poly_term_exponents(primitive, i, exponents + i * variables.count);
    return (TermTable){primitive, variables, count, exponents};
}

TermLevel main_level(size_t degree) {
    const TermLevel level = {degree + 1, degree, NEW_RAW_ARRAY(TermNode, degree + 1)};
    for (uint32_t i = 0; i <= degree; i++)
        level.nodes[i] = (TermNode){.exponent = i, .main_exponent = i};
    return level;
}

// The exponents of one variable in the terms, which are zero if it does not occur.
typedef struct {
    const uint32_t *first;
    size_t stride, degree;
} Column;

static Column find_column(const TermTable *terms, Variable v) {
    static const uint32_t zero = 0;
    for (size_t k = 0; k < terms->variables.count; k++)
        if (terms->variables.items[k] == v) {
            const size_t degree = check_dense_degree(poly_degrees(terms->polynomial)[k]);
            return (Column){terms->exponents + k, terms->variables.count, degree};
        }
    return (Column){&zero, 0, 0};
}

// A stable sort by the power of x leaves terms with a common prefix next to each other.
static size_t *order_by_column(Column column, size_t count) {
    size_t *starts = NEW_ARRAY(size_t, column.degree + 2), *order = NEW_RAW_ARRAY(size_t, count);
    for (size_t i = 0; i < count; i++)
        starts[column.first[i * column.stride] + 1]++;
    for (size_t e = 0; e < column.degree; e++)
        starts[e + 1] += starts[e];
    for (size_t i = 0; i < count; i++)
        order[starts[column.first[i * column.stride]]++] = i;
    return order;
}

TermTree make_term_tree(const TermTable *terms, const Frame *frame) {
    const size_t count = terms->count;
    const TermTree tree = {frame->depth, NEW_ARRAY(TermLevel, frame->depth + 1),
                           NEW_ARRAY(Value, count)};
    const Column main = find_column(terms, frame->variables[0]);
    const size_t *order = order_by_column(main, count);
    uint32_t *node_of_term = NEW_RAW_ARRAY(uint32_t, count);
    tree.levels[0] = main_level(main.degree);
    for (size_t i = 0; i < count; i++) {
        node_of_term[i] = main.first[order[i] * main.stride];
        tree.coefficients[i] = poly_term_coefficient(terms->polynomial, order[i]);
    }
    for (size_t j = 1; j <= frame->depth; j++) {
        poll_interrupt();
        const Column column = find_column(terms, frame->variables[j]);
        const TermLevel above = tree.levels[j - 1];
        TermNode *nodes =
            NEW_RAW_ARRAY(TermNode, smaller_size(count, above.count * (column.degree + 1)));
        uint32_t used = 0;
        for (size_t i = 0; i < count; i++) {
            const uint32_t parent = node_of_term[i];
            const uint32_t exponent = column.first[order[i] * column.stride];
            if (!used || nodes[used - 1].parent != parent || nodes[used - 1].exponent != exponent)
                nodes[used++] = (TermNode){parent, exponent, above.nodes[parent].main_exponent};
            node_of_term[i] = used - 1;
        }
        tree.levels[j] = (TermLevel){used, column.degree, nodes};
    }
    return tree;
}

Value term_tree_polynomial(const TermTree *tree, const Frame *frame) {
    const size_t width = tree->depth + 1, count = tree->levels[tree->depth].count;
    Variable *ascending = NEW_RAW_ARRAY(Variable, width);
    uint32_t *exponents = NEW_RAW_ARRAY(uint32_t, count * width);
    size_t *columns = NEW_RAW_ARRAY(size_t, width);
    columns[0] = 0;
    for (size_t j = 1; j < width; j++) {
        const bool above_main = frame->variables[j] > frame->variables[0];
        columns[j] = tree->depth - j + above_main;
        columns[0] += !above_main;
    }
    for (size_t j = 0; j < width; j++)
        ascending[columns[j]] = frame->variables[j];
    for (size_t i = 0; i < count; i++)
        for (size_t j = width, index = i; j-- > 0;) {
            const TermNode node = tree->levels[j].nodes[index];
            exponents[i * width + columns[j]] = node.exponent;
            index = node.parent;
        }
    return poly_from_terms((Variables){width, ascending}, count, tree->coefficients, exponents);
}

DensePoly term_tree_evaluate(const TermTree *tree, const Frame *frame) {
    DensePoly values = {tree->levels[tree->depth].count, tree->coefficients};
    for (size_t j = tree->depth; j > 0; j--) {
        const TermLevel level = tree->levels[j];
        const DensePoly sums = dense_allocate(tree->levels[j - 1].count);
        Value *powers = NEW_ARRAY(Value, level.degree + 1);
        for (size_t i = 0; i < level.count; i++)
            if (!powers[level.nodes[i].exponent])
                powers[level.nodes[i].exponent] = number_power(fixnum((intptr_t)frame->point[j]),
                                                               fixnum(level.nodes[i].exponent));
        for (size_t i = 0; i < level.count;) {
            poll_interrupt();
            const uint32_t parent = level.nodes[i].parent;
            ProductSum sum = {0};
            for (; i < level.count && level.nodes[i].parent == parent; i++)
                product_sum_add(&sum, values.coefficients[i], powers[level.nodes[i].exponent]);
            sums.coefficients[parent] = product_sum_value(&sum);
        }
        values = sums;
    }
    return dense_trim(values);
}
