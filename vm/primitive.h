// Declaring primitives, and checking their arguments.
#pragma once

#include "vm/error.h"
#include "vm/value.h"

typedef struct {
    const Value *values;
    size_t count;
} Args;

typedef struct Primitive {
    Header header;
    Value (*function)(Args args);
    size_t minimum, maximum; // Argument counts, read from the signature.
    const char *signature, *documentation, *file;
    Value name;
    struct Primitive *next;
} Primitive;

// Declares, documents and registers a primitive. In the signature "[x]" is optional and "x ..."
// is any number; the count is checked before the call. One defined in builtins/FOLDER/ is exported
// by the library (builtins FOLDER).
#define PRIMITIVE(c_name, signature_text, documentation_text)                                      \
    static Value primitive_##c_name(Args args);                                                    \
    __attribute__((constructor)) static void register_##c_name(void) {                             \
        static SAVED Primitive primitive = {.function = primitive_##c_name,                        \
                                            .signature = (signature_text),                         \
                                            .documentation = (documentation_text),                 \
                                            .file = __FILE__};                                     \
        register_primitive(&primitive);                                                            \
    }                                                                                              \
    static Value primitive_##c_name(__attribute__((unused)) const Args args)

void register_primitive(Primitive *primitive);
Primitive *all_primitives(void);           // Linked by `next`, with names and counts filled in.
extern const Primitive *current_primitive; // The one that error messages name, or null.

// Calls Lisp from C. This nests the interpreter, so it is for hooks: a procedure that takes a
// procedure is written in Lisp, where continuations and deep recursion work.
Value call_procedure(Value procedure, Value arguments);

// Raises "NAME: argument N must be EXPECTED", as in wrong_argument(args, 0, "a pair").
_Noreturn void wrong_argument(Args args, size_t index, const char *expected);

static inline Value arg(Args args, size_t index) {
    return args.values[index];
}

static inline Value arg_or(Args args, size_t index, Value otherwise) {
    return index < args.count ? args.values[index] : otherwise;
}

static inline Value arg_of_type(Args args, size_t index, unsigned type, const char *expected) {
    if (UNLIKELY(type_of(arg(args, index)) != type))
        wrong_argument(args, index, expected);
    return arg(args, index);
}

static inline Pair *arg_pair(Args args, size_t index) {
    return as_pair(arg_of_type(args, index, TYPE_PAIR, "a pair"));
}

static inline uint32_t arg_char(Args args, size_t index) {
    return char_value(arg_of_type(args, index, TYPE_CHAR, "a character"));
}

static inline Value arg_symbol(Args args, size_t index) {
    return arg_of_type(args, index, TYPE_SYMBOL, "a symbol");
}

static inline String *arg_string(Args args, size_t index) {
    return AS(String, arg_of_type(args, index, TYPE_STRING, "a string"));
}

static inline Vector *arg_vector(Args args, size_t index) {
    return AS(Vector, arg_of_type(args, index, TYPE_VECTOR, "a vector"));
}

static inline Bytevector *arg_bytevector(Args args, size_t index) {
    return AS(Bytevector, arg_of_type(args, index, TYPE_BYTEVECTOR, "a bytevector"));
}

Value arg_list(Args args, size_t index); // A proper list.
Value arg_procedure(Args args, size_t index);
const char *arg_text(Args args, size_t index); // A string without a zero character, as UTF-8.
size_t arg_natural(Args args, size_t index);   // A fixnum, not negative.
size_t arg_below(Args args, size_t index, size_t limit); // A natural under the limit.

// The optional arguments `start` and `end`, from `index` on, for a sequence of this length.
typedef struct {
    size_t start, end;
} Range;
Range arg_range(Args args, size_t index, size_t length);
