// The tree that the expander builds and the compiler reads: core forms, with names resolved.
#pragma once

#include "vm/syntax.h"

typedef struct Function Function;
typedef struct Loop Loop;

struct Variable {
    Value name;
    Location location;
    size_t references;
    bool assigned;
    bool pending; // While the forms before its definition in a body are expanded.
    bool early;   // Referred to while pending, so it needs a box, as an assigned one does.
    // The compiler's notes: where it lives, or the loop that it names.
    struct Variable *same; // Another that it is a mere copy of, and that stands for it.
    const Function *owner;
    int slot;
    Loop *loop;
};

typedef enum {
    NODE_CONSTANT,   // constant
    NODE_LOCAL,      // variable
    NODE_GLOBAL,     // binding
    NODE_SET_LOCAL,  // variable; parts: the value
    NODE_SET_GLOBAL, // binding; parts: the value
    NODE_DEFINE,     // binding; parts: the value
    NODE_IF,         // parts: test, consequent, alternative
    NODE_AND,        // parts, two or more
    NODE_OR,         // parts, two or more
    NODE_SEQUENCE,   // parts, two or more
    NODE_CALL,       // parts: the procedure, then the arguments
    NODE_LAMBDA,     // variables, has_rest, name, constant: the docstring; parts: the body
    NODE_LET,        // variables; parts: a value for each, then the body
    NODE_LETREC,     // the same, in order; a null variable marks a command among definitions
    NODE_LOOP,       // a letrec of one lambda that is only ever called in tail position
    NODE_RECEIVE,    // variables; parts: what gives a value for each, then the body
} NodeKind;

struct Node {
    NodeKind kind;
    bool has_rest;
    Location location;
    Value constant, name;
    Binding *binding;
    Variable *variable;
    Variable **variables;
    size_t variable_count, count;
    Node *parts[];
};

static inline bool is_boxed(const Variable *variable) {
    return variable->assigned || variable->early;
}

static inline Variable *original(Variable *variable) {
    return variable->same ? variable->same : variable;
}

static inline Node *last_part(const Node *node) {
    return node->parts[node->count - 1];
}

Node *make_node(NodeKind kind, Location location, size_t count);
Node *make_constant(Value constant);
bool refers_to(const Node *node, const Variable *variable);
Node *recognize_loop(Node *letrec); // Makes it a NODE_LOOP if it is one.

void define_special_forms(Library *library);
Node *expand_top_level(Value form, Location outer, Environment *environment);

// The forms that a top-level include or cond-expand stands for; FALSE for any other form.
Value included_forms(Value form, Environment *environment);

// Whether the form is (define NAME ...) or (define (NAME ...) ...) in this environment; gives NAME.
Value defined_name(Value form, Environment *environment); // Or FALSE.
