// Layouts of monomials, and the canonical form of a polynomial.
#include "builtins/poly/terms.h"
#include "vm/printer.h"
#include "vm/work.h"

Value denominator_lcm(Value integer, Value rational) {
    return has_type(rational, TYPE_RATIO) ? integer_lcm(integer, rational_denominator(rational))
                                          : integer;
}

Value rational_gcd(Value a, Value b) {
    if (is_fixnum(a & b) || common_level(a, b) == LEVEL_INTEGER)
        return a == fixnum(1) || b == fixnum(1) ? fixnum(1) : integer_gcd(a, b);
    const Value lcm = denominator_lcm(rational_denominator(a), b);
    return scalar_divide(integer_gcd(rational_numerator(a), rational_numerator(b)), lcm);
}

size_t check_exponent(double exponent) {
    if (exponent > MAX_EXPONENT)
        raise_error("limit", NIL, "an exponent would be above %d", MAX_EXPONENT);
    return (size_t)exponent;
}

void raise_too_many_terms(void) {
    raise_error("limit", NIL, "the polynomial would be too large");
}

static bool variables_equal(Variables a, Variables b) {
    return a.count == b.count &&
           (a.items == b.items || !memcmp(a.items, b.items, a.count * sizeof *a.items));
}

Variables variables_union(Variables a, Variables b) {
    if (b.count == 0 || variables_equal(a, b))
        return a;
    if (a.count == 0)
        return b;
    Variable *items = NEW_RAW_ARRAY(Variable, a.count + b.count);
    size_t count = 0;
    for (size_t i = 0, j = 0; i < a.count || j < b.count;) {
        const Variable left = i < a.count ? a.items[i] : UINT32_MAX;
        const Variable right = j < b.count ? b.items[j] : UINT32_MAX;
        items[count++] = left < right ? left : right;
        i += left <= right;
        j += right <= left;
    }
    return (Variables){count, items};
}

intptr_t variable_position(Variables variables, Variable v) {
    size_t low = 0, high = variables.count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (variables.items[middle] == v)
            return (intptr_t)middle;
        if (variables.items[middle] < v)
            low = middle + 1;
        else
            high = middle;
    }
    return -1;
}

static const Layout *make_layout(Variables variables, size_t words) {
    Layout *layout = NEW_FLEXIBLE(Layout, fields, variables.count);
    Variable *items = NEW_RAW_ARRAY(Variable, variables.count);
    const size_t per_word =
        words > 0 && variables.count > words ? (variables.count + words - 1) / words : 1;
    const unsigned bits = per_word < 2 ? 32 : 64 / per_word;
    *layout = (Layout){{variables.count, items}, words, bits, 0};
    for (size_t i = 1; i <= per_word; i++)
        layout->guard |= (Word)1 << (i * bits - 1);
    for (size_t i = 0; i < variables.count; i++) {
        items[i] = variables.items[i];
        layout->fields[i] = (Field){i / per_word, i % per_word * bits};
    }
    return layout;
}

static size_t words_needed(size_t count, size_t largest_exponent) {
    const unsigned bits = 65 - __builtin_clzll(largest_exponent | 1);
    return count * bits <= 64 ? 1 : (count + 64 / bits - 1) / (64 / bits);
}

const Layout *layout_for(Variables variables, size_t largest_exponent) {
    static const Layout *recent[256];
    const size_t words = words_needed(variables.count, largest_exponent);
    uint64_t hash = words;
    for (size_t i = 0; i < variables.count; i++)
        hash = hash_mix(hash << 1, variables.items[i]);
    const Layout **slot = &recent[hash % COUNT_OF(recent)];
    if (!*slot || (*slot)->words != words || !variables_equal((*slot)->variables, variables))
        *slot = make_layout(variables, words);
    return *slot;
}

Terms terms_allocate(const Layout *layout, size_t capacity) {
    spend_work(8 + capacity * (layout->words + 1));
    Word *monomials = allocate_monomials(capacity * layout->words);
    return (Terms){layout, 0, capacity, NEW_ARRAY(Value, capacity), monomials};
}

static Terms terms_resize(const Terms *terms, size_t capacity) {
    Terms copy = terms_allocate(terms->layout, capacity);
    copy.length = terms->length;
    memcpy(copy.coefficients, terms->coefficients, copy.length * sizeof(Value));
    memcpy(copy.monomials, terms->monomials, copy.length * copy.layout->words * sizeof(Word));
    return copy;
}

void terms_grow(Terms *terms) {
    if (terms->length >= MAX_TERMS)
        raise_too_many_terms();
    *terms = terms_resize(terms, 2 * terms->length + 4);
}

static void merge_sort(uint32_t *order, uint32_t *spare, size_t count, const Word *keys,
                       size_t words) {
    if (count < 2)
        return;
    poll_interrupt();
    const size_t half = count / 2;
    merge_sort(order, spare, half, keys, words);
    merge_sort(order + half, spare, count - half, keys, words);
    if (monomial_compare(keys + order[half - 1] * words, keys + order[half] * words, words) >= 0)
        return;
    memcpy(spare, order, half * sizeof *order);
    for (size_t i = 0, j = half, filled = 0; i < half; filled++) {
        const bool left = j == count || monomial_compare(keys + spare[i] * words,
                                                         keys + order[j] * words, words) >= 0;
        order[filled] = left ? spare[i++] : order[j++];
    }
}

uint32_t *descending_order(const Word *keys, size_t count, size_t words) {
    uint32_t *order = NEW_RAW_ARRAY(uint32_t, count + count / 2);
    for (size_t i = 0; i < count; i++)
        order[i] = i;
    merge_sort(order, order + count, count, keys, words);
    return order;
}

// Moves the fields of one word of each monomial, given where each goes. With many variables most
// words are zero.
static void move_fields(const Terms *terms, size_t word, const Field *places, const Terms *result) {
    const size_t old_words = terms->layout->words, words = result->layout->words;
    const unsigned bits = terms->layout->bits;
    const Word mask = ((Word)1 << bits) - 1;
    for (size_t k = 0; k < terms->length; k++) {
        Word *monomial = result->monomials + k * words;
        const Field *place = places;
        for (Word rest = terms->monomials[k * old_words + word]; rest; rest >>= bits, place++)
            monomial[place->word] |= (rest & mask) << place->shift;
    }
    poll_interrupt();
}

// The same terms in another layout, which has every variable that occurs.
static Terms repack(Terms terms, const Layout *layout) {
    if (terms.layout == layout)
        return terms;
    const Variables from = terms.layout->variables, to = layout->variables;
    if (terms.layout->words == layout->words && variables_equal(from, to)) {
        terms.layout = layout;
        return terms;
    }
    const size_t size = terms.length * layout->words;
    const Terms result = {layout, terms.length, terms.length, terms.coefficients,
                          memset(allocate_monomials(size), 0, size * sizeof(Word))};
    Field places[32] = {0};
    for (size_t i = 0, j = 0, count = 0; i < from.count; i++) {
        while (j < to.count && to.items[j] < from.items[i])
            j++;
        places[count++] = j < to.count ? layout->fields[j] : (Field){0, 0};
        if (i + 1 == from.count || terms.layout->fields[i + 1].shift == 0) {
            move_fields(&terms, terms.layout->fields[i].word, places, &result);
            count = 0;
        }
    }
    return result;
}

Terms primitive_terms(Value p, const Layout *layout) {
    if (!poly_is_constant(p))
        return repack(AS(Poly, p)->terms, layout);
    Terms one = terms_allocate(layout, 1);
    memset(terms_push(&one, fixnum(1)), 0, layout->words * sizeof(Word));
    return one;
}

Operands align_operands(Value p, Value q, bool for_product) {
    const Variables left = poly_variables(p), right = poly_variables(q);
    const Variables all = variables_union(left, right);
    const uint32_t *left_degrees = poly_degrees(p), *right_degrees = poly_degrees(q);
    size_t largest = 0;
    for (size_t k = 0, i = 0, j = 0; k < all.count; k++) {
        const size_t a = i < left.count && left.items[i] == all.items[k] ? left_degrees[i++] : 0;
        const size_t b = j < right.count && right.items[j] == all.items[k] ? right_degrees[j++] : 0;
        largest = larger_size(largest, for_product ? a + b : larger_size(a, b));
    }
    const Layout *layout = layout_for(all, check_exponent((double)largest));
    return (Operands){primitive_terms(p, layout), primitive_terms(q, layout)};
}

// The greatest (or least) exponents in one word of the monomials, all fields at once.
static Word extreme_word(const Terms *terms, size_t word, bool greatest) {
    const Layout *layout = terms->layout;
    Word best = terms->monomials[word];
    for (size_t i = 1; i < terms->length; i++) {
        const Word next = terms->monomials[i * layout->words + word];
        const Word not_less = ((best | layout->guard) - next) & layout->guard;
        const Word mask = not_less - (not_less >> (layout->bits - 1));
        best = greatest ? next ^ ((best ^ next) & mask) : best ^ ((best ^ next) & mask);
    }
    return best;
}

Value poly_monomial_content(Value p) {
    if (poly_is_constant(p))
        return fixnum(1);
    const Terms *terms = &AS(Poly, p)->terms;
    Terms least = terms_allocate(terms->layout, 1);
    Word *monomial = terms_push(&least, fixnum(1)), any = 0;
    for (size_t i = 0; i < terms->layout->words; i++)
        any |= monomial[i] = extreme_word(terms, i, false);
    return any ? poly_from_primitive(least, fixnum(1)) : fixnum(1);
}

Value poly_from_primitive(Terms terms, Value scale) {
    const Layout *layout = terms.layout;
    Poly *poly = NEW_FLEXIBLE(Poly, degrees, layout->variables.count);
    uint32_t *degrees = poly->degrees, largest = 0;
    Variable nearby[16];
    Variable *occurring = layout->variables.count <= COUNT_OF(nearby)
                              ? nearby
                              : NEW_RAW_ARRAY(Variable, layout->variables.count);
    size_t count = 0;
    Word extremes = 0;
    for (size_t i = 0; i < layout->variables.count; i++) {
        const Field field = layout->fields[i];
        if (field.shift == 0)
            extremes = extreme_word(&terms, field.word, true);
        const uint32_t degree = extremes >> field.shift & (((Word)1 << layout->bits) - 1);
        if (degree > 0) {
            occurring[count] = layout->variables.items[i];
            degrees[count++] = degree;
            largest = degree > largest ? degree : largest;
        }
    }
    if (count == 0)
        return scale;
    if (terms.capacity > 2 * terms.length + 8)
        terms = terms_resize(&terms, terms.length);
    if (count < layout->variables.count || layout->words > 1)
        terms = repack(terms, layout_for((Variables){count, occurring}, largest));
    poly->header = (Header){.type = TYPE_POLYNOMIAL};
    poly->content = scale;
    poly->terms = terms;
    return (Value)poly;
}

Value poly_normalize(Terms terms, Value scale) {
    if (terms.length == 0)
        return fixnum(0);
    Value content = fixnum(0);
    for (size_t i = 0; i < terms.length && content != fixnum(1); i++) {
        poll_interrupt();
        content = integer_gcd(content, terms.coefficients[i]);
    }
    if (real_sign(terms.coefficients[0]) < 0)
        content = scalar_multiply(content, fixnum(-1));
    for (size_t i = 0; i < terms.length && content != fixnum(1); i++) {
        poll_interrupt();
        terms.coefficients[i] = content == fixnum(-1)
                                    ? scalar_multiply(terms.coefficients[i], content)
                                    : integer_try_divide(terms.coefficients[i], content);
    }
    return poly_from_primitive(terms, scalar_multiply(scale, content));
}

static bool poly_equal(Value p, Value q) {
    const Terms *a = &AS(Poly, p)->terms, *b = &AS(Poly, q)->terms;
    if (a->length != b->length || a->layout->words != b->layout->words ||
        !variables_equal(a->layout->variables, b->layout->variables) ||
        !is_eqv(AS(Poly, p)->content, AS(Poly, q)->content) ||
        memcmp(a->monomials, b->monomials, a->length * a->layout->words * sizeof(Word)) != 0)
        return false;
    for (size_t i = 0; i < a->length; i++)
        if (a->coefficients[i] != b->coefficients[i] &&
            !is_eqv(a->coefficients[i], b->coefficients[i]))
            return false;
    return true;
}

static uint64_t poly_hash(Value p) {
    const Terms *terms = &AS(Poly, p)->terms;
    uint64_t hash = hash_equal(AS(Poly, p)->content);
    for (size_t i = 0; i < terms->layout->variables.count; i++)
        hash = hash_mix(hash, terms->layout->variables.items[i]);
    for (size_t i = 0; i < terms->length; i++)
        hash = hash_mix(hash, hash_equal(terms->coefficients[i]));
    for (size_t i = 0; i < terms->length * terms->layout->words; i++)
        hash = hash_mix(hash, terms->monomials[i]);
    return hash;
}

static void poly_print(Port *port, Value p) {
    port_write_text(port, "#<polynomial ");
    poly_print_terms(port, p);
    port_write_char(port, '>');
}

TYPE_METHODS(TYPE_POLYNOMIAL, "polynomial", poly_print, poly_equal, poly_hash)
