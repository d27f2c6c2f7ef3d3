// Times a compiled solver: the one that ritt wrote into the file SOLVER, or else GSL's rk8pd.
// Arguments: PROBLEM END TOLERANCE REPEATS, and the states of each start.
// Prints as a Lisp list the least seconds for all starts, and then the final states of each.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#ifdef SOLVER
#define main solver_main
#include SOLVER
#undef main

static int prepare(const char *problem, double accuracy) {
    return STATES;
}

static void integrate(double *y, double end) {
    long long steps = 0;
    c[0][0] = 0;
    for (int i = 0; i < STATES; i++)
        c[i + 1][0] = y[i];
    if (solve(end, &steps))
        exit(1);
    for (int i = 0; i < STATES; i++)
        y[i] = c[i + 1][0];
}
#else
#include <gsl/gsl_odeiv2.h>

static int kepler(double t, const double *y, double *f, void *unused) {
    const double square = y[0] * y[0] + y[2] * y[2], factor = -1 / (square * sqrt(square));
    f[0] = y[1];
    f[1] = y[0] * factor;
    f[2] = y[3];
    f[3] = y[2] * factor;
    return 0;
}

static int lorenz(double t, const double *y, double *f, void *unused) {
    f[0] = 10 * (y[1] - y[0]);
    f[1] = y[0] * (28 - y[2]) - y[1];
    f[2] = y[0] * y[1] - 8.0 / 3 * y[2];
    return 0;
}

static int pendulum(double t, const double *y, double *f, void *unused) {
    f[0] = y[1];
    f[1] = -sin(y[0]);
    return 0;
}

static gsl_odeiv2_system equations;
static gsl_odeiv2_driver *driver;

static int prepare(const char *problem, double accuracy) {
    if (strcmp(problem, "Kepler") == 0)
        equations = (gsl_odeiv2_system){kepler, NULL, 4, NULL};
    else if (strcmp(problem, "Lorenz") == 0)
        equations = (gsl_odeiv2_system){lorenz, NULL, 3, NULL};
    else
        equations = (gsl_odeiv2_system){pendulum, NULL, 2, NULL};
    driver =
        gsl_odeiv2_driver_alloc_y_new(&equations, gsl_odeiv2_step_rk8pd, 0.01, accuracy, accuracy);
    return (int)equations.dimension;
}

static void integrate(double *y, double end) {
    double t = 0;
    gsl_odeiv2_driver_reset_hstart(driver, 0.01);
    if (gsl_odeiv2_driver_apply(driver, &t, end, y) != 0)
        exit(1);
}
#endif

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

int main(int count, char **words) {
    enum { FIRST_STATE = 5 };
    const int size = prepare(words[1], atof(words[3])), total = count - FIRST_STATE;
    double *starts = calloc(2 * total, sizeof(double)), *y = starts + total, least = INFINITY;
    for (int i = 0; i < total; i++)
        starts[i] = atof(words[FIRST_STATE + i]);
    for (int left = atoi(words[4]); left > 0; left--) {
        memcpy(y, starts, total * sizeof(double));
        const double end = atof(words[2]), begin = now();
        for (int i = 0; i < total; i += size)
            integrate(y + i, end);
        least = fmin(least, now() - begin);
    }
    printf("(%.17e", least);
    for (int i = 0; i < total; i++)
        printf(" %.17e", y[i]);
    printf(")\n");
    return 0;
}
