// Bytecode, and the procedures made of it.
//
// The machine has registers: the slots of the running frame. Slot 0 holds the return address,
// slot 1 the closure, and the arguments follow. A call builds the callee's frame at slot `a` of
// the caller's, and finds the result there. The call instruction thus tells a returning callee
// where the caller's frame starts, and frames hold no pointer into the stack: they can be moved.
#pragma once

#include "vm/primitive.h"
#include "vm/tree.h"

enum { SLOT_RETURN, SLOT_CLOSURE, FIRST_ARGUMENT, MAX_FRAME_SLOTS = UINT16_MAX };

// clang-format off
#define CONTROL_OPERATIONS(X)                                                                      \
    X(MOVE)             /* a = b */                                                                \
    X(CONSTANT)         /* a = constant */                                                         \
    X(GLOBAL)           /* a = binding */                                                          \
    X(SET_GLOBAL)       /* binding = a, if it is defined */                                        \
    X(DEFINE)           /* binding = a */                                                          \
    X(CAPTURED)         /* a = the closure's captured value number b */                            \
    X(BOX)              /* a = a box that holds a */                                               \
    X(UNBOX)            /* a = the content of b; the constant is the variable's name */            \
    X(SET_BOX)          /* the content of a = b */                                                 \
    X(CLOSURE)          /* a = a closure of code */                                                \
    X(RECAPTURE)        /* closure a captures again, now that its neighbours exist */              \
    X(RECEIVE)          /* the b slots from a on = the values in a */                              \
    X(JUMP)             /* forward, by jump */                                                     \
    X(LOOP)             /* back, by jump */                                                        \
    X(REPEAT)           /* back, if binding still holds the running closure */                     \
    X(CALL)             /* call slot with b arguments in a frame at a; the last is in c */         \
    X(CALL_GLOBAL)      /* the same, calling binding */                                            \
    X(TAIL_CALL)        /* the same, in place of this frame; RETURN follows, for a primitive */    \
    X(TAIL_CALL_GLOBAL)                                                                            \
    X(RETURN)           /* a */                                                                    \
    X(RETURN_CONSTANT)                                                                             \
    X(UNDERFLOW)        /* what the stack's lowest frame returns to */

// Primitives that have an instruction, with their operand counts. It does the usual case and
// calls the primitive for the rest. The second operand is `slot`, or in the opcode that follows,
// `constant`. FIELD and IS_RECORD call `binding`, which held an accessor or a predicate when they
// were compiled.

// a = f(b, second); with three operands, f(a, b, c) for effect.
#define INLINE_OPERATIONS(X)                                                                       \
    X(CAR, "car", 1) X(CDR, "cdr", 1) X(CAAR, "caar", 1) X(CADR, "cadr", 1) X(CDAR, "cdar", 1)     \
    X(CDDR, "cddr", 1) X(VECTOR_LENGTH, "vector-length", 1) X(STRING_LENGTH, "string-length", 1)   \
    X(CONS, "cons", 2) X(ADD, "+", 2) X(SUBTRACT, "-", 2) X(MULTIPLY, "*", 2) X(DIVIDE, "/", 2)    \
    X(QUOTIENT, "quotient", 2) X(REMAINDER, "remainder", 2) X(MODULO, "modulo", 2)                 \
    X(VECTOR_REF, "vector-ref", 2) X(STRING_REF, "string-ref", 2)                                  \
    X(BYTE_REF, "bytevector-u8-ref", 2) X(SET_CAR, "set-car!", 2) X(SET_CDR, "set-cdr!", 2)        \
    X(VECTOR_SET, "vector-set!", 3) X(BYTE_SET, "bytevector-u8-set!", 3) X(FIELD, "", 1)

// Jump if the truth of f(a, second) equals `sense`.
#define INLINE_TESTS(X)                                                                            \
    X(NOT, "not", 1) X(IS_NULL, "null?", 1) X(IS_PAIR, "pair?", 1) X(IS_SYMBOL, "symbol?", 1)      \
    X(IS_VECTOR, "vector?", 1) X(IS_NUMBER, "number?", 1) X(IS_ZERO, "zero?", 1)                   \
    X(IS_POSITIVE, "positive?", 1) X(IS_NEGATIVE, "negative?", 1) X(IS_EVEN, "even?", 1)           \
    X(IS_ODD, "odd?", 1) X(EQ, "eq?", 2) X(EQV, "eqv?", 2) X(IS_EQUAL, "equal?", 2)                \
    X(CHAR_EQUAL, "char=?", 2) X(EQUAL, "=", 2) X(LESS, "<", 2) X(GREATER, ">", 2)                 \
    X(AT_MOST, "<=", 2) X(AT_LEAST, ">=", 2) X(IS_RECORD, "", 1)

#define CONTROL_OPCODE(name) OP_##name,
#define INLINE_OPCODES(name, primitive, operands) OP_##name, OP_##name##_CONSTANT,
typedef enum {
    CONTROL_OPERATIONS(CONTROL_OPCODE)
    INLINE_OPERATIONS(INLINE_OPCODES)
    INLINE_TESTS(INLINE_OPCODES)
    OPCODE_COUNT
} Opcode;
// clang-format on
enum { FIRST_TEST = OP_NOT };

typedef struct Code Code;

typedef struct {
    uint8_t opcode;
    bool sense;
    uint16_t a;
    union {
        struct {
            uint16_t b, c;
        };
        int32_t jump; // In bytes, from this instruction.
    };
    union {
        Value constant;
        size_t slot;
        Binding *binding;
        const Code *code;
    };
} Instruction;

// What is known of an instruction beside what it does.
typedef struct {
    Location location;
    uint64_t idle; // A bit for each of the first slots that awaits its value, and holds garbage.
} Site;

struct Code {
    Value name;          // A symbol; FALSE for an anonymous procedure, TRUE for a top-level form.
    Value documentation; // Or FALSE.
    uint32_t required, frame_size, capture_count;
    bool has_rest;
    // Where a new closure gets each value: a slot, or for ~n the maker's captured value n.
    const int *captures;
    const Site *sites; // One for each instruction.
    Instruction instructions[];
};

// A lazy closure has no code yet: it holds its definition and the environment to compile it in.
typedef struct {
    Header header; // The length is the number of arguments, or IRREGULAR.
    const Code *code;
    Value captured[];
} Closure;
enum { LAZY_DEFINITION, LAZY_ENVIRONMENT, LAZY_CAPTURES };
#define IRREGULAR UINT32_MAX // Lazy, or with a rest parameter.

// In a thunk that keeps its frame no call is a tail call, so its place shows in a call trace.
Value compile_thunk(const Node *node, bool keep_frame);
Closure *compile_procedure(const Node *lambda, Binding *global); // It must capture nothing.

// The primitive of each inline opcode. A primitive's header flags are its opcode, or 0.
extern const Primitive *inline_primitives[OPCODE_COUNT];
void note_inline_primitive(Primitive *primitive);
size_t inline_operand_count(Opcode opcode);
bool is_builtin(const Binding *binding);
bool is_inlined(const Binding *binding);

static inline Closure *make_closure(const Code *code) {
    Closure *closure = NEW_FLEXIBLE(Closure, captured, code->capture_count);
    const uint32_t arity = code->has_rest ? IRREGULAR : code->required;
    *closure = (Closure){{.type = TYPE_CLOSURE, .length = arity}, code};
    return closure;
}

Value make_lazy_closure(Value definition, Environment *environment);
const Code *closure_code(Closure *closure); // Compiles a lazy one.
const char *procedure_name(Value procedure);
Value select_clause(Value case_lambda, size_t count); // FALSE if none takes that many.
bool accepts_count(Value procedure, size_t count);
const char *arity_message(Value procedure, size_t count);
