// What the tools of the prompt may learn of names, and change.
#include "vm/code.h"
#include "vm/library.h"
#include "vm/top_level.h"

static bool is_bound(const Binding *binding) {
    return binding && (binding->macro || binding->value != NO_VALUE);
}

// A program's copy of an import stands for the original.
static Binding *arg_binding(Args args) {
    Binding *binding = environment_find(arg_environment(args, 1), arg_symbol(args, 0));
    return binding && binding->origin && !binding->assigned ? binding->origin : binding;
}

PRIMITIVE(library_exports, "(library-exports name)",
          "The names that a library exports, in no fixed order.") {
    return import_names(make_import(arg_list(args, 0), NOWHERE));
}

PRIMITIVE(environment_names, "(environment-names environment)",
          "The names that are bound there, in no fixed order and some twice. Loads nothing.") {
    const Environment *environment = arg_environment(args, 0);
    Value names = NIL;
    for (size_t i = 0; i < environment->own.capacity; i++)
        if (is_bound(AS(Binding, environment->own.entries[i].value)))
            names = cons(environment->own.entries[i].key, names);
    for (const Import *import = environment->imports; import; import = import->earlier)
        FOR_EACH (name, import_names(import))
            names = cons(car(name), names);
    return names;
}

PRIMITIVE(binding_kind, "(binding-kind name environment)",
          "One of the symbols syntax, procedure and variable; #f if the name is unbound.") {
    const Binding *binding = arg_binding(args);
    if (!is_bound(binding))
        return FALSE;
    return intern(binding->macro                 ? "syntax"
                  : is_procedure(binding->value) ? "procedure"
                                                 : "variable");
}

PRIMITIVE(binding_place, "(binding-place name environment)",
          "Where the name is defined: (file line column), (file signature) in C, or #f.") {
    const Binding *binding = arg_binding(args);
    if (is_bound(binding) && binding->location.source)
        return LIST(make_string(source_name(binding->location.source)),
                    fixnum(binding->location.line), fixnum(binding->location.column));
    if (!is_bound(binding) || !has_type(binding->value, TYPE_PRIMITIVE))
        return FALSE;
    const Primitive *primitive = AS(Primitive, binding->value);
    return LIST(make_string(primitive->file), make_string(primitive->signature));
}

static void refresh_copies(Environment *environment) {
    environment->imported = (Table){0};
    for (size_t i = 0; i < environment->own.capacity; i++) {
        Binding *copy = AS(Binding, environment->own.entries[i].value);
        if (copy && copy->origin && !copy->assigned)
            copy->value = copy->origin->value;
    }
}

PRIMITIVE(replace_procedure, "(replace-procedure! name environment procedure)",
          "Gives the name another procedure: in the library that defines it, unless that is C.") {
    Environment *environment = arg_environment(args, 1);
    Binding *binding = arg_binding(args);
    if (!binding || binding->macro || !is_procedure(binding->value))
        wrong_argument(args, 0, "the name of a procedure");
    if (is_builtin(binding)) {
        binding = environment_own(environment, arg(args, 0));
        binding->assigned = true;
    }
    binding->value = arg_procedure(args, 2);
    binding->definition = 0;
    refresh_copies(environment);
    return UNSPECIFIED;
}

PRIMITIVE(reload_library, "(reload-library name environment)",
          "Reads and runs a library again. Its importers and the environment see the new values.") {
    Environment *environment = arg_environment(args, 1);
    reload_library(arg_list(args, 0));
    refresh_copies(environment);
    return UNSPECIFIED;
}
