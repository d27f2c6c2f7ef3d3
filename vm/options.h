// The command line.
#pragma once

#include <stdbool.h>

#define VERSION "0.1.0"

typedef struct {
    const char **folders;    // From -I and then RITT_PATH; null-ended.
    const char *expressions; // From -e, or null.
    const char *image_path;  // From --save-image, which only the Makefile gives; or null.
    bool is_checking;
    char *const *operands; // What follows the options; null-ended.
} Options;

// Sets the limits on time and memory. Exits on --help, --version or a wrong call.
Options parse_options(char *const *words);
const char *readable_path(const char *path); // The same path; a wrong call if it cannot be read.
