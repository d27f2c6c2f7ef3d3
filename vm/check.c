// ritt --check. A program is expanded but not run, apart from its imports and its definitions of
// macros and procedures. A library is loaded, as an import would load it.
#include "vm/code.h"
#include "vm/library.h"
#include "vm/top_level.h"

static size_t faults;

static void report(Location location, const char *message) {
    faults++;
    port_format(parameter_port(current_output), "%s:%u:%u: %s\n",
                location.source ? source_name(location.source) : "?", location.line,
                location.column, message);
}

static void report_name(Location location, const char *fault, Value name) {
    report(location, format_text("%s: %s", fault, symbol_name(strip_syntax(name))));
}

// The procedure that a call surely calls, or FALSE. `locals` maps variables to their lambdas.
static Value known_procedure(const Node *head, const Table *locals) {
    if (head->kind == NODE_GLOBAL)
        return !head->binding->assigned && is_procedure(head->binding->value) ? head->binding->value
                                                                              : FALSE;
    const Node *lambda =
        head->kind == NODE_LOCAL ? AS(Node, table_get(locals, address_key(head->variable))) : NULL;
    if (!lambda || head->variable->assigned)
        return FALSE;
    Code *code = NEW(Code);
    *code = (Code){lambda->name, .required = (uint32_t)lambda->variable_count - lambda->has_rest,
                   .has_rest = lambda->has_rest};
    return (Value)make_closure(code);
}

static bool is_exempt(Value name) {
    return !is_symbol(name) || symbol_name(name)[0] == '_';
}

static void check_node(const Node *node, Table *locals) {
    check_c_stack();
    if (node->binding && !node->binding->defined && node->binding->value == NO_VALUE)
        report_name(node->location, "unbound name", node->binding->name);
    const Value procedure =
        node->kind == NODE_CALL ? known_procedure(node->parts[0], locals) : FALSE;
    if (procedure != FALSE && !accepts_count(procedure, node->count - 1))
        report(node->location, arity_message(procedure, node->count - 1));
    const bool binds_formals = node->kind == NODE_LAMBDA || node->kind == NODE_RECEIVE;
    for (size_t i = 0; !binds_formals && i < node->variable_count; i++) {
        const Variable *variable = node->variables[i];
        if (variable && node->parts[i]->kind == NODE_LAMBDA)
            table_set(locals, address_key(variable), (Value)node->parts[i]);
        if (variable && variable->references == 0 && !is_exempt(variable->name))
            report_name(variable->location, "unused binding", variable->name);
    }
    for (size_t i = 0; i < node->count; i++)
        check_node(node->parts[i], locals);
}

// Counting words, and not references, lets a macro's template count as a use.
static void count_symbols(Value form, Table *counts) {
    check_c_stack();
    for (; is_pair(form) && !table_get(counts, form); form = cdr(form)) {
        table_set(counts, form, 1);
        count_symbols(car(form), counts);
    }
    if (is_symbol(form))
        table_set(counts, form, table_get(counts, form) + 1);
}

static void check_library(Library *library);

static void check_forms(Value forms, Environment *environment) {
    ListBuilder nodes = EMPTY_LIST;
    Table definitions = {0};
    declare_definitions(forms, environment);
    FOR_EACH (rest, forms) {
        const Value form = car(rest);
        if (is_pair(form) && car(form) == intern("define-library")) {
            check_library(declare_library(form));
            continue;
        }
        const Node *node = expand_top_level(form, location_of(rest, NOWHERE), environment);
        list_add(&nodes, (Value)node);
        const bool defines = node->kind == NODE_DEFINE;
        if (defines && table_get(&definitions, address_key(node->binding))) {
            node->binding->assigned = true;
            if (!environment->is_program)
                report_name(node->location, "defined twice", node->binding->name);
        }
        if (defines)
            table_set(&definitions, address_key(node->binding), TRUE);
        if (!environment->is_program || (defines && node->parts[0]->kind == NODE_LAMBDA))
            call_procedure(compile_thunk(node, true), NIL);
        else if (defines)
            node->binding->value = NO_VALUE;
        if (is_pair(form) && car(form) == intern("import"))
            declare_definitions(cdr(rest), environment);
    }
    FOR_EACH (node, nodes.list)
        check_node(AS(Node, car(node)), &(Table){0});
}

static void check_library(Library *library) {
    const Value body = open_library(library);
    check_forms(body, library->environment);
    Table counts = {0};
    count_symbols(body, &counts);
    for (size_t i = 0; i < library->exports.capacity; i++) {
        const Value name = library->exports.entries[i].value;
        const Binding *binding = name ? environment_find(library->environment, name) : NULL;
        if (name && (!binding || (!binding->defined && binding->value == NO_VALUE)))
            report_name(location_of(car(library->declarations), NOWHERE),
                        "exported but not defined", name);
        count_symbols(name ? name : NIL, &counts);
    }
    FOR_EACH (form, body) {
        const Value name = defined_name(car(form), library->environment);
        if (!is_exempt(name) && table_get(&counts, name) == 1)
            report_name(location_of(car(form), NOWHERE), "unused binding", name);
    }
}

size_t check_file(const char *path) {
    faults = 0;
    const Value forms = read_source_file(path, 0);
    check_forms(forms, program_environment(forms));
    return faults;
}
