#include "vm/options.h"

#include "vm/image.h"
#include "vm/top_level.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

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

static _Noreturn void print_and_exit(const char *text) {
    port_write_text(parameter_port(current_output), text);
    exit_process(0);
}

static const char *option_value(char *const *words) {
    if (!words[1])
        wrong_call("a value must follow", words[0]);
    return words[1];
}

static double positive_value(char *const *words) {
    char *end;
    const double value = strtod(option_value(words), &end);
    if (*end || !(value > 0 && value < 1e9))
        wrong_call("a positive number must follow", words[0]);
    return value;
}

const char *readable_path(const char *path) {
    if (!strcmp(path, "-"))
        return path;
    if (access(path, R_OK) != 0)
        wrong_call("cannot open", format_text("%s: %m", path));
    if (access(format_text("%s/", path), F_OK) == 0)
        wrong_call("cannot open", format_text("%s: %s", path, strerror(EISDIR)));
    return path;
}

static void add_folder(Options *options, const char *folder) {
    size_t count = 0;
    while (options->folders[count])
        count++;
    const char **folders = NEW_ARRAY(const char *, count + 2);
    for (size_t i = 0; i < count; i++)
        folders[i] = options->folders[i];
    folders[count] = folder;
    options->folders = folders;
}

static void add_search_path(Options *options, const char *path) {
    for (size_t length; path && *path; path += length + (path[length] == ':')) {
        length = strcspn(path, ":");
        if (length > 0)
            add_folder(options, format_text("%.*s", (int)length, path));
    }
}

static void add_expressions(Options *options, const char *text) {
    const char *earlier = options->expressions;
    options->expressions = earlier ? format_text("%s\n%s", earlier, text) : text;
}

Options parse_options(char *const *words) {
    Options options = {.folders = NEW(const char *)};
    for (; *words && (*words)[0] == '-' && (*words)[1]; words++) {
        const char *option = *words;
        if (!strcmp(option, "--")) {
            words++;
            break;
        }
        if (!strcmp(option, "--help") || !strcmp(option, "-h"))
            print_and_exit(usage);
        else if (!strcmp(option, "--version"))
            print_and_exit("ritt " VERSION "\n");
        else if (!strcmp(option, "--check"))
            options.is_checking = true;
        else if (!strcmp(option, "-e"))
            add_expressions(&options, option_value(words++));
        else if (!strncmp(option, "-I", 2))
            add_folder(&options, option[2] ? option + 2 : option_value(words++));
        else if (!strcmp(option, "--time-limit"))
            set_time_limit(positive_value(words++));
        else if (!strcmp(option, "--memory-limit"))
            memory_set_limit((size_t)(positive_value(words++) * (1 << 20)));
        else if (!strcmp(option, "--save-image") && !has_image())
            options.image_path = option_value(words++);
        else
            wrong_call("unknown option", option);
    }
    if (options.is_checking && (!*words || options.expressions))
        wrong_call("one or more files, and no -e, go with", "--check");
    add_search_path(&options, getenv("RITT_PATH"));
    options.operands = words;
    return options;
}
