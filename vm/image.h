// The start-up image: the heap with every bundled library loaded and compiled. `make` appends it
// to the executable, which maps it at the start unless a source file has changed since.
//
// The image holds all that the SAVED variables lead to. Its pointers into itself are made for one
// fixed address; those into the executable, which the system moves, are listed for relocation.
#pragma once

#include "vm/value.h"

#include <sys/stat.h>

// Writes a copy of this executable, with an image of the libraries, to the path, a string.
void save_image(Value path);

bool has_image(void); // Whether this executable ends with one.

// Maps the image if there is one, it matches the sources, and none of the folders, a null-ended
// array, has a library of the same name as a bundled one. Call it before any symbol is made.
bool load_image(const char *const *folders);

// The rest is the format, which is private to one executable.

// An address that is free on the usual systems, under the sanitizers too.
#ifdef __x86_64__
#define IMAGE_ADDRESS ((uintptr_t)1 << 45)
#else
#define IMAGE_ADDRESS ((uintptr_t)1 << 37)
#endif
enum { IMAGE_ALIGNMENT = 1 << 16 }; // In the file: a multiple of any size of page.

// The linker defines these: the executable in memory, and the SAVED variables within it.
// NOLINTBEGIN(bugprone-reserved-identifier)
extern char __executable_start[], _end[];
extern char __start_saved[], __stop_saved[];
// NOLINTEND(bugprone-reserved-identifier)

// A source file as it was when the image was made.
typedef struct {
    uint64_t size, hash;
    struct timespec modified, changed;
    char path[128]; // From the bundled folder.
} SourceStamp;

// The image is these parts, in this order.
enum {
    PART_VARIABLES,   // The SAVED ones.
    PART_RELOCATED,   // Blocks that point into the executable, together so that few pages change.
    PART_SCANNED,     // The other blocks that hold pointers.
    PART_RAW,         // Blocks that point to no other.
    PART_RELOCATIONS, // A uint64_t for each word that is relative to the executable: its offset.
    PART_STAMPS,
    PART_COUNT
};

// The last bytes of the file.
typedef struct {
    uint64_t file_offset;
    uint64_t starts[PART_COUNT + 1]; // Of each part in the image, and then the size of the whole.
    uint64_t checksum;               // Of the above. It tells a trailer from other bytes.
} ImageTrailer;

static inline uint64_t trailer_checksum(const ImageTrailer *trailer) {
    return hash_bytes((const char *)trailer, offsetof(ImageTrailer, checksum));
}

// Of the first `size` bytes. False if they cannot be read.
bool hash_file(int folder, const char *path, size_t size, uint64_t *hash);

static inline bool has_suffix(const char *text, const char *suffix) {
    return strlen(text) >= strlen(suffix) && !strcmp(text + strlen(text) - strlen(suffix), suffix);
}
