#include "vm/top_level.h"

#include "vm/code.h"
#include "vm/library.h"

Value command_line = NIL;
bool is_interactive;
Environment *interaction_environment;

static bool is_import(Value form) {
    return is_pair(form) && is_symbol(car(form)) && !strcmp(symbol_name(car(form)), "import");
}

static void import_set(Environment *environment, Value set) {
    environment_import(environment, make_import(set, NOWHERE));
}

Environment *program_environment(Value forms) {
    static const char *const standard[] = {
        "case-lambda",     "char", "complex", "cxr",  "eval",  "file", "inexact", "lazy", "load",
        "process-context", "read", "repl",    "time", "write", "base"};
    Environment *environment = make_environment(true);
    const Value keywords = LIST(intern("import"), intern("define-library"), intern("cond-expand"));
    import_set(environment, cons(intern("only"), cons(builtin_library("vm")->name, keywords)));
    if (is_pair(forms) && is_import(car(forms)))
        return environment;
    for (size_t i = 0; i < COUNT_OF(standard); i++)
        import_set(environment, LIST(intern("scheme"), intern(standard[i])));
    import_set(environment, LIST(intern("ritt")));
    return environment;
}

// A name that a file defines is its own from the start, even if an import has it too.
void declare_definitions(Value forms, Environment *environment) {
    for (; is_pair(forms) && !is_import(car(forms)); forms = cdr(forms)) {
        const Value name = defined_name(car(forms), environment);
        if (name != FALSE)
            environment_own(environment, name);
    }
}

Value evaluate_forms(Value forms, Environment *environment, bool lazily) {
    Value value = UNSPECIFIED;
    check_c_stack();
    declare_definitions(forms, environment);
    FOR_EACH (rest, forms) {
        const Value form = car(rest), name = lazily ? defined_name(form, environment) : FALSE;
        const Value included = included_forms(form, environment);
        if (included != FALSE) {
            value = evaluate_forms(included, environment, lazily);
        } else if (name != FALSE && is_pair(second(form))) {
            Binding *binding = environment_own(environment, name);
            binding->value = make_lazy_closure(form, environment);
            binding->defined = true;
            binding->location = location_of(form, NOWHERE);
        } else {
            const Node *node = expand_top_level(form, location_of(rest, NOWHERE), environment);
            value = call_procedure(compile_thunk(node, true), NIL);
        }
        if (is_import(form))
            declare_definitions(cdr(rest), environment);
    }
    return value;
}

Value call_bundled(const char *library, const char *name, Value arguments) {
    const Import *import = make_import(LIST(intern("ritt"), intern(library)), NOWHERE);
    const Binding *binding = import_find(import, intern(name));
    if (!binding)
        raise_error_at(NOWHERE, "unbound", LIST(intern(name)), "(ritt %s) lacks a name", library);
    return call_procedure(binding->value, arguments);
}

PRIMITIVE(compile, "(compile form environment)",
          "A procedure of no arguments that evaluates the form.") {
    return compile_thunk(expand_top_level(arg(args, 0), NOWHERE, arg_environment(args, 1)), false);
}

PRIMITIVE(environment, "(environment import-set ...)",
          "A new environment with just these imports.") {
    Environment *environment = make_environment(true);
    for (size_t i = 0; i < args.count; i++)
        import_set(environment, arg(args, i));
    return (Value)environment;
}

PRIMITIVE(interaction_environment, "(interaction-environment)",
          "The environment of the program or the prompt.") {
    if (!interaction_environment)
        interaction_environment = program_environment(NIL);
    return (Value)interaction_environment;
}

PRIMITIVE(read_source, "(read-source path)", "The list of the forms in a source file.") {
    return read_source_file(arg_text(args, 0), 0);
}

PRIMITIVE(
    read_text, "(read-text path)",
    "The whole of a file, or of standard input for \"-\", decoded as a script is: from UTF-8, "
    "UTF-16 or Latin-1, with no byte-order mark, and with line feeds for line ends.") {
    const char *path = arg_text(args, 0);
    Port *text = decoded_text(strcmp(path, "-") ? open_file(path, PORT_INPUT)
                                                : parameter_port(current_input));
    return string_from_utf8(port_text(text), text->length);
}

PRIMITIVE(read_forms, "(read-forms text name line)",
          "The list of the forms in a text that starts at this line of the named source.") {
    size_t length;
    const char *bytes = string_to_utf8(arg_string(args, 0), &length);
    Port *port = open_memory_input(bytes, length, 0);
    port->source = register_source(arg_text(args, 1));
    port->line = (uint32_t)arg_below(args, 2, UINT32_MAX);
    return read_all_located(port);
}

PRIMITIVE(declare_definitions, "(declare-definitions! forms environment)",
          "Gives the environment its own variable for each name that the forms define.") {
    declare_definitions(arg_list(args, 0), arg_environment(args, 1));
    return UNSPECIFIED;
}

PRIMITIVE(features, "(features)", "The list of the features that cond-expand takes as true.") {
    return feature_list();
}

PRIMITIVE(command_line, "(command-line)",
          "The script's name and its arguments, as a list of strings.") {
    return command_line;
}
