#include "vm/syntax.h"

#include "vm/primitive.h"

void syntax_error(Syntax syntax, const char *message) {
    raise_error_at(syntax.location, "syntax", LIST(strip_syntax(syntax.form)), "%s", message);
}

Scope *make_scope(Scope *outer, Environment *environment) {
    Scope *scope = NEW(Scope);
    scope->outer = outer;
    scope->environment = environment;
    scope->inlining_depth = outer ? outer->inlining_depth : 0;
    return scope;
}

// One expansion gives a name the same alias each time; `renamings` is its association list.
Value rename_identifier(Value name, const Scope *scope, Value *renamings) {
    const Value known = list_assq(name, *renamings);
    if (known != FALSE)
        return cdr(known);
    Alias *alias = NEW(Alias);
    *alias = (Alias){{.type = TYPE_ALIAS}, name, scope, NULL};
    *renamings = cons(cons(name, (Value)alias), *renamings);
    return (Value)alias;
}

// Quoted data may be circular, so a long search starts to remember what it has seen.
typedef struct {
    size_t steps;
    Table seen;
} AliasSearch;

static bool holds_alias(Value form, AliasSearch *search) {
    check_c_stack();
    for (; is_pair(form) || has_type(form, TYPE_VECTOR); form = cdr(form)) {
        if (++search->steps > 1000) {
            if (table_get(&search->seen, form))
                return false;
            table_set(&search->seen, form, TRUE);
        }
        const Args parts = is_pair(form) ? (Args){&as_pair(form)->car, 1}
                                         : (Args){AS(Vector, form)->items, length_of(form)};
        for (size_t i = 0; i < parts.count; i++)
            if (holds_alias(arg(parts, i), search))
                return true;
        if (!is_pair(form))
            break;
    }
    return has_type(form, TYPE_ALIAS);
}

Value strip_syntax(Value form) {
    while (has_type(form, TYPE_ALIAS))
        form = AS(Alias, form)->name;
    if (!holds_alias(form, &(AliasSearch){0}))
        return form;
    if (is_pair(form))
        return cons(strip_syntax(car(form)), strip_syntax(cdr(form)));
    const Value vector = make_vector(length_of(form), FALSE);
    for (size_t i = 0; i < length_of(form); i++)
        AS(Vector, vector)->items[i] = strip_syntax(AS(Vector, form)->items[i]);
    return vector;
}

// A flag of an identifier that some inner scope has bound. Any other needs no search there.
enum { BOUND_LOCALLY = 1 };

static Binding *find_in_scope(Value identifier, const Scope *scope) {
    Binding *binding = scope->bindings;
    while (binding && binding->name != identifier)
        binding = binding->next;
    return binding;
}

Binding *lookup(Value identifier, const Scope *scope) {
    for (;;) {
        for (; AS(Header, identifier)->flags & BOUND_LOCALLY && scope->outer;
             scope = scope->outer) {
            Binding *binding = find_in_scope(identifier, scope);
            if (binding)
                return binding;
        }
        if (is_symbol(identifier))
            return environment_find(scope->environment, identifier);
        const Alias *alias = AS(Alias, identifier);
        if (alias->global)
            return alias->global;
        identifier = alias->name;
        scope = alias->scope;
    }
}

Environment *home_of(Value *identifier, const Scope *scope) {
    for (; !is_symbol(*identifier); *identifier = AS(Alias, *identifier)->name)
        scope = AS(Alias, *identifier)->scope;
    return scope->environment;
}

// Null for a name without a meaning, even if it has been referred to.
static const Binding *meaning(Value identifier, const Scope *scope) {
    const Binding *binding = lookup(identifier, scope);
    if (binding && binding->origin)
        return binding->origin;
    return binding && (binding->defined || binding->value != NO_VALUE) ? binding : NULL;
}

bool means_the_same(Value a, const Scope *scope_of_a, Value b, const Scope *scope_of_b) {
    const Binding *first = meaning(a, scope_of_a), *other = meaning(b, scope_of_b);
    return first == other && (first || strip_syntax(a) == strip_syntax(b));
}

Binding *bind_identifier(Syntax identifier) {
    const Value name = identifier.form;
    Scope *scope = identifier.scope;
    if (!is_identifier(name))
        syntax_error(identifier, "a name is needed here");
    Binding *binding;
    if (scope->outer) {
        if (find_in_scope(name, scope))
            syntax_error(identifier, "this name is bound twice");
        binding = NEW(Binding);
        *binding = (Binding){.value = NO_VALUE, .name = name, .next = scope->bindings};
        scope->bindings = binding;
        AS(Header, name)->flags |= BOUND_LOCALLY;
    } else if (is_symbol(name)) {
        binding = environment_own(scope->environment, name);
    } else {
        if (!AS(Alias, name)->global)
            AS(Alias, name)->global = make_global(strip_syntax(name), scope->environment);
        binding = AS(Alias, name)->global;
    }
    binding->defined = true;
    binding->macro = NULL;
    binding->origin = NULL;
    binding->location = identifier.location;
    return binding;
}

// The procedural macro that is running, for `rename` and `compare`.
typedef struct Expansion {
    Cleanup cleanup;
    const Scope *definition, *use;
    Value renamings;
    struct Expansion *outer;
} Expansion;
static Expansion *expansion;

static void end_expansion(Cleanup *cleanup) {
    expansion = ((Expansion *)cleanup)->outer;
}

static Expansion *current_expansion(void) {
    if (!expansion)
        raise_error("error", NIL, "no macro is being expanded");
    return expansion;
}

static Value rename_for_macro(Args args) {
    if (!is_identifier(arg(args, 0)))
        wrong_argument(args, 0, "an identifier");
    Expansion *current = current_expansion();
    return rename_identifier(arg(args, 0), current->definition, &current->renamings);
}

static Value compare_for_macro(Args args) {
    const Scope *scope = current_expansion()->use;
    return boolean(is_identifier(arg(args, 0)) && is_identifier(arg(args, 1)) &&
                   means_the_same(arg(args, 0), scope, arg(args, 1), scope));
}

Value apply_procedural_macro(const Macro *macro, Syntax use) {
    static Primitive rename = {
        {.type = TYPE_PRIMITIVE}, rename_for_macro, 1, 1, .documentation = ""};
    static Primitive compare = {
        {.type = TYPE_PRIMITIVE}, compare_for_macro, 2, 2, .documentation = ""};
    if (!rename.name) {
        rename.name = intern("rename");
        compare.name = intern("compare");
    }
    Expansion current = {{.run = end_expansion}, macro->scope, use.scope, NIL, expansion};
    push_cleanup(&current.cleanup);
    expansion = &current;
    const Value result =
        call_procedure(macro->procedure, LIST(use.form, (Value)&rename, (Value)&compare));
    end_expansion(&current.cleanup);
    pop_cleanup();
    return result;
}

PRIMITIVE(is_identifier, "(identifier? x)",
          "Whether x is a symbol, or a name that a macro inserted.") {
    return boolean(is_identifier(arg(args, 0)));
}

PRIMITIVE(strip_syntax, "(strip-syntax form)",
          "The form with a plain symbol for each identifier.") {
    return strip_syntax(arg(args, 0));
}
