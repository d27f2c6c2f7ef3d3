// Source files, and places in them.
#pragma once

#include "vm/port.h"

typedef struct {
    uint32_t line;
    uint16_t column;
    uint16_t source; // 0 for no known place.
} Location;
#define NOWHERE ((Location){0})

// The reader puts a list's location in front of its first pair. Such a pair is told from the
// others by its address, which is then off the collector's granule.
Value cons_located(Value first, Value rest, Location location);

static inline Location location_of(Value form, Location otherwise) {
    return is_pair(form) && form & sizeof(Location) ? ((Location *)as_pair(form))[-1] : otherwise;
}

extern const char *bundled_folder; // The path of lisp-lib.

uint16_t register_source(const char *name);
const char *source_name(uint16_t source);
bool is_bundled_source(uint16_t source);
size_t source_count(void); // They are numbered from 1.
const char *folder_of(const char *path);

// All the forms of a port or a file. The text may be UTF-8, UTF-16 or Latin-1, with a byte-order
// mark, a "#!" line and any line ends. The flags are those of a port.
Value read_source_port(Port *port, const char *name, unsigned flags);
Value read_source_file(const char *path, unsigned flags);
Port *decoded_text(Port *port); // The first half of that: a memory port that holds clean UTF-8.
Value read_all_located(Port *port);

// The forms of the files that (include NAME ...) names: beside the file that it stands in, or else
// in the current folder.
Value read_included(Value form, Location location, unsigned flags);
