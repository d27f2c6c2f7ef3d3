// The start, and the ways to run: a script, -e, --check and the prompt.
#include "vm/code.h"
#include "vm/image.h"
#include "vm/library.h"
#include "vm/machine.h"
#include "vm/options.h"
#include "vm/printer.h"
#include "vm/report.h"
#include "vm/top_level.h"

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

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
static const char *find_bundled_folder(void) {
    char executable[PATH_MAX] = {0};
    const char *folder =
        readlink("/proc/self/exe", executable, PATH_MAX - 1) > 0 ? folder_of(executable) : ".";
    const char *const places[] = {format_text("%s/share/ritt", folder_of(folder)),
                                  folder_of(folder), folder_of(folder_of(folder))};
    for (size_t i = 0; i < COUNT_OF(places); i++)
        if (access(format_text("%s/lisp-lib/scheme/base.sld", places[i]), R_OK) == 0)
            return format_text("%s/lisp-lib", places[i]);
    fprintf(stderr, "ritt: cannot find ../share/ritt/lisp-lib or ../lisp-lib from %s\n", folder);
    exit(EXIT_ERROR);
}

// `folders` is a null-ended array of those to search first.
static void start_libraries(const char *const *folders) {
    bundled_folder = find_bundled_folder();
    if (!load_image(folders))
        register_builtins();
    for (; *folders; folders++)
        add_library_folder(*folders);
    add_library_folder(bundled_folder);
    add_library_folder(format_text("%s/scheme", bundled_folder));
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

static int run_checks(char *const *paths) {
    for (; *paths; paths++) {
        const char *path = readable_path(*paths);
        add_library_folder(folder_of(path));
        const int status = protect(run_check, intern(path));
        if (status == EXIT_INTERRUPT)
            return status;
        fault_count += status != 0;
    }
    return fault_count > 0 ? EXIT_ERROR : 0;
}

static int run_command(Options options) {
    if (options.image_path) {
        memory_clear_raw_blocks();
        start_libraries((const char *const[]){NULL});
        return protect(save_image, make_string(options.image_path));
    }
    start_libraries(options.folders);
    const char *file = options.expressions ? NULL : options.operands[0];
    ListBuilder arguments = EMPTY_LIST;
    if (!file)
        list_add(&arguments, make_string("ritt"));
    for (char *const *word = options.operands; *word; word++)
        list_add(&arguments, make_string(*word));
    command_line = arguments.list;
    add_library_folder(file ? folder_of(file) : ".");
    if (options.expressions)
        return protect(run_expressions, intern(options.expressions));
    if (options.is_checking)
        return run_checks(options.operands);
    return file ? protect(run_script, intern(readable_path(file))) : run_prompt();
}

int main(int count, char **words) {
    memory_initialize();
    ports_initialize();
    machine_initialize();
    catch_signals();
    exit_process(run_command(parse_options(words + (count > 0))));
}
