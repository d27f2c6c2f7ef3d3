// The tape as Lisp sees it.
//
// A tape is the list (order input-count literals constants series slopes guards limiters). The
// literals are a vector with a double for each row. Each of the last five is a list of recurrences
// (name w a b p q), in which the name is an operation or a function, and the others number rows.
#include "builtins/numeric/tape.h"
#include "builtins/number/tower.h"

#include <pthread.h>
#include <sched.h>

static const struct {
    const char *name;
    Operation operation;
    double (*function)(double);
} operations[] = {
    {"linear", OP_LINEAR, NULL},   {"multiply", OP_MULTIPLY, NULL}, {"square", OP_SQUARE, NULL},
    {"divide", OP_DIVIDE, NULL},   {"power", OP_POWER, NULL},       {"exp", OP_FUNCTION, exp},
    {"log", OP_FUNCTION, log},     {"sin", OP_FUNCTION, sin},       {"cos", OP_FUNCTION, cos},
    {"tan", OP_FUNCTION, tan},     {"asin", OP_FUNCTION, asin},     {"acos", OP_FUNCTION, acos},
    {"atan", OP_FUNCTION, atan},   {"sinh", OP_FUNCTION, sinh},     {"cosh", OP_FUNCTION, cosh},
    {"tanh", OP_FUNCTION, tanh},   {"asinh", OP_FUNCTION, asinh},   {"acosh", OP_FUNCTION, acosh},
    {"atanh", OP_FUNCTION, atanh}, {"erf", OP_FUNCTION, erf},       {"erfc", OP_FUNCTION, erfc}};

static void require(bool condition, Value part) {
    if (!condition)
        raise_error("type", LIST(part), "this does not fit a tape");
}

static Value pop(Value *list) {
    require(is_pair(*list), *list);
    const Value item = car(*list);
    *list = cdr(*list);
    return item;
}

static size_t pop_below(Value *list, size_t limit) {
    const Value item = pop(list);
    require(is_fixnum(item) && (size_t)fixnum_value(item) < limit, item);
    return fixnum_value(item);
}

static double *read_doubles(Value vector, size_t count) {
    require(has_type(vector, TYPE_VECTOR) && length_of(vector) == count, vector);
    double *doubles = NEW_RAW_ARRAY(double, count);
    for (size_t i = 0; i < count; i++) {
        require(is_flonum(AS(Vector, vector)->items[i]), vector);
        doubles[i] = flonum_value(AS(Vector, vector)->items[i]);
    }
    return doubles;
}

static Value write_doubles(const double *doubles, size_t count) {
    const Value vector = make_vector(count, FALSE);
    for (size_t i = 0; i < count; i++)
        AS(Vector, vector)->items[i] = flonum(doubles[i]);
    return vector;
}

static Section read_section(const Tape *tape, Value list) {
    require(list_length(list) >= 0, list);
    Recurrence *begin = NEW_RAW_ARRAY(Recurrence, list_length(list)), *r = begin;
    FOR_EACH (rest, list) {
        Value fields = car(rest);
        const Value name = pop(&fields);
        size_t i = 0;
        while (!is_symbol(name) || strcmp(symbol_name(name), operations[i].name) != 0)
            require(++i < COUNT_OF(operations), name);
        *r = (Recurrence){.operation = operations[i].operation, .function = operations[i].function};
        uint32_t *const rows[] = {&r->w, &r->a, &r->b, &r->p, &r->q};
        for (i = 0; i < COUNT_OF(rows); i++)
            *rows[i] = pop_below(&fields, tape->row_count) * tape->stride;
        r++;
    }
    return (Section){begin, r};
}

static Tape read_tape(Value list, size_t lanes) {
    enum { MAX_ROWS = 1 << 22 };
    Tape tape = {.order = pop_below(&list, MAX_ORDER + 1), .lanes = lanes};
    tape.input_count = pop_below(&list, MAX_ROWS);
    tape.stride = (tape.order + 2) * lanes;
    const Value literals = pop(&list);
    tape.row_count = has_type(literals, TYPE_VECTOR) ? length_of(literals) : 0;
    require(tape.order > 0 && tape.input_count <= tape.row_count && tape.row_count < MAX_ROWS,
            list);
    tape.literals = read_doubles(literals, tape.row_count);
    Section *const all[] = {&tape.constants, &tape.series, &tape.slopes, &tape.guards,
                            &tape.limiters};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        *all[i] = read_section(&tape, pop(&list));
    require((size_t)(tape.slopes.end - tape.slopes.begin) < tape.input_count, list);
    return tape;
}

static double *new_memory(const Tape *tape) {
    return memset(NEW_RAW_ARRAY(double, doubles_needed(tape)), 0,
                  doubles_needed(tape) * sizeof(double));
}

PRIMITIVE(tape_series, "(tape-series tape point)",
          "A vector that holds, for each row, the vector of its Taylor coefficients. A point is a "
          "vector of doubles: the inputs, and then the step, which is the unit of the series.") {
    const Tape tape = read_tape(arg(args, 0), 1);
    const double *point = read_doubles(arg(args, 1), tape.input_count + 1);
    double *rows = load_literals(&tape, new_memory(&tape));
    for (size_t i = 0; i < tape.input_count; i++)
        rows[i * tape.stride] = point[i];
    evaluate_column(&tape, rows);
    expand_single(&tape, rows, point + tape.input_count);
    const Value result = make_vector(tape.row_count, FALSE);
    for (size_t i = 0; i < tape.row_count; i++)
        AS(Vector, result)->items[i] = write_doubles(rows + i * tape.stride, tape.order + 1);
    return result;
}

typedef struct {
    pthread_t thread;
    Work *work;
    double *memory;
} Worker;

static void *run_worker(void *worker) {
    advance_trajectories(((Worker *)worker)->work, ((Worker *)worker)->memory);
    return NULL;
}

// The collector knows nothing of these threads. It does not run while they do, since all their
// memory is allocated first. If one cannot be started, the others do its share.
static void share_work(Work *work, size_t threads) {
    Worker *workers = NEW_ARRAY(Worker, threads);
    for (size_t i = 0; i < threads; i++)
        workers[i] = (Worker){.work = work, .memory = new_memory(work->tape)};
    size_t started = 1;
    while (started < threads &&
           pthread_create(&workers[started].thread, NULL, run_worker, &workers[started]) == 0)
        started++;
    run_worker(&workers[0]);
    while (--started > 0)
        pthread_join(workers[started].thread, NULL);
    poll_interrupt();
}

static Value describe(const Work *work, const Trajectory *trajectory) {
    static const char *const names[] = {"paused", "finished", "event", "undefined", "collapsed"};
    const size_t width = work->tape->input_count + 1;
    Value points = NIL;
    for (size_t i = 0; work->history && i + 1 < trajectory->steps; i++)
        points = cons(write_doubles(work->history + i * width, width), points);
    return cons(intern(names[trajectory->outcome]),
                cons(fixnum((intptr_t)trajectory->steps),
                     cons(write_doubles(trajectory->point, width), points)));
}

PRIMITIVE(tape_advance, "(tape-advance tape points end tolerance most-steps threads)",
          "Step from each point towards the end; with a tolerance of 0, by fixed steps. Each gives "
          "(outcome steps last-point). The outcome is finished, paused, undefined, collapsed, or "
          "event if a guard may fail in the next step. If threads is #f there is one point, and "
          "the ends of the earlier steps follow the last, the newest first.") {
    const bool is_dense = arg(args, 5) == FALSE;
    const size_t count = list_length(arg_list(args, 1));
    const Tape tape = read_tape(arg(args, 0), count > 1 ? LANES : 1);
    Work work = {.tape = &tape,
                 .end = real_to_double(arg_real(args, 2)),
                 .tolerance = real_to_double(arg_real(args, 3)),
                 .most_steps = arg_below(args, 4, MAX_LENGTH),
                 .trajectories = NEW_ARRAY(Trajectory, count)};
    require(work.most_steps > 0 && (count == 1 || !is_dense), arg(args, 1));
    FOR_EACH (rest, arg(args, 1)) {
        double *point = read_doubles(car(rest), tape.input_count + 1);
        const double fraction = (work.end - point[0]) / point[tape.input_count];
        require(fraction > 0, car(rest));
        work.trajectories[work.count++].point = point;
    }
    if (is_dense)
        work.history = NEW_RAW_ARRAY(double, work.most_steps *(tape.input_count + 1));
    const size_t threads = is_dense ? 1 : arg_natural(args, 5), useful = count / LANES;
    share_work(&work, threads <= 1 || useful <= 1 ? 1 : threads < useful ? threads : useful);
    ListBuilder results = EMPTY_LIST;
    for (size_t i = 0; i < count; i++)
        list_add(&results, describe(&work, &work.trajectories[i]));
    return list_finish(&results, NIL);
}

PRIMITIVE(processor_count, "(processor-count)", "How many threads can run at once.") {
    cpu_set_t allowed;
    return fixnum(sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1);
}
