// The command line and the prompt.
#include "vm/code.h"
#include "vm/library.h"
#include "vm/machine.h"
#include "vm/printer.h"
#include "vm/reader.h"
#include "vm/top_level.h"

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
    "  --memory-limit MB      raise an error when the heap would pass this size\n"
    "  --help, --version\n"
    "\n"
    "Exit status: 0; 1 for an uncaught error; 2 for a wrong call; 130 for an interrupt.\n"
    "Example: ritt -e \"(integrate \\\"x*erf(x)\\\" 'x)\"\n";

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

// The bundled libraries are in lisp-lib/, one or two folders above the executable.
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
    for (int level = 0; level < 2; level++) {
        folder = folder_of(folder);
        if (access(format_text("%s/lisp-lib/scheme/base.sld", folder), R_OK) == 0) {
            add_bundled_folder(format_text("%s/lisp-lib", folder));
            return;
        }
    }
    fprintf(stderr, "ritt: cannot find the folder lisp-lib above %s\n", executable);
    exit(EXIT_ERROR);
}

static void print_result(Value result, PrintStyle style) {
    const bool multiple = has_type(result, TYPE_VALUES);
    Port *port = parameter_port(current_output);
    for (size_t i = 0; i < (multiple ? length_of(result) : result != UNSPECIFIED); i++) {
        const Value value = multiple ? AS(Vector, result)->items[i] : result;
        print_value(port, value, has_type(value, TYPE_STRING) ? style : WRITE);
        port_write_char(port, '\n');
    }
}

static void run_script(Value path) {
    const char *name = symbol_name(path);
    const Value forms = strcmp(name, "-")
                            ? read_source_file(name, 0)
                            : read_source_port(parameter_port(current_input), "standard input", 0);
    interaction_environment = program_environment(forms);
    evaluate_forms(forms, interaction_environment, false);
}

// A string is printed bare, so that a shell can use it.
static void run_expressions(Value text) {
    const Value forms =
        read_source_port(open_memory_input(symbol_name(text), length_of(text), 0), "-e", 0);
    interaction_environment = program_environment(NIL);
    print_result(evaluate_forms(forms, interaction_environment, false), DISPLAY);
}

static size_t fault_count;

static void run_check(Value path) {
    fault_count += check_file(symbol_name(path));
}

static bool input_ended;

// Drops what has been typed: all of it, or just the blanks that end a line.
static void drop_typed(Port *input, bool all) {
    size_t end = input->position;
    while (end < input->length && (input->bytes[end] == ' ' || input->bytes[end] == '\r'))
        end++;
    end = all ? input->length : end < input->length && input->bytes[end] == '\n' ? end + 1 : 0;
    while (input->position < end)
        if (port_read_byte(input) == '\n')
            input->line++, input->column = 1;
}

static void answer_one_form(Value input) {
    if (!interaction_environment)
        interaction_environment = program_environment(NIL);
    const Value forms = read_located(AS(Port, input));
    drop_typed(AS(Port, input), false);
    input_ended = forms == NIL;
    if (!input_ended)
        print_result(evaluate_forms(forms, interaction_environment, false), WRITE);
}

// With input from a file or a pipe there is no prompt, and the status tells of any error.
static int run_prompt(void) {
    Port *input = parameter_port(current_input), *output = parameter_port(current_output);
    const bool interactive = isatty(STDIN_FILENO);
    int status = 0;
    input->source = register_source("prompt");
    if (interactive)
        port_write_text(output,
                        "ritt " VERSION ". Try (integrate \"x*erf(x)\" 'x); Ctrl-D leaves.\n");
    while (!input_ended && !(input->header.flags & PORT_CLOSED)) {
        if (interactive)
            port_write_text(output, "> ");
        const int outcome = protect(answer_one_form, (Value)input);
        if (interactive && outcome != 0)
            drop_typed(input, true);
        else if (outcome == EXIT_INTERRUPT)
            return outcome;
        else
            status |= outcome;
    }
    if (interactive)
        port_write_char(output, '\n');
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
