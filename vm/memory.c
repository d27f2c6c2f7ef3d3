#include "vm/memory.h"

#include "vm/error.h"
#include "vm/source.h"

#include <gc/gc.h>
#include <stdlib.h>
#include <unistd.h>

FreeBlock *free_blocks[SMALL_GRANULES + 1];
static size_t limit;

// Allocation between collections: enough to make their fixed cost small, and still near the cache.
enum { NURSERY_BYTES = 6 << 20, STRESS_NURSERY_BYTES = 64 << 10 };

static _Noreturn void out_of_memory(void) {
    // The handler needs room to run before the collector can tell what has become garbage.
    GC_set_max_heap_size(GC_get_heap_size() + limit / 8 + NURSERY_BYTES);
    raise_error("limit", NIL, "out of memory (the limit is %zu MB)", limit >> 20);
}

void memory_initialize(void) {
    GC_set_all_interior_pointers(0);
    GC_set_warn_proc(GC_ignore_warn_proc);
    GC_INIT();
    GC_register_displacement(TAG_PAIR);
    GC_register_displacement(sizeof(Location) + TAG_PAIR);
    GC_set_max_retries(1);
    if (getenv("RITT_GC_STRESS")) {
        GC_set_min_bytes_allocd(STRESS_NURSERY_BYTES);
        GC_set_free_space_divisor(12);
    } else {
        GC_set_min_bytes_allocd(NURSERY_BYTES);
        GC_set_free_space_divisor(2);
        GC_expand_hp(NURSERY_BYTES);
    }
    memory_set_limit((size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE) / 4);
}

void memory_set_limit(size_t bytes) {
    limit = bytes;
    GC_set_max_heap_size(bytes);
}

size_t memory_limit(void) {
    return limit;
}

FreeBlock *refill_blocks(size_t granules) {
    FreeBlock *blocks = GC_malloc_many(granules * GRANULE);
    if (!blocks)
        out_of_memory();
    return free_blocks[granules] = blocks;
}

static size_t total_size(size_t head, size_t count, size_t size) {
    size_t total;
    if (__builtin_mul_overflow(count, size, &total) ||
        __builtin_add_overflow(total, head, &total) || total > limit)
        out_of_memory();
    return total ? total : 1;
}

void *allocate_large(size_t head, size_t count, size_t size) {
    void *block = GC_malloc(total_size(head, count, size));
    if (!block)
        out_of_memory();
    return block;
}

void *allocate_raw(size_t head, size_t count, size_t size) {
    void *block = GC_malloc_atomic(total_size(head, count, size));
    if (!block)
        out_of_memory();
    return block;
}
