#include "vm/memory.h"

#include "vm/error.h"
#include "vm/source.h"
#include "vm/top_level.h"

#include <gc/gc.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

FreeBlock *free_blocks[SMALL_GRANULES + 1];
static size_t limit;

// Allocation between collections: enough to make their fixed cost small, and still near the cache.
enum { NURSERY_BYTES = 6 << 20, STRESS_NURSERY_BYTES = 64 << 10 };

// Given up when the heap is full, so that a handler has room to run, and taken again afterwards.
enum { RESERVE_BYTES = 512 << 10 };
static char *reserve;
static GC_word reserve_collection;

static void restore_reserve(void) {
    if (reserve_collection == GC_get_gc_no())
        return;
    if (GC_get_free_bytes() + GC_get_unmapped_bytes() > 2 * RESERVE_BYTES)
        reserve = GC_malloc_atomic(RESERVE_BYTES);
    reserve_collection = GC_get_gc_no();
}

static _Noreturn void out_of_memory(void) {
    static bool is_raising;
    if (is_raising) {
        dprintf(STDERR_FILENO, "ritt: error (limit): out of memory, and of room for a handler\n");
        exit_process(EXIT_ERROR);
    }
    GC_free(reserve);
    reserve = NULL;
    reserve_collection = GC_get_gc_no();
    is_raising = true;
    const Value message =
        make_string(format_text("out of memory (the limit is %zu MB)", limit >> 20));
    const Value error = make_error(intern("limit"), message, NIL);
    is_raising = false;
    raise_value(error);
}

void memory_initialize(void) {
    GC_set_all_interior_pointers(0);
    GC_set_warn_proc(GC_ignore_warn_proc);
    GC_INIT();
    GC_register_displacement(TAG_PAIR);
    GC_register_displacement(sizeof(Location) + TAG_PAIR);
    if (getenv("RITT_GC_STRESS")) {
        GC_set_min_bytes_allocd(STRESS_NURSERY_BYTES);
        GC_set_free_space_divisor(12);
    } else {
        GC_set_min_bytes_allocd(NURSERY_BYTES);
        GC_set_free_space_divisor(2);
        GC_expand_hp(NURSERY_BYTES);
    }
    reserve = GC_malloc_atomic(RESERVE_BYTES);
    memory_set_limit((size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE) / 4);
}

void memory_set_limit(size_t bytes) {
    limit = bytes;
    GC_set_max_heap_size(bytes);
}

size_t memory_limit(void) {
    return limit;
}

// The collector may give up without having tried a collection.
static inline void *obtain(void *(*allocator)(size_t), size_t bytes) {
    if (UNLIKELY(!reserve))
        restore_reserve();
    void *block = allocator(bytes);
    if (UNLIKELY(!block)) {
        GC_gcollect();
        block = allocator(bytes);
    }
    if (UNLIKELY(!block))
        out_of_memory();
    return block;
}

FreeBlock *refill_blocks(size_t granules) {
    return free_blocks[granules] = obtain(GC_malloc_many, granules * GRANULE);
}

static size_t total_size(size_t head, size_t count, size_t size) {
    size_t total;
    if (__builtin_mul_overflow(count, size, &total) ||
        __builtin_add_overflow(total, head, &total) || total > limit)
        out_of_memory();
    return total ? total : 1;
}

void *allocate_large(size_t head, size_t count, size_t size) {
    return obtain(GC_malloc, total_size(head, count, size));
}

static bool clears_raw_blocks;

void memory_clear_raw_blocks(void) {
    clears_raw_blocks = true;
}

void *allocate_raw(size_t head, size_t count, size_t size) {
    void *block = obtain(GC_malloc_atomic, total_size(head, count, size));
    return UNLIKELY(clears_raw_blocks) ? memset(block, 0, GC_size(block)) : block;
}
