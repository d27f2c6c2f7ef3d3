// Other programs, the private folders that they work in, and the terminal.
#include "vm/port.h"
#include "vm/primitive.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

PRIMITIVE(terminal_columns, "(terminal-columns port)",
          "The width of the terminal behind the port, 0 if unknown; #f if there is none.") {
    const Port *port = AS(Port, arg_of_type(args, 0, TYPE_PORT, "a port"));
    struct winsize size;
    if (port->descriptor < 0 || ioctl(port->descriptor, TIOCGWINSZ, &size) != 0)
        return FALSE;
    return fixnum(size.ws_col);
}

static char **command_words(Args args) {
    const intptr_t count = list_length(arg_list(args, 0));
    char **words = NEW_ARRAY(char *, count + 1), **next = words;
    FOR_EACH (rest, arg(args, 0)) {
        const Value word = car(rest);
        *next++ = (char *)arg_text((Args){&word, 1}, 0);
    }
    if (!words[0])
        wrong_argument(args, 0, "a list that starts with the name of a program");
    return words;
}

// The child leads a process group, so that an interrupt can end its own children too.
static pid_t start_program(char *const *words, const char *output, const char *errors) {
    posix_spawn_file_actions_t files;
    posix_spawnattr_t attributes;
    const int flags = O_WRONLY | O_CREAT | O_TRUNC;
    pid_t child;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, output, flags, S_IRUSR | S_IWUSR);
    posix_spawn_file_actions_addopen(&files, STDERR_FILENO, errors, flags, S_IRUSR | S_IWUSR);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    const int failure = posix_spawnp(&child, words[0], &files, &attributes, words, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    if (failure)
        raise_error("file", LIST(make_string(words[0])), "%s", strerror(failure));
    return child;
}

PRIMITIVE(run_program, "(run-program words output-path error-path)",
          "Run the program that the first string names, with no shell and no input, and wait. "
          "Returns its exit status, or minus its signal; a file error if it cannot start.") {
    const pid_t child = start_program(command_words(args), arg_text(args, 1), arg_text(args, 2));
    int status = 0;
    do {
        if (pending_signal)
            kill(-child, SIGTERM);
    } while (waitpid(child, &status, 0) < 0 && errno == EINTR);
    poll_interrupt();
    return fixnum(WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status));
}

typedef struct Folder {
    struct Folder *older;
    char path[PATH_MAX];
} Folder;
static Folder *folders;

static int remove_entry(const char *path, __attribute__((unused)) const struct stat *status,
                        __attribute__((unused)) int kind,
                        __attribute__((unused)) struct FTW *place) {
    remove(path);
    return 0;
}

static void remove_newest_folder(void) {
    enum { OPEN_FOLDERS = 8 };
    nftw(folders->path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    folders = folders->older;
}

__attribute__((destructor)) static void remove_all_folders(void) {
    while (folders)
        remove_newest_folder();
}

PRIMITIVE(push_temporary_folder, "(push-temporary-folder)",
          "The absolute path of a new folder under TMPDIR that only this user may enter. It lasts "
          "until pop-temporary-folder, or the end of the process.") {
    const char *parent = getenv("TMPDIR");
    char resolved[PATH_MAX];
    Folder *folder = NEW(Folder);
    if (!parent || !*parent)
        parent = "/tmp";
    if (!realpath(parent, resolved) ||
        snprintf(folder->path, PATH_MAX, "%s/ritt-XXXXXX", resolved) >= PATH_MAX ||
        !mkdtemp(folder->path)) {
        const char *reason = strerror(errno);
        raise_error("file", LIST(make_string(parent)), "%s", reason);
    }
    folder->older = folders;
    folders = folder;
    return make_string(folder->path);
}

PRIMITIVE(pop_temporary_folder, "(pop-temporary-folder)",
          "Remove the newest temporary folder, if there is one, with all that it holds.") {
    if (folders)
        remove_newest_folder();
    return UNSPECIFIED;
}
