// Limits on the size of numbers, and the memory that GMP, MPFR and MPC work in.
#include "builtins/number/tower.h"

#include <stdlib.h>

// GMP aborts at 2^37 bits, and takes minutes for one product well before that.
static const double MAX_INTEGER_BITS = 0x1p32;

void check_integer_bits(double bits) {
    if (UNLIKELY(bits > MAX_INTEGER_BITS))
        raise_error("limit", NIL, "an exact number of more than 2^32 bits is too large");
}

// The operation that is abandoned loses its temporaries, and may have left a constant half
// computed in MPFR's cache.
static _Noreturn void refuse(size_t bytes) {
    mpfr_free_cache();
    raise_error("limit", NIL, "out of memory: arithmetic needs a block of %zu bytes", bytes);
}

static void *allocate_limbs(size_t bytes) {
    void *block = bytes <= memory_limit() ? malloc(bytes) : NULL;
    if (!block)
        refuse(bytes);
    return block;
}

static void *resize_limbs(void *old, __attribute__((unused)) size_t old_bytes, size_t bytes) {
    void *block = bytes <= memory_limit() ? realloc(old, bytes) : NULL;
    if (!block)
        refuse(bytes);
    return block;
}

__attribute__((constructor)) static void configure_libraries(void) {
    mp_set_memory_functions(allocate_limbs, resize_limbs, NULL);
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
}
