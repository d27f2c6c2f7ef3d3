// Definitions: in bodies, in letrec, and at top level.
//
// A first pass expands just enough of each form to bind what it defines. A second expands the
// values, so that every definition is visible in all of them.
#include "vm/expander.h"

#include "vm/library.h"

typedef struct Item {
    Syntax syntax;       // A command, or the value defined.
    Binding *binding;    // Null for a command.
    Value formals, body; // For (define (name . formals) . body); else the body is 0.
    struct Item *next;
} Item;

typedef struct {
    Item *first, **end;
    size_t count;
} Items;

static Item *add_item(Items *items, Syntax syntax, Binding *binding) {
    Item *item = NEW(Item);
    *item = (Item){.syntax = syntax, .binding = binding};
    *items->end = item;
    items->end = &item->next;
    items->count++;
    return item;
}

static Binding *bind_definition(Syntax identifier) {
    if (!identifier.scope->outer)
        return bind_identifier(identifier);
    bind_variable(identifier)->pending = true;
    return identifier.scope->bindings;
}

static void scan_definition(Items *items, Syntax syntax) {
    check_operands(syntax, 2, SIZE_MAX);
    const Value target = second(syntax.form);
    if (is_pair(target)) {
        Item *item = add_item(items, syntax, bind_definition(subform(syntax, car(target))));
        item->formals = cdr(target);
        item->body = cdr(cdr(syntax.form));
    } else {
        check_operands(syntax, 2, 2);
        add_item(items, subform(syntax, third(syntax.form)),
                 bind_definition(subform(syntax, target)));
    }
}

static void scan(Items *items, Syntax syntax) {
    check_c_stack();
    const SpecialForm special = expand_head(&syntax);
    const Value spliced = spliced_forms(syntax, special);
    const bool top_level = !syntax.scope->outer;
    if (spliced != FALSE) {
        FOR_EACH (form, spliced)
            scan(items, subform(syntax, car(form)));
    } else if (special == special_define) {
        scan_definition(items, syntax);
    } else if (special == special_define_syntax) {
        check_operands(syntax, 2, 2);
        const Macro *macro = make_macro(subform(syntax, third(syntax.form)));
        bind_identifier(subform(syntax, second(syntax.form)))->macro = macro;
    } else if (special == special_import && top_level) {
        check_operands(syntax, 1, SIZE_MAX);
        FOR_EACH (set, strip_syntax(cdr(syntax.form)))
            environment_import(syntax.scope->environment, make_import(car(set), syntax.location));
    } else if (special == special_define_library && top_level) {
        declare_library(strip_syntax(syntax.form));
    } else {
        add_item(items, syntax, NULL);
    }
}

static Node *expand_item(const Item *item) {
    Node *node =
        item->body ? expand_lambda(item->syntax, item->formals, item->body) : expand(item->syntax);
    return item->binding ? with_name(node, item->binding->name) : node;
}

static bool defines_procedure(Item *item) {
    return item && item->binding && (item->body || expand_head(&item->syntax) == special_lambda);
}

// Neighbouring procedures come into being together, so they may refer to one another freely.
static Node *expand_definitions(const Items *items, size_t count, Location location) {
    Node *node = make_node(NODE_LETREC, location, count + 1);
    node->variables = NEW_ARRAY(Variable *, count);
    node->variable_count = count;
    Item *item = items->first;
    for (size_t i = 0; item && i < count; i++, item = item->next) {
        Variable *variable = item->binding ? item->binding->variable : NULL;
        if (variable && variable->pending)
            for (Item *member = item; defines_procedure(member); member = member->next)
                member->binding->variable->pending = false;
        node->parts[i] = expand_item(item);
        node->variables[i] = variable;
        if (variable)
            variable->pending = false;
    }
    return node;
}

// The items from this one on, in order. A definition among them is global.
static Node *expand_commands(const Item *item, size_t count, Location location) {
    Node *sequence = make_node(NODE_SEQUENCE, location, count);
    for (size_t i = 0; item; i++, item = item->next) {
        Node *node = expand_item(item);
        if (item->binding) {
            Node *definition = make_node(NODE_DEFINE, item->syntax.location, 1);
            definition->binding = item->binding;
            definition->parts[0] = node;
            node = definition;
        }
        sequence->parts[i] = node;
    }
    return count == 0 ? make_constant(UNSPECIFIED) : count == 1 ? sequence->parts[0] : sequence;
}

Node *expand_body(Syntax syntax, Value forms) {
    Items items = {.end = &items.first};
    syntax.scope = make_scope(syntax.scope, syntax.scope->environment);
    FOR_EACH (form, forms)
        scan(&items, subform(syntax, car(form)));
    size_t definitions = 0, position = 0;
    const Item *commands = items.first;
    for (const Item *item = items.first; item; item = item->next) {
        position++;
        if (item->binding) {
            definitions = position;
            commands = item->next;
        }
    }
    if (definitions == 0)
        return expand_commands(commands, items.count, syntax.location);
    Node *node = expand_definitions(&items, definitions, syntax.location);
    node->parts[definitions] =
        expand_commands(commands, items.count - definitions, syntax.location);
    return recognize_loop(node);
}

Node *special_letrec_star(Syntax syntax) {
    check_operands(syntax, 2, SIZE_MAX);
    Items items = {.end = &items.first};
    syntax.scope = make_scope(syntax.scope, syntax.scope->environment);
    FOR_EACH (binding, checked_bindings(syntax, second(syntax.form)))
        add_item(&items, subform(syntax, second(car(binding))),
                 bind_definition(subform(syntax, car(car(binding)))));
    Node *node = expand_definitions(&items, items.count, syntax.location);
    node->parts[items.count] = expand_body(syntax, cdr(cdr(syntax.form)));
    return recognize_loop(node);
}

static bool may_return_again(const Node *node) {
    return node->kind != NODE_LAMBDA && node->kind != NODE_CONSTANT;
}

// A letrec assigns its variables after the last init, which shows when a continuation makes an init
// return again. So this is letrec*, but keeps each computed value, and assigns them all once more.
Node *special_letrec(Syntax syntax) {
    Node *plain = special_letrec_star(syntax);
    size_t computed = 0;
    for (size_t i = 0; i < plain->variable_count; i++)
        computed += may_return_again(plain->parts[i]);
    if (computed == 0)
        return plain;
    const size_t count = plain->variable_count + 2 * computed;
    Node *node = make_node(NODE_LETREC, syntax.location, count + 1);
    node->variables = NEW_ARRAY(Variable *, count);
    node->variable_count = count;
    for (size_t i = 0, next = 0, later = count - computed; i < plain->variable_count; i++) {
        Variable *variable = node->variables[next] = plain->variables[i];
        node->parts[next++] = plain->parts[i];
        if (!may_return_again(plain->parts[i]))
            continue;
        Variable *kept = node->variables[next] = NEW(Variable);
        *kept = (Variable){.name = variable->name};
        node->parts[next++] = local_reference(variable, syntax.location);
        variable->references--; // For --check, this is no use of it.
        variable->assigned = true;
        Node *assignment = node->parts[later++] = make_node(NODE_SET_LOCAL, syntax.location, 1);
        assignment->variable = variable;
        assignment->parts[0] = local_reference(kept, syntax.location);
    }
    node->parts[count] = last_part(plain);
    return node;
}

// Only a literal may be circular (R7RS 2.4). A macro could chase other cycles for ever.
static bool has_circular_list(Value form, Value quote) {
    check_c_stack();
    poll_interrupt();
    if (list_length(form) == CIRCULAR_LIST)
        return true;
    for (; is_pair(form) && car(form) != quote; form = cdr(form))
        if (is_pair(car(form)) && has_circular_list(car(form), quote))
            return true;
    return false;
}

Node *expand_top_level(Value form, Location outer, Environment *environment) {
    const Syntax syntax = {form, make_scope(NULL, environment), location_of(form, outer)};
    if (!is_bundled_source(syntax.location.source) && has_circular_list(form, intern("quote")))
        syntax_error(syntax, "the code is a circular list");
    Items items = {.end = &items.first};
    scan(&items, syntax);
    return expand_commands(items.first, items.count, syntax.location);
}

Value defined_name(Value form, Environment *environment) {
    static Value define;
    if (!define)
        define = intern("define");
    if (!is_pair(form) || car(form) != define || !is_pair(cdr(form)))
        return FALSE;
    const Binding *keyword = environment_find(environment, define);
    const Value name = is_pair(second(form)) ? car(second(form)) : second(form);
    return keyword && keyword->macro && keyword->macro->special == special_define && is_symbol(name)
               ? name
               : FALSE;
}

// The scan takes these forms where they belong, so here they are out of place.

Node *special_define(Syntax syntax) {
    syntax_error(syntax, "a definition cannot stand where an expression is needed");
}

Node *special_define_syntax(Syntax syntax) {
    syntax_error(syntax, "a macro definition cannot stand where an expression is needed");
}

Node *special_import(Syntax syntax) {
    syntax_error(syntax, "import belongs at top level");
}

Node *special_define_library(Syntax syntax) {
    syntax_error(syntax, "define-library belongs at top level");
}
