// From expressions to trees: macro calls, variables and the special forms.
#include "vm/expander.h"

#include "vm/code.h"
#include "vm/inliner.h"
#include "vm/library.h"
#include "vm/printer.h"
#include "vm/report.h"

size_t check_operands(Syntax syntax, size_t minimum, size_t maximum) {
    const intptr_t count = list_length(cdr(syntax.form));
    if (count < (intptr_t)minimum || (size_t)count > maximum)
        syntax_error(syntax,
                     format_text("malformed %s", symbol_name(strip_syntax(car(syntax.form)))));
    return (size_t)count;
}

SpecialForm expand_head(Syntax *syntax) {
    while (is_pair(syntax->form) && is_identifier(car(syntax->form))) {
        const Binding *binding = lookup(car(syntax->form), syntax->scope);
        const Macro *macro = binding ? binding->macro : NULL;
        if (!macro || macro->special)
            return macro ? macro->special : NULL;
        poll_interrupt();
        expanding_location = syntax->location;
        const Value form =
            (macro->procedure ? apply_procedural_macro : apply_syntax_rules)(macro, *syntax);
        expanding_location = NOWHERE;
        *syntax = subform(*syntax, form);
    }
    return NULL;
}

Variable *bind_variable(Syntax identifier) {
    Variable *variable = NEW(Variable);
    *variable = (Variable){.name = identifier.form, .location = identifier.location};
    return bind_identifier(identifier)->variable = variable;
}

Node *local_reference(Variable *variable, Location location) {
    Node *node = make_node(NODE_LOCAL, location, 0);
    node->variable = variable;
    variable->references++;
    variable->early |= variable->pending;
    return node;
}

static Node *expand_variable(Syntax syntax, bool assigning) {
    Binding *binding = lookup(syntax.form, syntax.scope);
    if (binding && binding->macro)
        syntax_error(syntax, "this keyword is no variable");
    if (binding && binding->variable)
        return local_reference(binding->variable, syntax.location);
    Value name = syntax.form;
    Environment *home = home_of(&name, syntax.scope);
    const bool imported =
        binding && binding->home != home && binding == environment_find(home, name);
    if (imported && assigning && !home->is_program)
        syntax_error(syntax, "an imported variable cannot be assigned");
    if (assigning && binding && binding->inlined && !home->is_program)
        syntax_error(syntax, "this procedure is inlined: define it with lambda to assign it");
    const bool copied =
        imported && home->is_program &&
        (assigning || (is_procedure(binding->value) && !binding->assigned && !is_inlined(binding)));
    Node *node = make_node(NODE_GLOBAL, syntax.location, 0);
    node->binding = !binding || copied ? environment_own(home, name) : binding;
    return node;
}

static Node *expand_parts(NodeKind kind, Syntax syntax, Value forms) {
    const intptr_t count = list_length(forms);
    if (count < 0)
        syntax_error(syntax, "a call must be a proper list");
    Node *node = make_node(kind, syntax.location, (size_t)count);
    for (size_t i = 0; i < node->count; i++, forms = cdr(forms))
        node->parts[i] = expand(subform(syntax, car(forms)));
    return node;
}

static bool calls_builtin(const Node *node, const char *name) {
    const Node *head = node->kind == NODE_CALL ? node->parts[0] : NULL;
    return head && head->kind == NODE_GLOBAL && is_builtin(head->binding) &&
           !strcmp(symbol_name(head->binding->name), name);
}

// A lambda expression that is applied at once, to arguments or to values, needs no closure.
static Node *expand_call(Syntax syntax) {
    Node *call = expand_parts(NODE_CALL, syntax, syntax.form);
    call->parts[0] = inlined_head(call, syntax.scope);
    const bool receives = call->count == 3 && calls_builtin(call, "apply-values");
    const Node *lambda = call->parts[receives];
    const size_t count = call->count - 1 - receives;
    if (lambda->kind != NODE_LAMBDA || lambda->has_rest ||
        (!receives && lambda->variable_count != count))
        return call;
    memmove(call->parts, call->parts + 1 + receives, count * sizeof(Node *));
    call->parts[count] = lambda->parts[0];
    call->count = count + 1;
    call->kind = receives ? NODE_RECEIVE : NODE_LET;
    call->variables = lambda->variables;
    call->variable_count = lambda->variable_count;
    return call;
}

Node *expand(Syntax syntax) {
    check_c_stack();
    const SpecialForm special = expand_head(&syntax);
    if (special)
        return special(syntax);
    if (is_identifier(syntax.form))
        return expand_variable(syntax, false);
    if (syntax.form == NIL)
        syntax_error(syntax, "an empty list needs a quote");
    return is_pair(syntax.form) ? expand_call(syntax) : make_constant(strip_syntax(syntax.form));
}

static Node *special_quote(Syntax syntax) {
    check_operands(syntax, 1, 1);
    return make_constant(strip_syntax(second(syntax.form)));
}

static Node *special_if(Syntax syntax) {
    const bool one_armed = check_operands(syntax, 2, 3) == 2;
    const Value form = syntax.form;
    return expand_parts(NODE_IF, syntax,
                        one_armed ? LIST(second(form), third(form), UNSPECIFIED) : cdr(form));
}

static Node *special_set(Syntax syntax) {
    check_operands(syntax, 2, 2);
    if (!is_identifier(second(syntax.form)))
        syntax_error(syntax, "set! needs a variable");
    const Node *place = expand_variable(subform(syntax, second(syntax.form)), true);
    Node *node = expand_parts(place->variable ? NODE_SET_LOCAL : NODE_SET_GLOBAL, syntax,
                              cdr(cdr(syntax.form)));
    node->variable = place->variable;
    node->binding = place->binding;
    *(place->variable ? &place->variable->assigned : &place->binding->assigned) = true;
    return node;
}

static Node *expand_chain(NodeKind kind, Syntax syntax, Value forms, Value if_empty) {
    if (forms == NIL)
        return make_constant(if_empty);
    return cdr(forms) == NIL ? expand(subform(syntax, car(forms)))
                             : expand_parts(kind, syntax, forms);
}

static Node *special_and(Syntax syntax) {
    check_operands(syntax, 0, SIZE_MAX);
    return expand_chain(NODE_AND, syntax, cdr(syntax.form), TRUE);
}

static Node *special_or(Syntax syntax) {
    check_operands(syntax, 0, SIZE_MAX);
    return expand_chain(NODE_OR, syntax, cdr(syntax.form), FALSE);
}

static Node *special_begin(Syntax syntax) {
    return expand_chain(NODE_SEQUENCE, syntax, spliced_forms(syntax, special_begin), UNSPECIFIED);
}

static Node *special_cond_expand(Syntax syntax) {
    return expand_chain(NODE_SEQUENCE, syntax, spliced_forms(syntax, special_cond_expand),
                        UNSPECIFIED);
}

static Node *special_include(Syntax syntax) {
    return expand_chain(NODE_SEQUENCE, syntax, spliced_forms(syntax, special_include), UNSPECIFIED);
}

static Node *special_include_ci(Syntax syntax) {
    return expand_chain(NODE_SEQUENCE, syntax, spliced_forms(syntax, special_include_ci),
                        UNSPECIFIED);
}

Value spliced_forms(Syntax syntax, SpecialForm special) {
    const bool include = special == special_include || special == special_include_ci;
    if (!include && special != special_begin && special != special_cond_expand)
        return FALSE;
    check_operands(syntax, include, SIZE_MAX);
    if (include)
        return read_included(syntax.form, syntax.location,
                             special == special_include ? 0 : PORT_FOLD_CASE);
    return special == special_begin ? cdr(syntax.form)
                                    : select_cond_expand(syntax.form, syntax.location);
}

Value included_forms(Value form, Environment *environment) {
    const Binding *keyword =
        is_pair(form) && is_symbol(car(form)) ? environment_find(environment, car(form)) : NULL;
    if (!keyword || !keyword->macro || keyword->macro->special == special_begin)
        return FALSE;
    return spliced_forms((Syntax){form, NULL, location_of(form, NOWHERE)}, keyword->macro->special);
}

static Syntax in_new_scope(Syntax syntax) {
    return (Syntax){syntax.form, make_scope(syntax.scope, syntax.scope->environment),
                    syntax.location};
}

Node *expand_lambda(Syntax syntax, Value formals, Value body) {
    if (list_length(formals) == CIRCULAR_LIST)
        syntax_error(syntax, "the parameters are a circular list");
    Node *node = make_node(NODE_LAMBDA, syntax.location, 1);
    Value rest = formals;
    for (; is_pair(rest); rest = cdr(rest))
        node->variable_count++;
    node->has_rest = rest != NIL;
    node->variable_count += node->has_rest;
    node->variables = NEW_ARRAY(Variable *, node->variable_count);
    syntax = in_new_scope(syntax);
    for (size_t i = 0; i < node->variable_count; i++) {
        node->variables[i] =
            bind_variable(subform(syntax, is_pair(formals) ? car(formals) : formals));
        formals = is_pair(formals) ? cdr(formals) : NIL;
    }
    if (has_type(car(body), TYPE_STRING) && cdr(body) != NIL) {
        node->constant = car(body);
        body = cdr(body);
    }
    node->parts[0] = expand_body(syntax, body);
    return node;
}

Node *special_lambda(Syntax syntax) {
    check_operands(syntax, 2, SIZE_MAX);
    return expand_lambda(syntax, second(syntax.form), cdr(cdr(syntax.form)));
}

Node *with_name(Node *node, Value name) {
    if (node->kind == NODE_LAMBDA)
        node->name = strip_syntax(name);
    if (calls_builtin(node, "make-case-lambda"))
        for (size_t i = 1; i < node->count; i++)
            with_name(node->parts[i], name);
    return node;
}

Value checked_bindings(Syntax syntax, Value bindings) {
    if (list_length(bindings) < 0)
        syntax_error(syntax, "a list of bindings is needed");
    FOR_EACH (binding, bindings)
        if (list_length(car(binding)) != 2)
            syntax_error(subform(syntax, car(binding)), "a binding is a name and one value");
    return bindings;
}

static Node *special_let(Syntax syntax) {
    check_operands(syntax, 2, SIZE_MAX);
    const Value name = second(syntax.form);
    const bool named = is_identifier(name);
    check_operands(syntax, 2 + named, SIZE_MAX);
    const Value rest = named ? cdr(cdr(syntax.form)) : cdr(syntax.form);
    const size_t count = (size_t)list_length(checked_bindings(syntax, car(rest)));
    Node *node = make_node(named ? NODE_CALL : NODE_LET, syntax.location, count + 1);
    Node **value = node->parts + named;
    ListBuilder names = EMPTY_LIST;
    FOR_EACH (binding, car(rest)) {
        list_add(&names, car(car(binding)));
        *value++ = with_name(expand(subform(syntax, second(car(binding)))), car(car(binding)));
    }
    if (!named) {
        const Node *lambda = expand_lambda(syntax, names.list, cdr(rest));
        node->variables = lambda->variables;
        node->variable_count = count;
        node->parts[count] = lambda->parts[0];
        return node;
    }
    syntax = in_new_scope(syntax);
    Node *letrec = make_node(NODE_LETREC, syntax.location, 2);
    letrec->variables = NEW(Variable *);
    letrec->variables[letrec->variable_count++] = bind_variable(subform(syntax, name));
    letrec->parts[0] = with_name(expand_lambda(syntax, names.list, cdr(rest)), name);
    letrec->parts[1] = node;
    node->parts[0] = local_reference(letrec->variables[0], syntax.location);
    return recognize_loop(letrec);
}

static Node *special_keyword(Syntax syntax) {
    syntax_error(syntax, "this keyword cannot stand here");
}

static Node *special_syntax_rules(Syntax syntax) {
    syntax_error(syntax, "syntax-rules belongs in a macro definition");
}

static Node *special_explicit_renaming(Syntax syntax) {
    syntax_error(syntax, "er-macro-transformer belongs in a macro definition");
}

const Macro *make_macro(Syntax specification) {
    const SpecialForm special = expand_head(&specification);
    if (special == special_syntax_rules)
        return make_syntax_rules(specification);
    if (special == special_explicit_renaming) {
        check_operands(specification, 1, 1);
        Macro *macro = NEW(Macro);
        const Node *procedure = expand(subform(specification, second(specification.form)));
        macro->procedure = call_procedure(compile_thunk(procedure, false), NIL);
        macro->scope = specification.scope;
        return macro;
    }
    const Binding *binding =
        is_identifier(specification.form) ? lookup(specification.form, specification.scope) : NULL;
    if (!binding || !binding->macro)
        syntax_error(specification, "a macro is made by syntax-rules or er-macro-transformer");
    return binding->macro;
}

static Node *expand_macro_bindings(Syntax outer, bool recursive) {
    check_operands(outer, 2, SIZE_MAX);
    const Syntax inner = in_new_scope(outer);
    FOR_EACH (binding, checked_bindings(outer, second(outer.form))) {
        const Macro *macro = make_macro(subform(recursive ? inner : outer, second(car(binding))));
        bind_identifier(subform(inner, car(car(binding))))->macro = macro;
    }
    return expand_body(inner, cdr(cdr(outer.form)));
}

static Node *special_let_syntax(Syntax syntax) {
    return expand_macro_bindings(syntax, false);
}

static Node *special_letrec_syntax(Syntax syntax) {
    return expand_macro_bindings(syntax, true);
}

static Node *special_syntax_error(Syntax syntax) {
    check_operands(syntax, 1, SIZE_MAX);
    const Value operands = strip_syntax(cdr(syntax.form));
    raise_error_at(syntax.location, "syntax", cdr(operands), "%s",
                   value_text(car(operands), DISPLAY));
}

void define_special_forms(Library *library) {
    static const struct {
        const char *name;
        SpecialForm special;
    } forms[] = {
        {"quote", special_quote},
        {"if", special_if},
        {"set!", special_set},
        {"and", special_and},
        {"or", special_or},
        {"begin", special_begin},
        {"cond-expand", special_cond_expand},
        {"include", special_include},
        {"include-ci", special_include_ci},
        {"lambda", special_lambda},
        {"let", special_let},
        {"letrec", special_letrec},
        {"letrec*", special_letrec_star},
        {"define", special_define},
        {"define-syntax", special_define_syntax},
        {"let-syntax", special_let_syntax},
        {"letrec-syntax", special_letrec_syntax},
        {"syntax-rules", special_syntax_rules},
        {"er-macro-transformer", special_explicit_renaming},
        {"syntax-error", special_syntax_error},
        {"import", special_import},
        {"define-library", special_define_library},
        {"else", special_keyword},
        {"=>", special_keyword},
        {"_", special_keyword},
        {"...", special_keyword},
        {"unquote", special_keyword},
        {"unquote-splicing", special_keyword},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        Macro *macro = NEW(Macro);
        macro->special = forms[i].special;
        Binding *binding = export_builtin(library, intern(forms[i].name));
        binding->macro = macro;
        binding->defined = true;
    }
}
