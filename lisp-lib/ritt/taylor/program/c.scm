;;; The frame of a solver in C. Its steps follow the rules of builtins/numeric/stepper.c,
;;; and each @name@ is a hole that program-text fills.

(define c-frame "\
// Taylor's method for an initial value problem, written by ritt.
// Build: cc -O2 -march=native solver.c -lm
// Run: a.out [END [VALUE...]], where the values replace the first of those in `names`.
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { ORDER = @order@, STATES = @states@, INPUTS = @inputs@, ROWS = @rows@, DENSE = @dense@ };
static const double tolerance = @tolerance@; // 0 fixes the step.
static const double first_step = @step@;
static const long long most_steps = @most-steps@; // 0 for no limit but stiffness.

// The variable, the states and the parameters; and the end, followed by their first values.
static const char *const names[] = {
@names@};
static double start[] = {
@start@};

// After the 0: the rows that must not turn negative, and those that must not change too fast.
static const int guards[] = {
@guards@};
static const int limiters[] = {
@limiters@};

// Each row holds Taylor coefficients in t = (x - x0)/scale, and last a value at a trial point.
enum { TRIAL = ORDER + 1 };
static double c[ROWS][TRIAL + 1];

#define INLINE static @inline@
#define UNROLLED _Pragma(\"GCC unroll @unroll@\")

// The sum of a[j]*b[k - j] for 0 < j < end.
INLINE double dot(const double *a, const double *b, int end, int k) {
    double sums[2] = {-0.0, -0.0};
    UNROLLED
    for (int j = 1; j < end; j++)
        sums[j & 1] += a[j] * b[k - j];
    return sums[0] + sums[1];
}

INLINE double weighted_dot(const double *a, const double *b, int end, int k) {
    double sums[2] = {-0.0, -0.0};
    UNROLLED
    for (int j = 1; j < end; j++)
        sums[j & 1] += j * a[j] * b[k - j];
    return sums[0] + sums[1];
}

INLINE double square(const double *a, int k) {
    const double twice = 2 * (dot(a, a, (k + 1) / 2, k) + a[0] * a[k]);
    return k % 2 ? twice : twice + a[k / 2] * a[k / 2];
}

// The sum of the terms from degree 1.
INLINE double change(const double *a, double t) {
    double sums[2] = {0, 0};
    UNROLLED
    for (int k = ORDER; k > 0; k--)
        sums[k & 1] = sums[k & 1] * (t * t) + a[k];
    return (sums[1] + sums[0] * t) * t;
}

// Completes column m from its inputs, and gives the derivatives of the states there.
INLINE void evaluate(int m, double *f) {
    (void)m;
@evaluate@@slopes@}

static void expand(double scale) {
    c[0][1] = scale;
    UNROLLED
    for (int k = 1; k <= ORDER; k++) {
        const double inverse = 1.0 / k;
@expand@    }
}

INLINE double tail_ratio(const double *a) {
    const double size = fabs(a[0]) + fabs(a[1]);
    return (fabs(a[ORDER - 1]) / 4 + fabs(a[ORDER])) / (size == 0 ? 1e-80 : size + 1e-280);
}

static int is_moderate(double t) {
    for (size_t i = 1; i < sizeof limiters / sizeof *limiters; i++) {
        double variation = 0;
        for (int k = ORDER; k > 0; k--)
            variation = (variation + fabs(c[limiters[i]][k])) * t;
        if (4 * variation > ORDER + fabs(c[limiters[i]][0]))
            return 0;
    }
    return 1;
}

// Whether the polynomials satisfy the equations at t.
static int has_small_defect(double t, double scale) {
    double f[STATES + 1], size = 1;
    for (int i = 0; i < INPUTS; i++)
        c[i][TRIAL] = c[i][0] + change(c[i], t);
    evaluate(TRIAL, f);
    for (int i = 1; i <= STATES; i++)
        size += fabs(c[i][0]) + fabs(c[i][TRIAL]);
    for (int i = 1; i <= STATES; i++) {
        double slope = 0;
        for (int k = ORDER; k > 0; k--)
            slope = slope * t + k * c[i][k];
        if (!(fabs(slope - scale * f[i]) * t / size <= 8 * ORDER * fmax(tolerance, DBL_EPSILON)))
            return 0;
    }
    return 1;
}

static int is_stiff(double steps_left) {
    for (int i = 1; i <= STATES; i++)
        if (fabs(c[i][1]) > fmax(1e-3, 100 * tolerance) * fabs(c[i][0]) + 1e-200)
            return 0;
    return tolerance > 0 && steps_left > 5e6;
}

static void print_row(long long step) {
    printf(\"%lld\", step);
    for (int i = 0; i <= STATES; i++)
        printf(\",%.17g\", c[i][0]);
    printf(\"\\n\");
}

// Steps from the inputs in column 0 to the end. Returns null, or why it could not.
static const char *solve(double end, long long *steps) {
    double scale = copysign(fmin(first_step, fabs(end - c[0][0])), end - c[0][0]);
    double f[STATES + 1], carries[STATES + 1] = {0};
    int is_settled = 0;
    while (c[0][0] != end) {
        const double x = c[0][0], whole = (end - x) / scale;
        const double least = 8 * DBL_EPSILON * fabs(x) + DBL_MIN;
        double t = whole < 1 + 1e-6 ? whole : 1, ratio = 0, total = 0;
        evaluate(0, f);
        expand(scale);
        for (int i = 1; i <= STATES; i++) {
            const double own = tail_ratio(c[i]);
            ratio = own > ratio ? own : ratio;
            total += own + f[i];
        }
        for (size_t i = 1; i < sizeof guards / sizeof *guards; i++)
            ratio += tail_ratio(c[guards[i]]);
        total += ratio;
        if (tolerance > 0) {
            t = !isfinite(total) ? 0 : ratio == 0 ? 1e3 : exp2(log2(tolerance / ratio) / ORDER);
            if (t < 0.5) {
                scale *= fmax(t, 1e-6);
                is_settled = 0;
                if (fabs(scale) <= least)
                    return \"the solution is singular\";
                continue;
            }
            t = t < whole ? t : whole;
            while (!is_moderate(t) ||
                   ((t > 1.5 || !is_settled) && t > 0 && !has_small_defect(t, scale)))
                t /= 2;
        }
        const double target = t == whole ? end : x + t * scale;
        if (!isfinite(total) || (t != whole && fabs(target - x) <= least))
            return \"the solution is singular\";
        t = (target - x) / scale;
        for (size_t i = 1; i < sizeof guards / sizeof *guards; i++)
            if (c[guards[i]][0] + change(c[guards[i]], t) < 0)
                return \"a root or a divisor vanishes\";
        if (most_steps ? *steps == most_steps : *steps % 4096 == 4095 && is_stiff(whole))
            return most_steps ? \"the limit of steps is reached\" : \"the equations are stiff\";
        for (int i = 1; i <= STATES; i++) { // Kahan's summation.
            const double old = c[i][0], added = change(c[i], t) + carries[i];
            c[i][0] = old + added;
            carries[i] = added - (c[i][0] - old);
        }
        c[0][0] = target;
        scale = tolerance > 0 ? target - x : scale;
        is_settled = 1;
        ++*steps;
        if (DENSE)
            print_row(*steps);
    }
    return NULL;
}

int main(int count, char **words) {
    for (int i = 1; i < count; i++) {
        char *rest;
        const double value = strtod(words[i], &rest);
        if (i > INPUTS + 1 || rest == words[i] || *rest || !isfinite(value)) {
            fprintf(stderr, \"usage: %s [END [VALUE...]]; at most %d values\\n\", *words, INPUTS);
            return 2;
        }
        start[i - 1] = value;
    }
    for (int i = 0; i < INPUTS; i++)
        c[i][0] = start[i + 1];
    printf(\"step\");
    for (int i = 0; i <= STATES; i++)
        printf(\",%s\", names[i]);
    printf(\"\\n\");
    long long steps = 0;
    print_row(steps);
    const char *failure = solve(start[0], &steps);
    if (!DENSE && steps > 0)
        print_row(steps);
    if (failure)
        fprintf(stderr, \"%s near %s = %.12g\\n\", failure, names[0], c[0][0]);
    return failure ? @failure@ : 0;
}
")
