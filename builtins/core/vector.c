// Vectors (R7RS 6.8).
#include "builtins/core/sequence.h"

static void move_items(Value *to, const Value *from, size_t count) {
    memmove(to, from, count * sizeof *to);
}

// The caller fills it.
static Vector *allocate_vector(size_t length) {
    return AS(Vector, make_vector(length, FALSE));
}

static Value vector_from_array(const Value *items, size_t count) {
    Vector *vector = allocate_vector(count);
    move_items(vector->items, items, count);
    return (Value)vector;
}

PRIMITIVE(is_vector, "(vector? object)", "Whether the object is a vector.") {
    return boolean(has_type(arg(args, 0), TYPE_VECTOR));
}

PRIMITIVE(make_vector, "(make-vector length [fill])", "A new vector, of #f by default.") {
    return make_vector(arg_natural(args, 0), arg_or(args, 1, FALSE));
}

PRIMITIVE(vector, "(vector object ...)", "A new vector of the arguments.") {
    return vector_from_array(args.values, args.count);
}

PRIMITIVE(vector_length, "(vector-length vector)", "The number of items in the vector.") {
    return fixnum(arg_vector(args, 0)->header.length);
}

PRIMITIVE(vector_ref, "(vector-ref vector index)", "The item at the index, from 0.") {
    const Vector *vector = arg_vector(args, 0);
    return vector->items[arg_below(args, 1, vector->header.length)];
}

PRIMITIVE(vector_set, "(vector-set! vector index object)", "Store the object at the index.") {
    Vector *vector = arg_vector(args, 0);
    vector->items[arg_below(args, 1, vector->header.length)] = arg(args, 2);
    return UNSPECIFIED;
}

PRIMITIVE(vector_to_list, "(vector->list vector [start] [end])", "A list of the items.") {
    const Vector *vector = arg_vector(args, 0);
    const Range range = arg_range(args, 1, vector->header.length);
    return list_from_array(vector->items + range.start, range_length(range));
}

PRIMITIVE(list_to_vector, "(list->vector list)", "A new vector of the items in the list.") {
    return vector_from_list(arg_list(args, 0));
}

PRIMITIVE(vector_to_string, "(vector->string vector [start] [end])",
          "A new string of the characters in the range.") {
    const Vector *vector = arg_vector(args, 0);
    const Range range = arg_range(args, 1, vector->header.length);
    String *string = allocate_string(range_length(range));
    for (size_t i = range.start; i < range.end; i++) {
        if (!is_char(vector->items[i]))
            wrong_argument(args, 0, "a vector of characters");
        string->chars[i - range.start] = char_value(vector->items[i]);
    }
    return (Value)string;
}

PRIMITIVE(string_to_vector, "(string->vector string [start] [end])",
          "A new vector of the characters in the range.") {
    const String *string = arg_string(args, 0);
    const Range range = arg_range(args, 1, string->header.length);
    Vector *vector = allocate_vector(range_length(range));
    for (size_t i = range.start; i < range.end; i++)
        vector->items[i - range.start] = character(string->chars[i]);
    return (Value)vector;
}

PRIMITIVE(vector_copy, "(vector-copy vector [start] [end])", "A new vector of the range.") {
    const Vector *vector = arg_vector(args, 0);
    const Range range = arg_range(args, 1, vector->header.length);
    return vector_from_array(vector->items + range.start, range_length(range));
}

PRIMITIVE(vector_copy_into, "(vector-copy! to at from [start] [end])",
          "Copy the range of one vector into another, or into itself, at an index.") {
    Vector *to = arg_vector(args, 0);
    const Vector *from = arg_vector(args, 2);
    const Transfer transfer = arg_transfer(args);
    move_items(to->items + transfer.to, from->items + transfer.from, transfer.count);
    return UNSPECIFIED;
}

PRIMITIVE(vector_append, "(vector-append vector ...)", "A new vector of the vectors joined.") {
    Vector *result = allocate_vector(total_length(args, TYPE_VECTOR, "a vector"));
    Value *next = result->items;
    for (size_t i = 0; i < args.count; i++) {
        const Vector *part = AS(Vector, arg(args, i));
        move_items(next, part->items, part->header.length);
        next += part->header.length;
    }
    return (Value)result;
}

PRIMITIVE(vector_fill, "(vector-fill! vector fill [start] [end])", "Fill the range.") {
    Vector *vector = arg_vector(args, 0);
    const Value fill = arg(args, 1);
    const Range range = arg_range(args, 2, vector->header.length);
    for (size_t i = range.start; i < range.end; i++)
        vector->items[i] = fill;
    return UNSPECIFIED;
}
