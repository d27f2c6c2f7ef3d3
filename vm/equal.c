// eqv?, equal? and the hash that agrees with them.
#include "vm/primitive.h"
#include "vm/table.h"

static uint64_t flonum_bits(Value value) {
    return rotate_flonum(flonum_value(value));
}

bool is_eqv(Value a, Value b) {
    if (a == b)
        return true;
    if (!is_object(a) || !has_type(b, type_of(a)))
        return false;
    if (has_type(a, TYPE_FLONUM))
        return flonum_bits(a) == flonum_bits(b);
    return type_methods[type_of(a)].equal && type_methods[type_of(a)].equal(a, b);
}

// Adams and Dybvig's method: after some plain steps, objects under comparison are merged in a
// union-find forest, so that a cycle ends. Work waits on a list once the recursion is deep.
typedef struct {
    size_t steps;
    Table classes;
    Value waiting;
} Comparison;
enum { PLAIN_STEPS = 1 << 20, PLAIN_DEPTH = 1000 };

static Value representative(Table *classes, Value object) {
    Value root = object;
    for (Value parent; (parent = table_get(classes, root));)
        root = parent;
    if (root != object)
        table_set(classes, object, root);
    return root;
}

static bool needs_visit(Comparison *comparison, Value a, Value b, int depth) {
    if (depth > PLAIN_DEPTH) {
        comparison->waiting = cons(cons(a, b), comparison->waiting);
        return false;
    }
    if (++comparison->steps < PLAIN_STEPS)
        return true;
    poll_interrupt();
    a = representative(&comparison->classes, a);
    b = representative(&comparison->classes, b);
    if (a != b)
        table_set(&comparison->classes, a, b);
    return a != b;
}

// The parts that equal? looks into. Their values are null for an object that it does not open.
static Args items_of(Value value) {
    if (has_type(value, TYPE_VECTOR))
        return (Args){AS(Vector, value)->items, length_of(value)};
    if (has_type(value, TYPE_RECORD) && AS(Record, value)->type->compared_fields)
        return (Args){AS(Record, value)->fields, AS(Record, value)->type->compared_fields};
    return (Args){NULL, 0};
}

static bool compare(Comparison *comparison, Value a, Value b, int depth) {
    for (; a != b && is_pair(a) && is_pair(b); a = cdr(a), b = cdr(b)) {
        if (!needs_visit(comparison, a, b, depth))
            return true;
        if (car(a) != car(b) && !compare(comparison, car(a), car(b), depth + 1))
            return false;
    }
    if (a == b || !is_object(a) || !has_type(b, type_of(a)))
        return a == b;
    const size_t length = length_of(a);
    if (has_type(a, TYPE_STRING))
        return length == length_of(b) &&
               !memcmp(AS(String, a)->chars, AS(String, b)->chars, length * sizeof(uint32_t));
    if (has_type(a, TYPE_BYTEVECTOR))
        return length == length_of(b) &&
               !memcmp(AS(Bytevector, a)->bytes, AS(Bytevector, b)->bytes, length);
    const Args left = items_of(a), right = items_of(b);
    if (!left.values || !right.values)
        return is_eqv(a, b);
    if (length != length_of(b) ||
        (has_type(a, TYPE_RECORD) && AS(Record, a)->type != AS(Record, b)->type))
        return false;
    if (needs_visit(comparison, a, b, depth))
        for (size_t i = 0; i < left.count; i++)
            if (arg(left, i) != arg(right, i) &&
                !compare(comparison, arg(left, i), arg(right, i), depth + 1))
                return false;
    return true;
}

bool is_equal(Value a, Value b) {
    Comparison comparison = {.waiting = NIL};
    while (compare(&comparison, a, b, 0)) {
        if (comparison.waiting == NIL)
            return true;
        a = car(car(comparison.waiting));
        b = cdr(car(comparison.waiting));
        comparison.waiting = cdr(comparison.waiting);
    }
    return false;
}

// Looks at a bounded number of parts, so it ends on circular data and is quick on large data.
static uint64_t hash_parts(Value value, int *budget) {
    uint64_t hash = 0;
    for (; is_pair(value) && --*budget > 0; value = cdr(value))
        hash = hash_mix(hash + 1, hash_parts(car(value), budget));
    const Args items = items_of(value);
    if (items.values) {
        for (size_t i = 0; i < items.count && --*budget > 0; i++)
            hash = hash_mix(hash + 2, hash_parts(arg(items, i), budget));
        return hash;
    }
    switch (type_of(value)) {
    case TYPE_PAIR: return hash;
    case TYPE_FLONUM: return hash_mix(hash, flonum_bits(value));
    case TYPE_SYMBOL: return hash ^ AS(Symbol, value)->hash;
    case TYPE_STRING:
        return hash ^ hash_bytes((const char *)AS(String, value)->chars,
                                 length_of(value) * sizeof(uint32_t));
    case TYPE_BYTEVECTOR:
        return hash ^ hash_bytes((const char *)AS(Bytevector, value)->bytes, length_of(value));
    default: {
        const TypeMethods *methods = &type_methods[type_of(value)];
        return hash_mix(hash, methods->hash ? methods->hash(value) : value);
    }
    }
}

uint64_t hash_equal(Value value) {
    int budget = 128;
    return hash_parts(value, &budget);
}
