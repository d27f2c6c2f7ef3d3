// Bytevectors (R7RS 6.9).
#include "builtins/core/sequence.h"

static Bytevector *allocate_bytevector(size_t length) {
    return AS(Bytevector, make_bytevector(NULL, length));
}

PRIMITIVE(is_bytevector, "(bytevector? object)", "Whether the object is a bytevector.") {
    return boolean(has_type(arg(args, 0), TYPE_BYTEVECTOR));
}

PRIMITIVE(make_bytevector, "(make-bytevector length [byte])",
          "A new bytevector, of zeros by default.") {
    Bytevector *result = allocate_bytevector(arg_natural(args, 0));
    if (args.count > 1)
        memset(result->bytes, arg_byte(args, 1), result->header.length);
    return (Value)result;
}

PRIMITIVE(bytevector, "(bytevector byte ...)", "A new bytevector of the arguments.") {
    Bytevector *result = allocate_bytevector(args.count);
    for (size_t i = 0; i < args.count; i++)
        result->bytes[i] = arg_byte(args, i);
    return (Value)result;
}

PRIMITIVE(bytevector_length, "(bytevector-length bytevector)", "The number of bytes.") {
    return fixnum(arg_bytevector(args, 0)->header.length);
}

PRIMITIVE(bytevector_ref, "(bytevector-u8-ref bytevector index)", "The byte at the index.") {
    const Bytevector *bytevector = arg_bytevector(args, 0);
    return fixnum(bytevector->bytes[arg_below(args, 1, bytevector->header.length)]);
}

PRIMITIVE(bytevector_set, "(bytevector-u8-set! bytevector index byte)",
          "Store the byte at the index.") {
    Bytevector *bytevector = arg_bytevector(args, 0);
    const size_t index = arg_below(args, 1, bytevector->header.length);
    bytevector->bytes[index] = arg_byte(args, 2);
    return UNSPECIFIED;
}

PRIMITIVE(bytevector_copy, "(bytevector-copy bytevector [start] [end])",
          "A new bytevector of the range.") {
    const Bytevector *bytevector = arg_bytevector(args, 0);
    const Range range = arg_range(args, 1, bytevector->header.length);
    return make_bytevector(bytevector->bytes + range.start, range_length(range));
}

PRIMITIVE(bytevector_copy_into, "(bytevector-copy! to at from [start] [end])",
          "Copy the range of one bytevector into another, or into itself, at an index.") {
    Bytevector *to = arg_bytevector(args, 0);
    const Bytevector *from = arg_bytevector(args, 2);
    const Transfer transfer = arg_transfer(args);
    memmove(to->bytes + transfer.to, from->bytes + transfer.from, transfer.count);
    return UNSPECIFIED;
}

PRIMITIVE(bytevector_append, "(bytevector-append bytevector ...)",
          "A new bytevector of the bytevectors joined.") {
    Bytevector *result = allocate_bytevector(total_length(args, TYPE_BYTEVECTOR, "a bytevector"));
    uint8_t *next = result->bytes;
    for (size_t i = 0; i < args.count; i++) {
        const Bytevector *part = AS(Bytevector, arg(args, i));
        memcpy(next, part->bytes, part->header.length);
        next += part->header.length;
    }
    return (Value)result;
}

PRIMITIVE(utf8_to_string, "(utf8->string bytevector [start] [end])",
          "The string that the range encodes. It is an error if that is not UTF-8.") {
    const Bytevector *bytevector = arg_bytevector(args, 0);
    const Range range = arg_range(args, 1, bytevector->header.length);
    const char *bytes = (const char *)bytevector->bytes;
    for (size_t i = range.start; i < range.end;) {
        const size_t start = i;
        if (bytevector->bytes[i] <= INT8_MAX)
            i++;
        else if (decode_utf8(bytes, range.end, &i) == INVALID_UTF8)
            raise_error("range", NIL, "the bytes at index %zu are not UTF-8", start);
    }
    return string_from_utf8(bytes + range.start, range_length(range));
}

PRIMITIVE(string_to_utf8, "(string->utf8 string [start] [end])",
          "A new bytevector of the range, encoded as UTF-8.") {
    const String *string = arg_string(args, 0);
    const Range range = arg_range(args, 1, string->header.length);
    size_t length = 0;
    char scratch[4];
    for (size_t i = range.start; i < range.end; i++)
        length += encode_utf8(string->chars[i], scratch);
    Bytevector *result = allocate_bytevector(length);
    char *next = (char *)result->bytes;
    for (size_t i = range.start; i < range.end; i++)
        next += encode_utf8(string->chars[i], next);
    return (Value)result;
}
