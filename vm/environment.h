// Top-level environments, and what names mean in them.
#pragma once

#include "vm/source.h"
#include "vm/table.h"

typedef struct Macro Macro;
typedef struct Variable Variable;
typedef struct Library Library;
typedef struct Environment Environment;

// The meaning of a name: a macro, a local variable, or else a global variable.
typedef struct Binding {
    Value value; // Of a global; NO_VALUE until its definition has run.
    Value name;
    const Macro *macro;
    Variable *variable;
    Environment *home;      // Where a global is defined.
    struct Binding *origin; // The import that this is a program's copy of.
    struct Binding *next;   // In its scope.
    bool defined, assigned; // Whether a define, or a set!, has been seen.
    bool inlined;
    Location location; // Of its definition.
    Value definition;  // Of a procedure that is small enough to inline, or 0.
} Binding;

typedef struct Import {
    Value set; // As written, such as (only (scheme base) car).
    Library *library;
    struct Import *earlier;
} Import;

struct Environment {
    Header header;
    Table own, imported; // From symbols to bindings; the second is a cache.
    Table former;        // The bindings from before a reload, which definitions take over.
    Import *imports;
    // A program may use an imported name and define it later, as people do at a prompt. So its
    // code refers to its own copy of each imported procedure, which a definition then overwrites.
    bool is_program;
    bool inlines; // See inliner.h.
};

Environment *make_environment(bool is_program);
void environment_import(Environment *environment, Import *import);
Binding *environment_find(Environment *environment, Value name); // Null if it is unbound.

// The environment's own binding of the name, made if need be.
Binding *environment_own(Environment *environment, Value name);
Binding *make_global(Value name, Environment *home);
