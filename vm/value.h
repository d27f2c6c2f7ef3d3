// Lisp values: tagged machine words, and the heap objects that they point to.
#pragma once

#include "vm/memory.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

// The low bits of a value: xx1 fixnum, 000 object with a header, 010 pair, 100 double,
// 110 character or constant.
typedef uintptr_t Value;
_Static_assert(sizeof(Value) == 8, "ritt needs a 64-bit machine");
enum { TAG_MASK = 7, TAG_OBJECT = 0, TAG_PAIR = 2, TAG_FLONUM = 4, TAG_CHAR = 14 };

#define CONSTANT(n) ((Value)((n) << 4 | 6))
#define FALSE CONSTANT(0)
#define TRUE CONSTANT(1)
#define NIL CONSTANT(2)
#define UNSPECIFIED CONSTANT(3)
#define END_OF_FILE CONSTANT(4)
#define NO_VALUE CONSTANT(5) // Marks an absence in C; Lisp code never holds it.

typedef enum {
    TYPE_FIXNUM,
    TYPE_FLONUM,
    TYPE_PAIR,
    TYPE_CHAR,
    TYPE_CONSTANT,
    TYPE_SYMBOL,
    TYPE_STRING,
    TYPE_VECTOR,
    TYPE_BYTEVECTOR,
    TYPE_CLOSURE, // The procedures run from here...
    TYPE_PRIMITIVE,
    TYPE_CASE_LAMBDA,
    TYPE_RECORD_PROCEDURE,
    TYPE_PARAMETER,
    TYPE_CONTINUATION, // ...to here.
    TYPE_RECORD_TYPE,
    TYPE_RECORD,
    TYPE_VALUES,
    TYPE_ERROR,
    TYPE_PORT,
    TYPE_ALIAS,
    TYPE_ENVIRONMENT,
    TYPE_FIRST_NATIVE, // The builtins number their own types from here.
    TYPE_LIMIT = 64
} Type;

typedef struct {
    uint16_t type;
    uint16_t flags;  // Each type's own.
    uint32_t length; // Of the flexible member, where there is one.
} Header;

#define MAX_LENGTH ((size_t)UINT32_MAX) // Of a string, vector or bytevector.

typedef struct {
    Value car, cdr;
} Pair;

typedef struct {
    Header header;
    double value;
} BoxedFlonum;

typedef struct {
    Header header;
    uint64_t hash; // Of the name, so it is the same in every run.
    char name[];   // UTF-8, with a final zero byte.
} Symbol;

typedef struct {
    Header header;
    uint32_t chars[]; // Unicode scalar values.
} String;

// Also the layout of multiple values, and of the clauses of a case-lambda.
typedef struct {
    Header header;
    Value items[];
} Vector;

typedef struct {
    Header header;
    uint8_t bytes[];
} Bytevector;

typedef struct {
    Header header;
    Value value, converter;
} Parameter;

typedef struct {
    Header header; // The length is the number of fields.
    Value name, field_names;
    Value printer; // False, or a procedure from a record to the string that stands for it.
    // How many of the first fields equal? compares, which must be immutable; 0 for identity.
    size_t compared_fields;
} RecordType;

typedef struct {
    Header header;
    const RecordType *type;
    Value fields[];
} Record;

typedef enum { RECORD_CONSTRUCTOR, RECORD_PREDICATE, RECORD_ACCESSOR, RECORD_MODIFIER } RecordRole;

typedef struct {
    Header header; // The flags are a RecordRole; the length is the number of arguments.
    const RecordType *type;
    Value name;
    uint32_t fields[]; // The field read or written; for a constructor, that of each argument.
} RecordProcedure;

typedef struct {
    Header header;
    Value kind, message, irritants;
} ErrorObject;

// How the printer, eqv?, equal? and hashing treat a type that the builtins define.
typedef struct Port Port;
typedef struct {
    const char *name;
    void (*print)(Port *port, Value value); // Null prints #<name>.
    bool (*equal)(Value a, Value b);        // On two values of this type; null means identity.
    uint64_t (*hash)(Value value);          // Needed with `equal`.
} TypeMethods;
extern TypeMethods type_methods[TYPE_LIMIT];

#define TYPE_METHODS(type, ...)                                                                    \
    __attribute__((constructor)) static void describe_##type(void) {                               \
        type_methods[type] = (TypeMethods){__VA_ARGS__};                                           \
    }

#define AS(Struct, value) ((Struct *)(value))

static inline bool is_object(Value value) {
    return (value & TAG_MASK) == TAG_OBJECT;
}

static inline bool has_type(Value value, unsigned type) {
    return is_object(value) && AS(Header, value)->type == type;
}

static inline size_t length_of(Value object) {
    return AS(Header, object)->length;
}

static inline Value boolean(bool truth) {
    return truth ? TRUE : FALSE;
}

#define FIXNUM_MAX (INTPTR_MAX >> 1)
#define FIXNUM_MIN (INTPTR_MIN >> 1)

static inline bool is_fixnum(Value value) {
    return value & 1;
}

static inline Value fixnum(intptr_t n) {
    return (Value)n << 1 | 1;
}

static inline intptr_t fixnum_value(Value value) {
    return (intptr_t)value >> 1;
}

static inline bool is_char(Value value) {
    return (value & 15) == TAG_CHAR;
}

static inline Value character(uint32_t code) {
    return (Value)code << 4 | TAG_CHAR;
}

static inline uint32_t char_value(Value value) {
    return (uint32_t)(value >> 4);
}

static inline bool is_scalar_value(intptr_t code) {
    return code >= 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

// Self-tagging (Melancon, Feeley and Serrano): a double whose exponent bits, after an offset and
// a rotation, spell the tag needs no box. That covers zero, about 1e-19 to 1e19, and both ends of
// the range, with the infinities and NaN.
#define FLONUM_OFFSET ((uint64_t)(1 + 2 * TAG_FLONUM) << 58)

static inline bool is_immediate_flonum(Value value) {
    return (value & TAG_MASK) == TAG_FLONUM;
}

static inline bool is_flonum(Value value) {
    return is_immediate_flonum(value) || has_type(value, TYPE_FLONUM);
}

static inline Value rotate_flonum(double x) {
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    bits += FLONUM_OFFSET;
    return bits << 5 | bits >> 59;
}

Value box_flonum(double x);

// All NaNs become one, whatever sign the processor gave them, so that they are eqv?.
static inline Value flonum(double x) {
    if (UNLIKELY(__builtin_isnan(x)))
        return rotate_flonum(__builtin_nan(""));
    const Value value = rotate_flonum(x);
    return is_immediate_flonum(value) ? value : box_flonum(x);
}

static inline double flonum_value(Value value) {
    if (!is_immediate_flonum(value))
        return AS(BoxedFlonum, value)->value;
    const uint64_t bits = (value >> 5 | value << 59) - FLONUM_OFFSET;
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

static inline bool is_pair(Value value) {
    return (value & TAG_MASK) == TAG_PAIR;
}

static inline Pair *as_pair(Value value) {
    return (Pair *)(value - TAG_PAIR);
}

static inline Value car(Value pair) {
    return as_pair(pair)->car;
}

static inline Value cdr(Value pair) {
    return as_pair(pair)->cdr;
}

static inline Value cons(Value first, Value rest) {
    Pair *pair = (Pair *)take_block(1);
    *pair = (Pair){first, rest};
    return (Value)pair + TAG_PAIR;
}

static inline unsigned type_of(Value value) {
    if (is_object(value))
        return AS(Header, value)->type;
    if (is_fixnum(value))
        return TYPE_FIXNUM;
    if (is_pair(value))
        return TYPE_PAIR;
    return is_immediate_flonum(value) ? TYPE_FLONUM : is_char(value) ? TYPE_CHAR : TYPE_CONSTANT;
}

static inline bool is_symbol(Value value) {
    return has_type(value, TYPE_SYMBOL);
}

static inline bool is_procedure(Value value) {
    return type_of(value) >= TYPE_CLOSURE && type_of(value) <= TYPE_CONTINUATION;
}

static inline bool has_role(Value value, RecordRole role) {
    return has_type(value, TYPE_RECORD_PROCEDURE) && AS(Header, value)->flags == role;
}

static inline const char *symbol_name(Value symbol) {
    return AS(Symbol, symbol)->name;
}

// Lists.

// Visits each pair of a list that is known to end.
#define FOR_EACH(pair, list) for (Value pair = (list); is_pair(pair); (pair) = cdr(pair))

#define LIST(...)                                                                                  \
    list_from_array((const Value[]){__VA_ARGS__}, COUNT_OF(((const Value[]){__VA_ARGS__})))

// Builds a list from the front; start from EMPTY_LIST.
typedef struct {
    Value list, last;
} ListBuilder;
#define EMPTY_LIST ((ListBuilder){NIL, NIL})

void list_add(ListBuilder *builder, Value item);
Value list_finish(ListBuilder *builder, Value tail);
Value list_from_array(const Value *items, size_t count);
Value list_reverse(Value list);
Value list_assq(Value key, Value alist); // The entry, or FALSE.
bool list_contains(Value list, Value item);

enum { DOTTED_LIST = -1, CIRCULAR_LIST = -2 };
intptr_t list_length(Value list); // Or one of the two above.

// Other objects. A length above MAX_LENGTH is an error.

Value make_vector(size_t length, Value fill);
Value vector_from_list(Value list);
Value make_values(const Value *items, size_t count);        // One value stands for itself.
Value make_bytevector(const uint8_t *bytes, size_t length); // Null bytes give zeros.
Value make_parameter(Value value, Value converter);
String *allocate_string(size_t length); // The caller fills it.

// Text. Bytes that are not UTF-8 decode to U+FFFD.

Value intern(const char *name);
Value intern_bytes(const char *name, size_t length);
Value make_string(const char *text);
Value string_from_utf8(const char *bytes, size_t length);
const char *string_to_utf8(const String *string, size_t *length); // Zero-ended; length may be null.
size_t encode_utf8(uint32_t code, char bytes[4]);
size_t utf8_sequence_length(uint8_t first_byte);
enum { INVALID_UTF8 = 0x110000, REPLACEMENT_CHARACTER = 0xFFFD };
// Advances *position by at least one byte. The result may be INVALID_UTF8.
uint32_t decode_utf8(const char *bytes, size_t length, size_t *position);

// Equivalence. `is_equal` ends on circular data. Hashes agree with `is_equal`, and repeat from run
// to run, except for values that are compared by identity (symbols do repeat).

// Whether nothing but the value itself is equal? to it, so that a comparison of words is enough.
static inline bool is_unique(Value value) {
    return is_object(value) ? is_symbol(value) : !is_pair(value);
}

bool is_eqv(Value a, Value b);
bool is_equal(Value a, Value b);
uint64_t hash_equal(Value value);
uint64_t hash_bytes(const char *bytes, size_t length);

static inline uint64_t hash_mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ hash >> 32;
}

// Agrees with eq?. That of a symbol does not depend on its address, which the image changes.
static inline uint64_t hash_identity(Value value) {
    return is_symbol(value) ? AS(Symbol, value)->hash : hash_mix(hash_mix(0, value), 0);
}
