// Allocation from the Boehm collector.
//
// A block stays alive while the C stack points into it, or while a static variable or another
// scanned block points to its *start*. Blocks from malloc are not scanned. Running out of memory
// raises an error, so no result is ever null.
#pragma once

#include <stddef.h>

// Marks a static variable whose value, and all that it leads to, is kept in the start-up image.
#define SAVED __attribute__((section("saved")))

void memory_initialize(void);
void memory_clear_raw_blocks(void); // From now on, so that the heap is the same in each run.
void memory_set_limit(size_t bytes);
size_t memory_limit(void);

// Zeroed and scanned for pointers. The FLEXIBLE forms add `count` items of the last member.
// A struct with padding that the image keeps is filled member by member: assigning it whole may
// copy garbage, and two saves of the image would differ.
#define NEW(Type) ((Type *)allocate(sizeof(Type), 0, 0))
#define NEW_ARRAY(Type, count) ((Type *)allocate(0, (count), sizeof(Type)))
#define NEW_FLEXIBLE(Type, member, count)                                                          \
    ((Type *)allocate(sizeof(Type), (count), sizeof(((Type *)0)->member[0])))

// Neither zeroed nor scanned: for data without pointers.
#define NEW_RAW_ARRAY(Type, count) ((Type *)allocate_raw(0, (count), sizeof(Type)))
#define NEW_RAW_FLEXIBLE(Type, member, count)                                                      \
    ((Type *)allocate_raw(sizeof(Type), (count), sizeof(((Type *)0)->member[0])))

// Small scanned blocks come from lists that the collector refills in bulk, one list for each size
// in granules. The bytecode loop takes from them without a call.
enum { GRANULE = 16, SMALL_GRANULES = 8 };
typedef struct FreeBlock {
    struct FreeBlock *next;
} FreeBlock;
extern FreeBlock *free_blocks[SMALL_GRANULES + 1];
FreeBlock *refill_blocks(size_t granules);

// A block that is zeroed but for its first word.
static inline FreeBlock *take_block(size_t granules) {
    FreeBlock *block = free_blocks[granules];
    if (__builtin_expect(!block, 0))
        block = refill_blocks(granules);
    free_blocks[granules] = block->next;
    return block;
}

// The untyped layer under the macros.
__attribute__((returns_nonnull)) void *allocate_large(size_t head, size_t count, size_t size);
__attribute__((returns_nonnull)) void *allocate_raw(size_t head, size_t count, size_t size);

static inline void *allocate(size_t head, size_t count, size_t size) {
    const size_t total = head + count * size;
    if (count > SMALL_GRANULES * GRANULE || total - 1 >= SMALL_GRANULES * GRANULE)
        return allocate_large(head, count, size);
    FreeBlock *block = take_block((total + GRANULE - 1) / GRANULE);
    block->next = NULL;
    return block;
}
