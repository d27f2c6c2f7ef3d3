// Identifiers, scopes and macros.
//
// Hygiene is by renaming (Clinger and Rees): each name that a macro inserts becomes a fresh alias.
// An alias that the expansion does not bind means what its name meant where the macro was defined.
#pragma once

#include "vm/environment.h"
#include "vm/error.h"

typedef struct Scope {
    struct Scope *outer;
    Binding *bindings;
    Environment *environment;
    int inlining_depth;
} Scope;

typedef struct {
    Header header;
    Value name; // A symbol or another alias.
    const Scope *scope;
    Binding *global; // Set when the alias itself is defined at top level.
} Alias;

// A form, with the scope that it is in and the nearest known place.
typedef struct {
    Value form;
    Scope *scope;
    Location location;
} Syntax;

typedef struct Node Node;
typedef Node *(*SpecialForm)(Syntax syntax);

// A special form, a procedural macro, or else syntax-rules.
struct Macro {
    SpecialForm special;
    Value procedure;
    Value ellipsis, literals, rules;
    const Scope *scope;
};

static inline Value second(Value list) {
    return car(cdr(list));
}

static inline Value third(Value list) {
    return car(cdr(cdr(list)));
}

static inline bool is_identifier(Value value) {
    return is_symbol(value) || has_type(value, TYPE_ALIAS);
}

static inline Syntax subform(Syntax outer, Value form) {
    return (Syntax){form, outer.scope, location_of(form, outer.location)};
}

_Noreturn void syntax_error(Syntax syntax, const char *message);

Scope *make_scope(Scope *outer, Environment *environment);
Value rename_identifier(Value name, const Scope *scope, Value *renamings);
Value strip_syntax(Value form); // The same data with symbols for aliases.

Binding *lookup(Value identifier, const Scope *scope); // Null if it is unbound.
bool means_the_same(Value a, const Scope *scope_of_a, Value b, const Scope *scope_of_b);

// The environment in which a free identifier is looked up; the identifier becomes a symbol.
Environment *home_of(Value *identifier, const Scope *scope);

Binding *bind_identifier(Syntax identifier); // In its own scope; at top level, a global.

Macro *make_syntax_rules(Syntax specification);
Value apply_syntax_rules(const Macro *macro, Syntax use);
Value apply_procedural_macro(const Macro *macro, Syntax use);
