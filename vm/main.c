// The command line and the prompt.
#include "vm/code.h"
#include "vm/library.h"
#include "vm/machine.h"
#include "vm/printer.h"
#include "vm/report.h"
#include "vm/top_level.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define VERSION "0.1.0"

static const char usage[] =
    "Usage: ritt [OPTION...]                  the prompt\n"
    "       ritt [OPTION...] FILE [ARG...]    run a script; - is standard input\n"
    "       ritt [OPTION...] -e EXPRS         evaluate, and print the last value\n"
    "       ritt [OPTION...] --check FILE...  report unbound names, wrong argument counts and\n"
    "                                         unused bindings\n"
    "\n"
    "  -I DIR                 search DIR for libraries, before those in RITT_PATH\n"
    "  --time-limit SECONDS   stop with status 1 after this time\n"
    "  --memory-limit MB      raise an error when data and arithmetic need more than this\n"
    "  --help, --version\n"
    "\n"
    "Exit status: 0; 1 for an uncaught error; 2 for a wrong call; 130 for an interrupt.\n"
    "Example: ritt -e 'integrate(x*erf(x), x)'\n";

static _Noreturn void wrong_call(const char *message, const char *word) {
    fprintf(stderr, "ritt: %s %s\nTry ritt --help.\n", message, word);
    exit(EXIT_USAGE);
}

static void register_builtins(void) {
    Library *library = NULL;
    const char *file = NULL;
    for (Primitive *primitive = all_primitives(); primitive; primitive = primitive->next) {
        if (primitive->file != file) {
            file = primitive->file;
            const char *folder = folder_of(file), *slash = strrchr(folder, '/');
            library = builtin_library(slash ? slash + 1 : folder);
        }
        note_inline_primitive(primitive);
        export_builtin(library, primitive->name)->value = (Value)primitive;
    }
    define_special_forms(builtin_library("vm"));
}

// The bundled libraries are found from the executable: as installed, or in the source tree.
static void add_standard_folders(void) {
    const char *path = getenv("RITT_PATH");
    for (size_t length; path && *path; path += length + (path[length] == ':')) {
        length = strcspn(path, ":");
        if (length > 0)
            add_library_folder(format_text("%.*s", (int)length, path));
    }
    char executable[PATH_MAX] = {0};
    const char *folder =
        readlink("/proc/self/exe", executable, PATH_MAX - 1) > 0 ? folder_of(executable) : ".";
    const char *const places[] = {format_text("%s/share/ritt", folder_of(folder)),
                                  folder_of(folder), folder_of(folder_of(folder))};
    for (size_t i = 0; i < COUNT_OF(places); i++)
        if (access(format_text("%s/lisp-lib/scheme/base.sld", places[i]), R_OK) == 0) {
            add_bundled_folder(format_text("%s/lisp-lib", places[i]));
            return;
        }
    fprintf(stderr, "ritt: cannot find ../share/ritt/lisp-lib or ../lisp-lib from %s\n", folder);
    exit(EXIT_ERROR);
}

static Value list_of_values(Value result) {
    if (has_type(result, TYPE_VALUES))
        return list_from_array(AS(Vector, result)->items, length_of(result));
    return result == UNSPECIFIED ? NIL : LIST(result);
}

static void run_script(Value path) {
    const char *name = symbol_name(path);
    const Value forms = strcmp(name, "-")
                            ? read_source_file(name, 0)
                            : read_source_port(parameter_port(current_input), "standard input", 0);
    interaction_environment = program_environment(forms);
    evaluate_forms(forms, interaction_environment, false);
}

static bool starts_with_infix_call(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_')
        length++;
    return length > 0 && text[length] == '(';
}

// A string is printed bare, so that a shell can use it.
static void run_expressions(Value symbol) {
    const char *text = symbol_name(symbol);
    interaction_environment = program_environment(NIL);
    const bool is_infix = starts_with_infix_call(text);
    has_brief_traces = is_infix;
    const Value forms = is_infix
                            ? LIST(call_bundled("prompt", "infix->form", LIST(make_string(text))))
                            : read_source_port(open_memory_input(text, strlen(text), 0), "-e", 0);
    FOR_EACH (rest, list_of_values(evaluate_forms(forms, interaction_environment, false))) {
        Port *port = parameter_port(current_output);
        print_value(port, car(rest), has_type(car(rest), TYPE_STRING) ? DISPLAY : WRITE);
        port_write_char(port, '\n');
    }
}

static size_t fault_count;

static void run_check(Value path) {
    fault_count += check_file(symbol_name(path));
}

static bool input_ended, is_reading;

// The evaluation starts from here, so that no frame of the prompt shows in a call trace.
static void answer_one_entry(__attribute__((unused)) Value nothing) {
    is_reading = true;
    if (!interaction_environment)
        interaction_environment = program_environment(NIL);
    const Value forms = call_bundled("prompt", "read-entry", LIST(boolean(is_interactive)));
    is_reading = false;
    input_ended = forms == END_OF_FILE;
    if (input_ended)
        return;
    const Value form = cons_located(car(forms), NIL, location_of(forms, NOWHERE));
    const Value result = evaluate_forms(form, interaction_environment, false);
    call_bundled("prompt", "print-results", LIST(boolean(is_interactive), list_of_values(result)));
}

// With input from a file or a pipe there is no prompt, and the status tells of any error.
static int run_prompt(void) {
    const Port *input = parameter_port(current_input);
    int status = 0;
    is_interactive = isatty(STDIN_FILENO);
    has_brief_traces = true;
    if (is_interactive)
        port_write_text(parameter_port(current_output),
                        "ritt " VERSION ". Try integrate(x*erf(x), x) or help; Ctrl-D leaves.\n");
    while (!input_ended && !(input->header.flags & PORT_CLOSED)) {
        const Port before = *input;
        const int outcome = protect(answer_one_entry, NIL);
        // A failure to read anything would only repeat.
        const bool stuck =
            is_reading && input->line == before.line && input->position == before.position;
        if (outcome == EXIT_INTERRUPT ? !is_interactive : stuck)
            return outcome;
        status |= is_interactive ? 0 : outcome;
    }
    return status;
}

static const char *option_value(char **words) {
    if (!words[1])
        wrong_call("a value must follow", words[0]);
    return words[1];
}

static double positive_value(char **words) {
    char *end;
    const double value = strtod(option_value(words), &end);
    if (*end || !(value > 0 && value < 1e9))
        wrong_call("a positive number must follow", words[0]);
    return value;
}

static const char *readable(const char *path) {
    if (!strcmp(path, "-"))
        return path;
    if (access(path, R_OK) != 0)
        wrong_call("cannot open", format_text("%s: %m", path));
    if (access(format_text("%s/", path), F_OK) == 0)
        wrong_call("cannot open", format_text("%s: %s", path, strerror(EISDIR)));
    return path;
}

static int run_command(char **words) {
    const char *expressions = NULL;
    bool checking = false;
    for (; *words && (*words)[0] == '-' && (*words)[1]; words++) {
        const char *option = *words;
        if (!strcmp(option, "--")) {
            words++;
            break;
        }
        if (!strcmp(option, "--help") || !strcmp(option, "-h") || !strcmp(option, "--version")) {
            port_write_text(parameter_port(current_output),
                            strcmp(option, "--version") ? usage : "ritt " VERSION "\n");
            return 0;
        }
        if (!strcmp(option, "--check"))
            checking = true;
        else if (!strcmp(option, "-e"))
            expressions = format_text("%s%s", expressions ? format_text("%s\n", expressions) : "",
                                      option_value(words++));
        else if (!strncmp(option, "-I", 2))
            add_library_folder(option[2] ? option + 2 : option_value(words++));
        else if (!strcmp(option, "--time-limit"))
            set_time_limit(positive_value(words++));
        else if (!strcmp(option, "--memory-limit"))
            memory_set_limit((size_t)(positive_value(words++) * (1 << 20)));
        else
            wrong_call("unknown option", option);
    }
    if (checking && (!*words || expressions))
        wrong_call("one or more files, and no -e, go with", "--check");
    add_standard_folders();
    const bool has_file = *words && !expressions;
    ListBuilder arguments = EMPTY_LIST;
    if (!has_file)
        list_add(&arguments, make_string("ritt"));
    for (char **word = words; *word; word++)
        list_add(&arguments, make_string(*word));
    command_line = arguments.list;
    add_library_folder(has_file ? folder_of(*words) : ".");
    if (expressions)
        return protect(run_expressions, intern(expressions));
    if (!checking)
        return has_file ? protect(run_script, intern(readable(*words))) : run_prompt();
    for (; *words; words++) {
        const char *path = readable(*words);
        add_library_folder(folder_of(path));
        const int status = protect(run_check, intern(path));
        if (status == EXIT_INTERRUPT)
            return status;
        fault_count += status != 0;
    }
    return fault_count > 0 ? EXIT_ERROR : 0;
}

int main(int count, char **words) {
    memory_initialize();
    ports_initialize();
    machine_initialize();
    register_builtins();
    catch_signals();
    exit_process(run_command(words + (count > 0)));
}
