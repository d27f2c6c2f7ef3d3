#include "vm/inliner.h"

#include "vm/expander.h"
#include "vm/library.h"

enum { MAX_PAIRS = 28, MAX_DEPTH = 2, MAX_SEARCHED_PAIRS = 50000 };

static bool is_small(Value form, Value name, int *budget) {
    for (; is_pair(form); form = cdr(form))
        if (--*budget < 0 || !is_small(car(form), name, budget))
            return false;
    return form != name;
}

// Procedures compile lazily, so the expander may not have seen an assignment yet.
// The result is false if the search is cut short, as it is on circular data.
static bool note_assignments(Value form, Value keyword, const Table *own, int *budget) {
    for (; is_pair(form); form = cdr(form)) {
        if (--*budget < 0 ||
            (is_pair(car(form)) && !note_assignments(car(form), keyword, own, budget)))
            return false;
        if (car(form) == keyword && is_pair(cdr(form)) && table_get(own, second(form)))
            AS(Binding, table_get(own, second(form)))->assigned = true;
    }
    return true;
}

void allow_inlining(Value forms, Environment *environment) {
    FOR_EACH (rest, forms) {
        const Value form = car(rest), name = defined_name(form, environment);
        if (name == FALSE)
            continue;
        int budget = MAX_PAIRS;
        const bool small = is_pair(second(form)) && is_small(cdr(cdr(form)), name, &budget);
        environment_own(environment, name)->definition = small ? form : 0;
    }
    const Value keyword = intern("set!");
    environment->inlines = true;
    FOR_EACH (rest, forms)
        environment->inlines &=
            note_assignments(car(rest), keyword, &environment->own, &(int){MAX_SEARCHED_PAIRS});
}

static bool would_load(Value form, const Environment *environment) {
    for (; is_pair(form); form = cdr(form))
        if (would_load(car(form), environment))
            return true;
    if (!is_symbol(form) || table_get(&environment->own, form) ||
        table_get(&environment->imported, form))
        return false;
    for (const Import *import = environment->imports; import; import = import->earlier)
        if (import_would_load(import, form))
            return true;
    return false;
}

Node *inlined_head(const Node *call, const Scope *scope) {
    Node *head = call->parts[0];
    Binding *binding = head->kind == NODE_GLOBAL ? head->binding : NULL;
    if (!binding || !binding->definition || binding->assigned || !binding->home->inlines ||
        !scope->environment->inlines || scope->inlining_depth == MAX_DEPTH)
        return head;
    const Value form = binding->definition, formals = cdr(second(form)), body = cdr(cdr(form));
    if (list_length(formals) != (intptr_t)call->count - 1 || list_length(body) < 1 ||
        (!binding->inlined && would_load(body, binding->home)))
        return head;
    binding->inlined = true;
    Scope *home = make_scope(NULL, binding->home);
    home->inlining_depth = scope->inlining_depth + 1;
    return expand_lambda((Syntax){form, home, location_of(form, NOWHERE)}, formals, body);
}
