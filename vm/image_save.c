// Making the start-up image: load the libraries, and copy the heap.
//
// The copy is conservative, as the collector is: any word of a scanned block that lies within a
// block, or within the executable, is taken for a pointer. A wrong guess, a table hashed by address
// or a reading of the clock would each make two runs differ. So `make` saves the image twice, and
// keeps it only if the two agree.
#include "vm/image.h"

#include "vm/code.h"
#include "vm/library.h"
#include "vm/printer.h"

#include <fcntl.h>
#include <ftw.h>
#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <stdlib.h>

// The sources.

static Value library_files = NIL; // Their paths, as symbols.

// Editors and archivers leave files that are no libraries, with names that start with a dot.
static int note_library_file(const char *path, __attribute__((unused)) const struct stat *status,
                             int kind, __attribute__((unused)) struct FTW *place) {
    if (kind == FTW_F && has_suffix(path, ".sld") && !strstr(path + strlen(bundled_folder), "/."))
        library_files = cons(intern(path), library_files);
    return 0;
}

static int compare_names(const void *a, const void *b) {
    return strcmp(symbol_name(*(const Value *)a), symbol_name(*(const Value *)b));
}

// Whether the form declares the library that is sought in this file, and not a helper of it.
static bool is_named_for(Value form, const char *path) {
    if (list_length(form) < 2 || list_length(second(form)) < 1)
        return false;
    Port *ending = open_memory_output(0);
    FOR_EACH (part, second(form))
        port_format(ending, "/%s", value_text(car(part), DISPLAY));
    port_write_text(ending, ".sld");
    return has_suffix(path, port_text(ending));
}

static void compile_definitions(const Environment *environment) {
    // Compiling may make the table grow, but this copy stays as it is.
    const Table own = environment->own;
    for (size_t i = 0; i < own.capacity; i++) {
        const Binding *binding = AS(Binding, own.entries[i].value);
        if (binding && has_type(binding->value, TYPE_CLOSURE))
            closure_code(AS(Closure, binding->value));
    }
}

static void load_sources(void) {
    enum { OPEN_FOLDERS = 8 };
    if (nftw(bundled_folder, note_library_file, OPEN_FOLDERS, 0) != 0)
        raise_error("file", NIL, "cannot list %s: %m", bundled_folder);
    const size_t count = (size_t)list_length(library_files);
    Value *paths = NEW_ARRAY(Value, count);
    for (size_t i = 0; i < count; i++, library_files = cdr(library_files))
        paths[i] = car(library_files);
    qsort(paths, count, sizeof *paths, compare_names);
    ListBuilder environments = EMPTY_LIST;
    for (size_t i = 0; i < count; i++)
        FOR_EACH (form, read_source_file(symbol_name(paths[i]), 0))
            if (is_named_for(car(form), symbol_name(paths[i])))
                list_add(&environments, (Value)library_environment(second(car(form))));
    FOR_EACH (environment, environments.list)
        compile_definitions(AS(Environment, car(environment)));
}

// A SourceStamp for each file that has been read. If one has been edited since, the stamps or the
// heaps of the two runs differ.
static Port *stamp_sources(void) {
    Port *stamps = open_memory_output(PORT_BINARY);
    for (size_t source = 1; source <= source_count(); source++) {
        const char *path = source_name((uint16_t)source);
        if (!is_bundled_source((uint16_t)source))
            raise_error("file", NIL, "a library includes a file from outside %s: %s",
                        bundled_folder, path);
        const char *inner = path + strlen(bundled_folder) + 1;
        struct stat status = {0};
        const bool exists = stat(path, &status) == 0;
        SourceStamp stamp = {(uint64_t)status.st_size, 0, status.st_mtim, status.st_ctim, {0}};
        if (strlen(inner) >= sizeof stamp.path)
            raise_error("file", NIL, "the path is too long: %s", path);
        if (!exists || !hash_file(AT_FDCWD, path, stamp.size, &stamp.hash))
            raise_error("file", NIL, "cannot read %s again", path);
        memcpy(stamp.path, inner, strlen(inner) + 1);
        port_write(stamps, (const char *)&stamp, sizeof stamp);
    }
    return stamps;
}

// The heap.

typedef struct Block {
    const uintptr_t *words;
    size_t size, offset; // In bytes; the offset is that in the image.
    int part;
    struct Block *next;
} Block;

typedef struct {
    Table by_address;
    Block *first, *last; // In the order found, which keeps a procedure near those that it calls.
} Blocks;

static bool is_in_executable(uintptr_t word) {
    return word >= (uintptr_t)__executable_start && word < (uintptr_t)_end;
}

static Block *block_around(const Blocks *blocks, uintptr_t word) {
    return AS(Block, table_get(&blocks->by_address, address_key(GC_base((void *)word))));
}

// Adds the block that the word points into, and all that it leads to.
static void find_blocks(Blocks *blocks, uintptr_t word);

static void scan_block(Blocks *blocks, Block *block) {
    check_c_stack();
    for (size_t i = 0; block->part != PART_RAW && i < block->size / sizeof(uintptr_t); i++) {
        if (block->part == PART_SCANNED && is_in_executable(block->words[i]))
            block->part = PART_RELOCATED;
        find_blocks(blocks, block->words[i]);
    }
}

static void find_blocks(Blocks *blocks, uintptr_t word) {
    const uintptr_t *base = GC_base((void *)word);
    if (!base || block_around(blocks, word))
        return;
    Block *block = NEW(Block);
    block->words = base;
    block->part =
        GC_get_kind_and_size(base, &block->size) == GC_I_PTRFREE ? PART_RAW : PART_SCANNED;
    blocks->last = blocks->last->next = block;
    table_set(&blocks->by_address, address_key(base), (Value)block);
    scan_block(blocks, block);
}

static size_t round_up(size_t size, size_t unit) {
    return (size + unit - 1) / unit * unit;
}

static void place_blocks(const Blocks *blocks, ImageTrailer *trailer) {
    size_t offset = 0;
    for (int part = 0; part <= PART_RAW; part++) {
        for (Block *block = blocks->first; block; block = block->next)
            if (block->part == part) {
                block->offset = offset;
                offset += round_up(block->size, GRANULE);
            }
        trailer->starts[part + 1] = offset;
    }
}

// Copies the block to its place in the image, with its pointers as they will be.
static void copy_block(const Blocks *blocks, const Block *block, char *image, Port *relocations) {
    uintptr_t *copy = memcpy(image + block->offset, block->words, block->size);
    for (size_t i = 0; i < block->size / sizeof *copy; i++) {
        // A raw block may still point into itself, as a bigfloat does to its limbs.
        if (block->part == PART_RAW && copy[i] - (uintptr_t)block->words >= block->size)
            continue;
        const Block *target = block_around(blocks, copy[i]);
        if (target) {
            copy[i] += IMAGE_ADDRESS + target->offset - (uintptr_t)target->words;
        } else if (is_in_executable(copy[i])) {
            copy[i] -= (uintptr_t)__executable_start;
            const uint64_t offset = block->offset + i * sizeof *copy;
            port_write(relocations, (const char *)&offset, sizeof offset);
        }
    }
}

// Gives the size of the copy, which ends where an image may start.
static size_t copy_executable(Port *output) {
    Port *input = open_file("/proc/self/exe", PORT_INPUT | PORT_BINARY);
    size_t size = 0;
    for (; port_peek_byte(input) >= 0; input->position = input->length) {
        port_write(output, input->bytes + input->position, input->length - input->position);
        size += input->length - input->position;
    }
    for (; size % IMAGE_ALIGNMENT != 0; size++)
        port_write_char(output, 0);
    return size;
}

void save_image(Value path) {
    load_sources();
    const Port *stamps = stamp_sources();
    Block variables = {(const uintptr_t *)__start_saved, (size_t)(__stop_saved - __start_saved),
                       .part = PART_VARIABLES};
    Blocks blocks = {.first = &variables, .last = &variables};
    scan_block(&blocks, &variables);

    Port *output = open_file(string_to_utf8(AS(String, path), NULL), PORT_OUTPUT | PORT_BINARY);
    ImageTrailer trailer = {.file_offset = copy_executable(output)};
    place_blocks(&blocks, &trailer);
    char *image = NEW_RAW_ARRAY(char, trailer.starts[PART_RELOCATIONS]);
    Port *relocations = open_memory_output(PORT_BINARY);
    for (const Block *block = blocks.first; block; block = block->next)
        copy_block(&blocks, block, image, relocations);
    trailer.starts[PART_STAMPS] = trailer.starts[PART_RELOCATIONS] + relocations->length;
    trailer.starts[PART_COUNT] = trailer.starts[PART_STAMPS] + stamps->length;
    trailer.checksum = trailer_checksum(&trailer);

    port_write(output, image, trailer.starts[PART_RELOCATIONS]);
    port_write(output, relocations->bytes, relocations->length);
    port_write(output, stamps->bytes, stamps->length);
    port_write(output, (const char *)&trailer, sizeof trailer);
    port_close(output);
}
