// Limits on the size of numbers, the memory that GMP, MPFR and MPC work in, and how to leave them
// in the middle of an operation.
//
// GMP's manual defines no way to leave: it asks that a failed allocation end the process. We go
// beyond it, so that a huge operand costs an error and not the session. That is sound because an
// operation writes to no number that Lisp holds, and abandon_operation drops all else that it used.
#include "builtins/number/tower.h"

#include <gc/gc.h>
#include <link.h>
#include <stdlib.h>
#include <sys/queue.h>

// GMP aborts at 2^37 bits, and takes minutes for one product well before that.
static const double MAX_INTEGER_BITS = 0x1p32;

void check_integer_bits(double bits) {
    if (UNLIKELY(bits > MAX_INTEGER_BITS))
        raise_error("limit", NIL, "an exact number of more than 2^32 bits is too large");
}

// Only large blocks count against the memory limit, and are taken back from an abandoned operation.
enum { LARGE_BYTES = 32 << 10 };
typedef struct LargeBlock {
    LIST_ENTRY(LargeBlock) links;
    mp_limb_t limbs[];
} LargeBlock;
static LIST_HEAD(, LargeBlock) large_blocks;
static size_t large_bytes;
static ScratchInteger *scratch_integers;

void register_scratch_integer(ScratchInteger *scratch) {
    mpz_init(scratch->integer);
    scratch->next = scratch_integers;
    scratch_integers = scratch;
}

// What outlasts an operation may be half written: MPFR's constants, and the scratch integers.
static void abandon_operation(void) {
    mpfr_free_cache();
    for (const ScratchInteger *scratch = scratch_integers; scratch; scratch = scratch->next)
        mpz_init(scratch->integer);
    for (LargeBlock *block = LIST_FIRST(&large_blocks), *next; block; block = next) {
        next = LIST_NEXT(block, links);
        free(block);
    }
    LIST_INIT(&large_blocks);
    large_bytes = 0;
}

static void *checked(void *block) {
    if (!block) {
        abandon_operation();
        raise_error("limit", NIL, "out of memory (the limit is %zu MB)", memory_limit() >> 20);
    }
    return block;
}

static bool has_room(size_t bytes) {
    return GC_get_heap_size() - GC_get_free_bytes() + large_bytes + bytes <= memory_limit();
}

static void *allocate_limbs(size_t bytes) {
    if (LIKELY(bytes < LARGE_BYTES))
        return checked(malloc(bytes));
    if (!has_room(bytes))
        GC_gcollect_and_unmap();
    LargeBlock *block = checked(has_room(bytes) ? malloc(sizeof(LargeBlock) + bytes) : NULL);
    LIST_INSERT_HEAD(&large_blocks, block, links);
    large_bytes += bytes;
    return block->limbs;
}

static void free_limbs(void *limbs, size_t bytes) {
    if (UNLIKELY(bytes >= LARGE_BYTES)) {
        LargeBlock *block = (LargeBlock *)limbs - 1;
        LIST_REMOVE(block, links);
        large_bytes -= bytes;
        limbs = block;
    }
    free(limbs);
}

static void *resize_limbs(void *old, size_t old_bytes, size_t bytes) {
    if (LIKELY(old_bytes < LARGE_BYTES && bytes < LARGE_BYTES))
        return checked(realloc(old, bytes));
    void *limbs = memcpy(allocate_limbs(bytes), old, bytes < old_bytes ? bytes : old_bytes);
    free_limbs(old, old_bytes);
    return limbs;
}

// GMP's own code takes no lock and keeps no state, so a signal may leave it at any instruction.
static int find_gmp(struct dl_phdr_info *object, __attribute__((unused)) size_t size,
                    __attribute__((unused)) void *data) {
    for (int i = 0; strstr(object->dlpi_name, "/libgmp.") && i < object->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &object->dlpi_phdr[i];
        if (segment->p_type == PT_LOAD && segment->p_flags & PF_X)
            interruptible_code = (InterruptibleCode){object->dlpi_addr + segment->p_vaddr,
                                                     segment->p_memsz, abandon_operation};
    }
    return 0;
}

__attribute__((constructor)) static void configure_libraries(void) {
    mpfr_mp_memory_cleanup();
    mp_set_memory_functions(allocate_limbs, resize_limbs, free_limbs);
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    dl_iterate_phdr(find_gmp, NULL);
}
