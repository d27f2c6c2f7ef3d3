#include "vm/primitive.h"

#include "vm/port.h"

const Primitive *current_primitive;
static Primitive *primitives;

void register_primitive(Primitive *primitive) {
    primitive->next = primitives;
    primitives = primitive;
}

static void read_signature(Primitive *primitive) {
    const char *word = primitive->signature + 1;
    size_t length = strcspn(word, " )");
    bool optional = false;
    primitive->header.type = TYPE_PRIMITIVE;
    primitive->name = intern_bytes(word, length);
    while (word[length] == ' ') {
        word += length + 1;
        length = strcspn(word, " )");
        optional |= word[0] == '[';
        if (!strncmp(word, "...", 3)) {
            primitive->minimum -= !optional;
            primitive->maximum = SIZE_MAX;
        } else {
            primitive->minimum += !optional;
            primitive->maximum += primitive->maximum != SIZE_MAX;
        }
    }
}

Primitive *all_primitives(void) {
    for (Primitive *primitive = primitives; primitive && !primitive->name;
         primitive = primitive->next)
        read_signature(primitive);
    return primitives;
}

void wrong_argument(Args args, size_t index, const char *expected) {
    raise_error("type", LIST(arg(args, index)), "argument %zu must be %s", index + 1, expected);
}

Value arg_list(Args args, size_t index) {
    const intptr_t length = list_length(arg(args, index));
    if (length < 0)
        wrong_argument(args, index,
                       length == CIRCULAR_LIST ? "a list that is not circular" : "a list");
    return arg(args, index);
}

Value arg_procedure(Args args, size_t index) {
    if (!is_procedure(arg(args, index)))
        wrong_argument(args, index, "a procedure");
    return arg(args, index);
}

const char *arg_text(Args args, size_t index) {
    size_t length;
    const char *text = string_to_utf8(arg_string(args, index), &length);
    if (strlen(text) != length)
        wrong_argument(args, index, "a string without a null character");
    return text;
}

size_t arg_natural(Args args, size_t index) {
    if (!is_fixnum(arg(args, index)) || fixnum_value(arg(args, index)) < 0)
        wrong_argument(args, index, "an exact integer, not negative and below 2^62");
    return (size_t)fixnum_value(arg(args, index));
}

static size_t arg_within(Args args, size_t index, size_t low, size_t limit) {
    if (!is_fixnum(arg(args, index)))
        wrong_argument(args, index, "a small exact integer");
    const size_t n = (size_t)fixnum_value(arg(args, index));
    if (n < low || n >= limit)
        raise_error("range", LIST(arg(args, index)), "argument %zu is out of range (%s)", index + 1,
                    limit ? format_text("%zu to %zu", low, limit - 1) : "there are no elements");
    return n;
}

size_t arg_below(Args args, size_t index, size_t limit) {
    return arg_within(args, index, 0, limit);
}

Range arg_range(Args args, size_t index, size_t length) {
    const size_t start = index < args.count ? arg_within(args, index, 0, length + 1) : 0;
    return (Range){start, index + 1 < args.count ? arg_within(args, index + 1, start, length + 1)
                                                 : length};
}
