// Pairs and lists (R7RS 6.4).
#include "vm/primitive.h"

PRIMITIVE(is_pair, "(pair? object)", "Whether the object is a pair.") {
    return boolean(is_pair(arg(args, 0)));
}

PRIMITIVE(cons, "(cons a b)", "A new pair whose car is a and whose cdr is b.") {
    return cons(arg(args, 0), arg(args, 1));
}

PRIMITIVE(car, "(car pair)", "The first part of the pair.") {
    return arg_pair(args, 0)->car;
}

PRIMITIVE(cdr, "(cdr pair)", "The second part of the pair.") {
    return arg_pair(args, 0)->cdr;
}

PRIMITIVE(set_car, "(set-car! pair object)", "Store the object in the car of the pair.") {
    arg_pair(args, 0)->car = arg(args, 1);
    return UNSPECIFIED;
}

PRIMITIVE(set_cdr, "(set-cdr! pair object)", "Store the object in the cdr of the pair.") {
    arg_pair(args, 0)->cdr = arg(args, 1);
    return UNSPECIFIED;
}

static inline Value follow_path(Args args, const char *path, const char *expected) {
    Value value = arg(args, 0);
    for (size_t i = strlen(path); i > 0; i--) {
        if (!is_pair(value))
            wrong_argument(args, 0, expected);
        value = path[i - 1] == 'a' ? car(value) : cdr(value);
    }
    return value;
}

#define COMPOSITION(path)                                                                          \
    PRIMITIVE(c##path##r, "(c" #path "r pair)",                                                    \
              "Take the car for each a of the name and the cdr for each d, from the right.") {     \
        return follow_path(args, #path, "a pair that has a c" #path "r");                          \
    }
#define PATHS_1(path) COMPOSITION(path##a) COMPOSITION(path##d)
#define PATHS_2(path) PATHS_1(path) PATHS_1(path##a) PATHS_1(path##d)
#define PATHS_3(path) PATHS_1(path) PATHS_2(path##a) PATHS_2(path##d)
PATHS_3(a)
PATHS_3(d)

// A walk along cdrs that notices a cycle, by Brent's method.
typedef struct {
    Value rest, mark;
    size_t steps;
} Walk;

static inline Walk start_walk(Value list) {
    return (Walk){list, list, 0};
}

// Whether the step led anywhere new.
static inline bool step(Walk *walk) {
    walk->rest = cdr(walk->rest);
    if (UNLIKELY(walk->rest == walk->mark))
        return false;
    walk->steps++;
    if ((walk->steps & (walk->steps - 1)) == 0)
        walk->mark = walk->rest;
    return true;
}

// Whether a walk over an argument, which must be a list, has an item left.
static inline bool has_item(const Walk *walk, Args args, size_t index) {
    if (LIKELY(is_pair(walk->rest)))
        return true;
    if (walk->rest != NIL)
        wrong_argument(args, index, "a list");
    return false;
}

static inline void advance(Walk *walk, Args args, size_t index) {
    if (!step(walk))
        wrong_argument(args, index, "a list that is not circular");
}

#define WALK_ARGUMENT(walk, args, index)                                                           \
    for (Walk walk = start_walk(arg(args, index)); has_item(&(walk), args, index);                 \
         advance(&(walk), args, index))

// Stores a new last pair at the end of a list under construction, and returns the new end.
static inline Value *extend(Value *end, Value item) {
    *end = cons(item, NIL);
    return &as_pair(*end)->cdr;
}

PRIMITIVE(is_null, "(null? object)", "Whether the object is the empty list.") {
    return boolean(arg(args, 0) == NIL);
}

PRIMITIVE(is_list, "(list? object)", "Whether the object is a finite list that ends in ().") {
    return boolean(list_length(arg(args, 0)) >= 0);
}

PRIMITIVE(count_pairs, "(count-pairs object)",
          "The number of pairs in the chain of cdrs, or #f if it is circular.") {
    Walk walk = start_walk(arg(args, 0));
    while (is_pair(walk.rest))
        if (!step(&walk))
            return FALSE;
    return fixnum(walk.steps);
}

PRIMITIVE(make_list, "(make-list count [fill])", "A new list of this many items.") {
    const Value fill = arg_or(args, 1, UNSPECIFIED);
    const size_t count = arg_natural(args, 0);
    if (count > MAX_LENGTH)
        raise_error("limit", LIST(arg(args, 0)), "the list would be too long");
    Value list = NIL;
    for (size_t i = 0; i < count; i++) {
        poll_interrupt();
        list = cons(fill, list);
    }
    return list;
}

PRIMITIVE(list, "(list object ...)", "A new list of the arguments.") {
    return list_from_array(args.values, args.count);
}

PRIMITIVE(length, "(length list)", "The number of items in the list.") {
    Walk walk = start_walk(arg(args, 0));
    while (has_item(&walk, args, 0))
        advance(&walk, args, 0);
    return fixnum(walk.steps);
}

PRIMITIVE(append, "(append list ...)",
          "The lists joined. The last is shared, and may be anything.") {
    if (args.count == 0)
        return NIL;
    Value result = NIL, *end = &result;
    for (size_t i = 0; i + 1 < args.count; i++)
        WALK_ARGUMENT(walk, args, i) {
            end = extend(end, car(walk.rest));
        }
    *end = arg(args, args.count - 1);
    return result;
}

PRIMITIVE(reverse, "(reverse list)", "A new list of the items in the opposite order.") {
    Value result = NIL;
    WALK_ARGUMENT(walk, args, 0) {
        result = cons(car(walk.rest), result);
    }
    return result;
}

PRIMITIVE(list_copy, "(list-copy object)", "A copy of the pairs in the chain of cdrs.") {
    Value result = NIL, *end = &result;
    Walk walk = start_walk(arg(args, 0));
    for (; is_pair(walk.rest); advance(&walk, args, 0))
        end = extend(end, car(walk.rest));
    *end = walk.rest;
    return result;
}

static _Noreturn void list_too_short(Args args) {
    raise_error("range", LIST(arg(args, 1), arg(args, 0)), "the index is past the end of the list");
}

// A circular list has every index, so this loop must be open to an interrupt.
static Value indexed_tail(Args args) {
    Value rest = arg(args, 0);
    for (size_t count = arg_natural(args, 1); count > 0; count--) {
        if (!is_pair(rest))
            list_too_short(args);
        poll_interrupt();
        rest = cdr(rest);
    }
    return rest;
}

static Pair *indexed_pair(Args args) {
    const Value rest = indexed_tail(args);
    if (!is_pair(rest))
        list_too_short(args);
    return as_pair(rest);
}

PRIMITIVE(list_tail, "(list-tail list count)", "The list without this many items at its front.") {
    return indexed_tail(args);
}

PRIMITIVE(list_ref, "(list-ref list index)", "The item at the index, from 0.") {
    return indexed_pair(args)->car;
}

PRIMITIVE(list_set, "(list-set! list index object)", "Store the object at the index.") {
    indexed_pair(args)->car = arg(args, 2);
    return UNSPECIFIED;
}

typedef bool (*Equivalence)(Value a, Value b);

static inline bool is_eq(Value a, Value b) {
    return a == b;
}

static inline Value find_tail(Args args, Equivalence same) {
    const Value key = arg(args, 0);
    WALK_ARGUMENT(walk, args, 1) {
        if (same(key, car(walk.rest)))
            return walk.rest;
    }
    return FALSE;
}

static inline Value find_entry(Args args, Equivalence same) {
    const Value key = arg(args, 0);
    WALK_ARGUMENT(walk, args, 1) {
        const Value entry = car(walk.rest);
        if (!is_pair(entry))
            wrong_argument(args, 1, "a list of pairs");
        if (same(key, car(entry)))
            return entry;
    }
    return FALSE;
}

PRIMITIVE(memq, "(memq object list)", "The first tail whose car is eq? to the object, or #f.") {
    return find_tail(args, is_eq);
}

PRIMITIVE(memv, "(memv object list)", "The first tail whose car is eqv? to the object, or #f.") {
    return is_unique(arg(args, 0)) ? find_tail(args, is_eq) : find_tail(args, is_eqv);
}

PRIMITIVE(member, "(member object list)", "The first tail whose car is equal? to it, or #f.") {
    return is_unique(arg(args, 0)) ? find_tail(args, is_eq) : find_tail(args, is_equal);
}

PRIMITIVE(assq, "(assq key alist)", "The first entry whose car is eq? to the key, or #f.") {
    return find_entry(args, is_eq);
}

PRIMITIVE(assv, "(assv key alist)", "The first entry whose car is eqv? to the key, or #f.") {
    return is_unique(arg(args, 0)) ? find_entry(args, is_eq) : find_entry(args, is_eqv);
}

PRIMITIVE(assoc, "(assoc key alist)", "The first entry whose car is equal? to the key, or #f.") {
    return is_unique(arg(args, 0)) ? find_entry(args, is_eq) : find_entry(args, is_equal);
}
