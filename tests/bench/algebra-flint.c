// Times one operation in FLINT: algebra-flint product|gcd|factor FORMULA [FORMULA]
// Prints the seconds, the peak memory in kilobytes, and the size of the result.
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>

static fmpz_mpoly_ctx_t context;
static fmpz_mpoly_t operands[2];
static fmpz_poly_t dense_operands[2];

// FLINT is quicker in one variable with its dense type.
static long operate_densely(const char *operation) {
    long size = 0;
    if (!strcmp(operation, "factor")) {
        fmpz_poly_factor_t factors;
        fmpz_poly_factor_init(factors);
        fmpz_poly_factor(factors, dense_operands[0]);
        size = factors->num;
        fmpz_poly_factor_clear(factors);
        return size;
    }
    fmpz_poly_t result;
    fmpz_poly_init(result);
    (strcmp(operation, "gcd") ? fmpz_poly_mul : fmpz_poly_gcd)(result, dense_operands[0],
                                                               dense_operands[1]);
    for (long i = 0; i < result->length; i++)
        size += !fmpz_is_zero(result->coeffs + i);
    fmpz_poly_clear(result);
    return size;
}

// The number of terms, or of distinct factors.
static long operate(const char *operation) {
    if (fmpz_mpoly_ctx_nvars(context) == 1)
        return operate_densely(operation);
    if (!strcmp(operation, "factor")) {
        fmpz_mpoly_factor_t factors;
        fmpz_mpoly_factor_init(factors, context);
        const long size = fmpz_mpoly_factor(factors, operands[0], context) ? factors->num : -1;
        fmpz_mpoly_factor_clear(factors, context);
        return size;
    }
    fmpz_mpoly_t result;
    fmpz_mpoly_init(result, context);
    if (!strcmp(operation, "gcd"))
        fmpz_mpoly_gcd(result, operands[0], operands[1], context);
    else
        fmpz_mpoly_mul(result, operands[0], operands[1], context);
    const long size = result->length;
    fmpz_mpoly_clear(result, context);
    return size;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

int main(int count, char **arguments) {
    if (count < 3 || count > 4)
        return 2;
    // Only the variables up to the last that occurs, and in ritt's order: the last is the highest.
    const char *names[] = {"w", "v", "u", "t", "z", "y", "x"};
    int first = 0;
    while (first < 6 && !strstr(arguments[2], names[first]) &&
           !strstr(arguments[count - 1], names[first]))
        first++;
    fmpz_mpoly_ctx_init(context, 7 - first, ORD_LEX);
    for (int i = 2; i < count; i++) {
        fmpz_mpoly_init(operands[i - 2], context);
        if (fmpz_mpoly_set_str_pretty(operands[i - 2], arguments[i], names + first, context))
            return 1;
        fmpz_poly_init(dense_operands[i - 2]);
        if (first == 6)
            fmpz_mpoly_get_fmpz_poly(dense_operands[i - 2], operands[i - 2], 0, context);
    }

    // The best of batches that last a fiftieth of a second or more, as in algebra.scm.
    double best = 1e9, spent = 0;
    long size = 0;
    struct rusage usage = {0};
    for (long repeats = 1, batches = 0; batches < 5 && spent < 3;) {
        const double start = now();
        for (long i = 0; i < repeats; i++)
            size = operate(arguments[1]);
        const double elapsed = now() - start;
        if (spent == 0)
            getrusage(RUSAGE_SELF, &usage);
        spent += elapsed;
        if (elapsed < 0.02) {
            repeats *= 2;
        } else {
            batches++;
            best = elapsed / (double)repeats < best ? elapsed / (double)repeats : best;
        }
    }
    printf("%g %ld %ld\n", best, usage.ru_maxrss, size);
    return 0;
}
