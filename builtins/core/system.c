// Files, environment variables and time (R7RS 6.14).
#include "vm/primitive.h"

#include <errno.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

enum { JIFFIES_PER_SECOND = 1000000000 };

PRIMITIVE(file_exists, "(file-exists? path)", "Whether there is a file of this name.") {
    return boolean(access(arg_text(args, 0), F_OK) == 0);
}

PRIMITIVE(delete_file, "(delete-file path)", "Delete the file, or raise a file error.") {
    if (unlink(arg_text(args, 0)) != 0) {
        const char *reason = strerror(errno);
        raise_error("file", LIST(arg(args, 0)), "%s", reason);
    }
    return UNSPECIFIED;
}

PRIMITIVE(get_environment_variable, "(get-environment-variable name)",
          "The value of the environment variable, or #f.") {
    const char *value = getenv(arg_text(args, 0));
    return value ? make_string(value) : FALSE;
}

PRIMITIVE(get_environment_variables, "(get-environment-variables)",
          "An association list of the names and values of all environment variables.") {
    ListBuilder variables = EMPTY_LIST;
    for (char **entry = environ; *entry; entry++) {
        const char *sign = strchr(*entry, '=');
        if (sign)
            list_add(&variables,
                     cons(string_from_utf8(*entry, sign - *entry), make_string(sign + 1)));
    }
    return list_finish(&variables, NIL);
}

static intptr_t read_clock(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec * JIFFIES_PER_SECOND + now.tv_nsec;
}

PRIMITIVE(current_second, "(current-second)", "The seconds since 1970 began, as POSIX counts.") {
    return flonum((double)read_clock(CLOCK_REALTIME) / JIFFIES_PER_SECOND);
}

PRIMITIVE(current_jiffy, "(current-jiffy)", "The jiffies since an arbitrary, fixed moment.") {
    return fixnum(read_clock(CLOCK_MONOTONIC));
}

PRIMITIVE(processor_jiffies, "(processor-jiffies)", "The jiffies that this process has run for.") {
    return fixnum(read_clock(CLOCK_PROCESS_CPUTIME_ID));
}

PRIMITIVE(jiffies_per_second, "(jiffies-per-second)", "The number of jiffies in a second.") {
    return fixnum(JIFFIES_PER_SECOND);
}
