// Line editing by libedit. It is loaded at the first use: linking it would slow every start.
#include "vm/port.h"
#include "vm/primitive.h"

#include <dlfcn.h>
#include <histedit.h>
#include <locale.h>
#include <unistd.h>

// clang-format off
#define FUNCTIONS(X)                                                                               \
    X(el_init) X(el_set) X(el_wset) X(el_source) X(el_resize) X(el_reset) X(el_wgets) X(el_wline)  \
    X(el_push) X(history) X(history_init) X(history_end)
// clang-format on
#define DECLARE(name) __typeof__(name) *(name);
static struct { FUNCTIONS(DECLARE) } libedit;

enum { HISTORY_ENTRIES = 1000, HIDDEN_PROMPT_MARK = 1 };

static EditLine *editor;
static History *entries;
static const char *prompt;
static Value assistant;
static bool was_cancelled;

static const char *get_prompt(__attribute__((unused)) EditLine *unused) {
    return prompt;
}

static volatile sig_atomic_t is_screen_stale;

static void note_stale_screen(__attribute__((unused)) int number) {
    is_screen_stale = true;
}

// Keys come through the port, so that what is typed ahead is shared with read-line.
static int get_key(__attribute__((unused)) EditLine *unused, wchar_t *key) {
    Port *input = parameter_port(current_input);
    do {
        was_cancelled |= pending_signal == SIGINT;
        if (pending_signal == SIGINT)
            pending_signal = 0;
        poll_interrupt();
        if (is_screen_stale) {
            is_screen_stale = false;
            libedit.el_set(editor, EL_PREP_TERM, 0);
            libedit.el_set(editor, EL_PREP_TERM, 1);
            libedit.el_resize(editor);
            fputs("\r", stdout);
            libedit.el_set(editor, EL_REFRESH);
        }
        fflush(stdout);
    } while (!was_cancelled && !port_await(input));
    *key = was_cancelled ? -1 : port_read_char(input);
    return *key >= 0;
}

static Value wide_string(const wchar_t *start, const wchar_t *end) {
    String *string = allocate_string((size_t)(end - start));
    for (size_t i = 0; start + i < end; i++)
        string->chars[i] = is_scalar_value(start[i]) ? (uint32_t)start[i] : REPLACEMENT_CHARACTER;
    return (Value)string;
}

// Carries out what the assistant answers; see edit-line.
static unsigned char assist(const char *key) {
    const LineInfoW *line = libedit.el_wline(editor);
    const Value answer =
        call_procedure(assistant, LIST(intern(key), wide_string(line->buffer, line->cursor),
                                       wide_string(line->cursor, line->lastchar)));
    flush_all_ports();
    if (has_type(answer, TYPE_STRING)) {
        // Each character is typed after a Ctrl-V, since only typing lets libedit's buffer grow.
        Port *keys = open_memory_output(0);
        for (size_t i = 0; i < length_of(answer); i++) {
            if (AS(String, answer)->chars[i] < ' ')
                port_write_char(keys, 'V' - '@');
            port_write_char(keys, AS(String, answer)->chars[i]);
        }
        if (keys->length > 0)
            libedit.el_push(editor, port_text(keys));
    } else if (answer == intern("redraw")) {
        return CC_REDISPLAY;
    } else if (is_symbol(answer)) {
        libedit.el_push(editor, format_text("\030%s", symbol_name(answer)));
    }
    return CC_NORM;
}

#define KEY_FUNCTION(key)                                                                          \
    static unsigned char on_##key(__attribute__((unused)) EditLine *unused,                        \
                                  __attribute__((unused)) wint_t code) {                           \
        return assist(#key);                                                                       \
    }
KEY_FUNCTION(enter)
KEY_FUNCTION(tab)
KEY_FUNCTION(up)
KEY_FUNCTION(down)
KEY_FUNCTION(paste)

static void bind_keys(void) {
    // The symbols that an assistant may answer with are bound as words after a Ctrl-X.
    static const char *const bindings[][2] = {{"^J", "enter"},
                                              {"^M", "enter"},
                                              {"^I", "tab"},
                                              {"\\e[200~", "paste"},
                                              {"\\e[A", "up"},
                                              {"\\eOA", "up"},
                                              {"\\e[B", "down"},
                                              {"\\eOB", "down"},
                                              {"^R", "em-inc-search-prev"},
                                              {"^W", "ed-delete-prev-word"},
                                              {"\\e[3~", "ed-delete-next-char"},
                                              {"^Xaccept", "ed-newline"},
                                              {"^Xline-up", "ed-prev-line"},
                                              {"^Xline-down", "ed-next-line"},
                                              {"^Xolder", "ed-prev-history"},
                                              {"^Xnewer", "ed-next-history"}};
    libedit.el_wset(editor, EL_ADDFN, L"enter", L"", on_enter);
    libedit.el_wset(editor, EL_ADDFN, L"tab", L"", on_tab);
    libedit.el_wset(editor, EL_ADDFN, L"up", L"", on_up);
    libedit.el_wset(editor, EL_ADDFN, L"down", L"", on_down);
    libedit.el_wset(editor, EL_ADDFN, L"paste", L"", on_paste);
    for (size_t i = 0; i < COUNT_OF(bindings); i++)
        libedit.el_set(editor, EL_BIND, bindings[i][0], bindings[i][1], NULL);
}

static History *load_history(const char *path) {
    History *list = libedit.history_init();
    HistEvent event;
    libedit.history(list, &event, H_SETSIZE, HISTORY_ENTRIES);
    libedit.history(list, &event, H_SETUNIQUE, 1);
    libedit.history(list, &event, H_LOAD, path);
    return list;
}

static bool load_libedit(void) {
    void *library = dlopen("libedit.so.2", RTLD_NOW);
    if (!library)
        library = dlopen("libedit.so.0", RTLD_NOW);
#define RESOLVE(name) &&(libedit.name = dlsym(library, #name))
    return library FUNCTIONS(RESOLVE);
}

PRIMITIVE(open_editor, "(open-editor! history-path)",
          "Prepares the line editor, with the history in the file, if any. #f if there is none.") {
    const char *path = arg_text(args, 0);
    if (editor || !isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO) || !load_libedit())
        return boolean(editor);
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "");
    editor = libedit.el_init("ritt", stdin, stdout, stderr);
    if (!editor)
        return FALSE;
    entries = load_history(path);
    libedit.el_set(editor, EL_EDITOR, "emacs");
    libedit.el_set(editor, EL_HIST, libedit.history, entries);
    libedit.el_set(editor, EL_PROMPT_ESC, get_prompt, HIDDEN_PROMPT_MARK);
    libedit.el_wset(editor, EL_GETCFN, get_key);
    bind_keys();
    libedit.el_source(editor, NULL);
    const struct sigaction action = {.sa_handler = note_stale_screen, .sa_flags = SA_RESTART};
    sigaction(SIGCONT, &action, NULL);
    return TRUE;
}

static void require_editor(void) {
    if (!editor)
        raise_error("file", NIL, "the editor is not open");
}

static void restore_terminal(__attribute__((unused)) Cleanup *cleanup) {
    libedit.el_reset(editor);
}

PRIMITIVE(edit_line, "(edit-line prompt assistant)",
          "The text that the user enters, #f after Ctrl-C, or the end-of-file object. For the keys "
          "enter, tab, up, down and paste, (assistant key before-cursor after-cursor) returns a "
          "string to insert, or one of accept, redraw, line-up, line-down, older and newer.") {
    require_editor();
    prompt = arg_text(args, 0);
    assistant = arg_procedure(args, 1);
    was_cancelled = false;
    is_screen_stale = false;
    flush_all_ports();
    libedit.el_resize(editor);
    Cleanup cleanup = {.run = restore_terminal};
    push_cleanup(&cleanup);
    libedit.el_set(editor, EL_PREP_TERM, 1); // Raw before the prompt shows, and not just after.
    int count = 0;
    const wchar_t *text = libedit.el_wgets(editor, &count);
    pop_cleanup();
    fflush(stdout);
    return was_cancelled       ? FALSE
           : text && count > 0 ? wide_string(text, text + count)
                               : END_OF_FILE;
}

PRIMITIVE(add_history, "(add-history! text path)",
          "Adds the text to the history, and to what the file holds now, if it can be written.") {
    require_editor();
    const char *text = arg_text(args, 0), *path = arg_text(args, 1);
    HistEvent event;
    libedit.history(entries, &event, H_ENTER, text);
    History *saved = load_history(path);
    libedit.history(saved, &event, H_ENTER, text);
    libedit.history(saved, &event, H_SAVE, path);
    libedit.history_end(saved);
    return UNSPECIFIED;
}
