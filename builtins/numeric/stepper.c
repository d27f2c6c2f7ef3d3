// Taylor steps in doubles. docs/taylor.md states the rules that choose a step.
//
// The rules are here, and not only in Lisp (taylor/tape/step.scm), because a whole step costs
// less than handing its series to Lisp, and because the threads of a batch cannot run Lisp. All
// that is rare goes back to Lisp as an outcome: events, failures and their causes, dense output.
#include "builtins/numeric/tape.h"
#include "vm/error.h"

#include <float.h>
#include <math.h>

#define FOR_EACH_IN(r, section)                                                                    \
    for (const Recurrence *(r) = (section).begin; (r) < (section).end; (r)++)

static double raise_to(double base, double exponent) {
    if (exponent == 0.5)
        return sqrt(base);
    if (exponent == -0.5)
        return 1 / sqrt(base);
    return exponent == -1.5 ? 1 / (base * sqrt(base)) : pow(base, exponent);
}

static inline double combination(const Recurrence *r, const double *column) {
    return column[r->p] * column[r->a] + column[r->q] * column[r->b];
}

static inline void evaluate_section(Section section, double *column) {
    FOR_EACH_IN (r, section) {
        const double a = column[r->a], b = column[r->b];
        if (r->operation == OP_MULTIPLY || r->operation == OP_SQUARE)
            column[r->w] = a * b;
        else if (r->operation == OP_LINEAR)
            column[r->w] = combination(r, column);
        else if (r->operation == OP_FUNCTION)
            column[r->w] = r->function(a);
        else
            column[r->w] = r->operation == OP_DIVIDE ? a / b : raise_to(a, column[r->p]);
    }
}

void evaluate_column(const Tape *tape, double *column) {
    evaluate_section(tape->constants, column);
    evaluate_section(tape->series, column);
}

enum { LINE_BYTES = 64 };

// The rows, then a change and a carry for each state, with a cache line to spare at both ends.
size_t doubles_needed(const Tape *tape) {
    return tape->row_count * tape->stride + 2 * tape->input_count * tape->lanes + LINE_BYTES;
}

static size_t spare_column(const Tape *tape) {
    return (tape->order + 1) * tape->lanes;
}

double *load_literals(const Tape *tape, double *memory) {
    double *rows = memory + (LINE_BYTES - (uintptr_t)memory % LINE_BYTES) / sizeof(double);
    for (size_t i = 0; i < tape->row_count; i++)
        for (size_t lane = 0; lane < tape->lanes; lane++) {
            double *row = rows + i * tape->stride + lane;
            row[0] = row[spare_column(tape)] = tape->literals[i];
        }
    return rows;
}

// One trajectory in progress.
typedef struct {
    Trajectory *trajectory; // Null if the lane is idle.
    double *column;         // Its coefficients of order 0.
    double *carries;        // What rounding took from each state, for Kahan's summation.
    double scale, target;   // The step that was expanded for, and where the step taken will end.
    size_t steps;
    bool is_settled; // Whether the scale is a step that succeeded.
} Lane;

static void store_point(const Tape *tape, const Lane *lane, double *point) {
    for (size_t i = 0; i < tape->input_count; i++)
        point[i] = lane->column[i * tape->stride];
    point[tape->input_count] = lane->scale;
}

static void take_next(Work *work, Lane *lane) {
    const Tape *tape = work->tape;
    const size_t index = work->next++;
    lane->trajectory = index < work->count ? &work->trajectories[index] : NULL;
    if (!lane->trajectory)
        return;
    for (size_t i = 0; i < tape->input_count; i++) {
        lane->column[i * tape->stride] = lane->trajectory->point[i];
        lane->carries[i] = 0;
    }
    lane->scale = lane->trajectory->point[tape->input_count];
    lane->steps = 0;
    lane->is_settled = false;
    evaluate_column(tape, lane->column);
}

// Ends the lane's trajectory where it stands. Returns 0, as the fraction of a step to take.
static double stop(Work *work, Lane *lane, Outcome outcome) {
    store_point(work->tape, lane, lane->trajectory->point);
    lane->trajectory->steps = lane->steps;
    lane->trajectory->outcome = outcome;
    take_next(work, lane);
    return 0;
}

// The greatest ratio of the last terms of a row to its first; NaN if a row is not finite.
static inline double tail_ratio(const Tape *tape, Section section, const double *column) {
    const size_t last = tape->order * tape->lanes;
    double greatest = 0, total = 0;
    FOR_EACH_IN (r, section) {
        const double *c = column + r->w, size = fabs(c[0]) + fabs(c[tape->lanes]);
        const double ratio =
            (fabs(c[last - tape->lanes]) / 4 + fabs(c[last])) / (size == 0 ? 1e-80 : size + 1e-280);
        greatest = ratio > greatest ? ratio : greatest;
        total += ratio + size;
    }
    return greatest + (total - total);
}

static bool are_moderate(const Tape *tape, const double *column, double t) {
    FOR_EACH_IN (r, tape->limiters) {
        double variation = 0;
        for (size_t k = tape->order; k > 0; k--)
            variation = (variation + fabs(column[r->w + k * tape->lanes])) * t;
        if (4 * variation > (double)tape->order + fabs(column[r->w]))
            return false;
    }
    return true;
}

// Whether the polynomials satisfy the equations at t. Last terms that vanish can mislead.
static bool has_small_defect(const Work *work, const Lane *lane, double t) {
    const Tape *tape = work->tape;
    double *trial = lane->column + spare_column(tape), size = 1;
    for (size_t i = 0; i < tape->input_count; i++) {
        const double *c = lane->column + i * tape->stride;
        double value = 0;
        for (size_t k = tape->order + 1; k-- > 0;)
            value = value * t + c[k * tape->lanes];
        trial[i * tape->stride] = value;
    }
    evaluate_column(tape, trial);
    FOR_EACH_IN (r, tape->slopes)
        size += fabs(lane->column[r->w]) + fabs(trial[r->w]);
    FOR_EACH_IN (r, tape->slopes) {
        double slope = 0;
        for (size_t k = tape->order; k > 0; k--)
            slope = slope * t + (double)k * lane->column[r->w + k * tape->lanes];
        const double defect = fabs(slope - lane->scale * combination(r, trial)) * t;
        if (!(defect / size <= 8 * (double)tape->order * fmax(work->tolerance, DBL_EPSILON)))
            return false;
    }
    return true;
}

// By Descartes's rule of signs, after the map of (0, t) to the positive reals.
static bool may_turn_negative(const Tape *tape, const double *row, double t) {
    double c[MAX_ORDER + 1], power = 1, bound = 0;
    c[0] = row[0];
    for (size_t k = 1; k <= tape->order; k++) {
        power *= t;
        c[k] = row[k * tape->lanes] * power;
        bound += fabs(c[k]);
    }
    if (c[0] >= bound)
        return false;
    for (size_t last = tape->order; last > 0; last--) {
        for (size_t k = 1; k <= last; k++)
            c[k] += c[k - 1];
        if (c[last] < 0)
            return true;
    }
    return c[0] < 0;
}

static bool is_defined(const Tape *tape, const double *column) {
    FOR_EACH_IN (r, tape->slopes)
        if (!isfinite(column[r->w]) || !isfinite(combination(r, column)))
            return false;
    return true;
}

// The nth root of x >= 0 to within 2%, at a fraction of the cost of pow. The bits of a double are
// nearly its logarithm, and a parabola mends the way back.
static inline double rough_root(double x, size_t n) {
    const int64_t one = INT64_C(1023) << 52, mantissa = (INT64_C(1) << 52) - 1;
    int64_t bits;
    memcpy(&bits, &x, sizeof bits);
    bits = one + (int64_t)((double)(bits - one) / (double)n);
    const double fraction = (double)(bits & mantissa) * 0x1p-52;
    bits -= (int64_t)(fraction * (1 - fraction) * (0.344 * 0x1p52));
    memcpy(&x, &bits, sizeof x);
    return x;
}

// True also of a step that is infinite or NaN, which no shrinking would mend.
static bool is_negligible(double step, double x) {
    return isinf(step) || !(fabs(step) > 8 * DBL_EPSILON * fabs(x) + DBL_MIN);
}

// The fraction of the scale by which to step; 0 if the lane must be expanded anew.
static inline double choose_step(Work *work, Lane *lane) {
    const Tape *tape = work->tape;
    const double *column = lane->column, x = column[0], whole = (work->end - x) / lane->scale;
    const bool is_adaptive = work->tolerance > 0;
    double ratio = tail_ratio(tape, tape->slopes, column), t = whole < 1 + 1e-6 ? whole : 1;
    if (tape->guards.begin < tape->guards.end)
        ratio += tail_ratio(tape, tape->guards, column);
    if (isnan(ratio) && !(is_adaptive && is_defined(tape, column)))
        return stop(work, lane, UNDEFINED);
    if (is_adaptive) {
        t = isnan(ratio) ? 0 : ratio == 0 ? 1e3 : rough_root(work->tolerance / ratio, tape->order);
        if (t < 0.5) {
            lane->scale *= t > 1e-6 ? t : 1e-6;
            lane->is_settled = false;
            return is_negligible(lane->scale, x) ? stop(work, lane, COLLAPSED) : 0;
        }
        t = t < whole ? t : whole < DBL_MAX ? whole : DBL_MAX; // Halving must make it less.
        while (t > 0 && (!are_moderate(tape, column, t) ||
                         ((t > 1.5 || !lane->is_settled) && !has_small_defect(work, lane, t))))
            t /= 2;
    }
    // The step is a difference of doubles, so that x gathers no error.
    lane->target = t == whole ? work->end : x + t * lane->scale;
    if ((t != whole || t == 0) && is_negligible(lane->target - x, x))
        return stop(work, lane, COLLAPSED);
    t = (lane->target - x) / lane->scale;
    FOR_EACH_IN (r, tape->guards)
        if (may_turn_negative(tape, column + r->w, t)) {
            lane->scale = lane->target - x;
            return stop(work, lane, EVENT);
        }
    return t;
}

static inline void finish_step(Work *work, Lane *lane, const double *changes) {
    const Tape *tape = work->tape;
    double *column = lane->column, *carry = lane->carries;
    FOR_EACH_IN (r, tape->slopes) {
        const double old = column[r->w], change = *changes + *carry;
        column[r->w] = old + change;
        *carry++ = change - (column[r->w] - old);
        changes += tape->lanes;
    }
    if (work->tolerance > 0)
        lane->scale = lane->target - column[0];
    column[0] = lane->target;
    lane->is_settled = true;
    if (work->history)
        store_point(tape, lane, work->history + lane->steps * (tape->input_count + 1));
    if (++lane->steps == work->most_steps || lane->target == work->end)
        stop(work, lane, lane->target == work->end ? FINISHED : PAUSED);
    else
        evaluate_section(tape->series, column);
}

void advance_trajectories(Work *work, double *memory) {
    const Tape *tape = work->tape;
    const size_t count = tape->lanes;
    double *rows = load_literals(tape, memory), *changes = rows + tape->row_count * tape->stride;
    double scales[LANES] = {0}, fractions[LANES] = {0};
    Lane lanes[LANES] = {0};
    for (size_t i = 0; i < count; i++) {
        lanes[i].column = rows + i;
        lanes[i].carries = changes + (count + i) * tape->input_count;
        take_next(work, &lanes[i]);
    }
    while (!pending_signal) {
        bool is_busy = false;
        for (size_t i = 0; i < count; i++) {
            scales[i] = lanes[i].scale;
            is_busy |= lanes[i].trajectory != NULL;
        }
        if (!is_busy)
            return;
        (count == 1 ? expand_single : expand_lanes)(tape, rows, scales);
        for (size_t i = 0; i < count; i++)
            fractions[i] = lanes[i].trajectory ? choose_step(work, &lanes[i]) : 0;
        (count == 1 ? sum_single : sum_lanes)(tape, rows, fractions, changes);
        for (size_t i = 0; i < count; i++)
            if (fractions[i] != 0)
                finish_step(work, &lanes[i], changes + i);
    }
}
