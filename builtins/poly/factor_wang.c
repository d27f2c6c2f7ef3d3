// Factoring in several variables by Wang's scheme: evaluate, factor the image, deduce the leading
// coefficients, and lift. Only exact division is trusted; after any failure the point is replaced
// by a larger one, where an accident is less likely.
//
// Each factor found has no content in x and an irreducible image of its own degree, so it is
// irreducible.
#include "builtins/poly/factor_dense.h"
#include "builtins/poly/factor_sparse.h"

typedef struct {
    Value polynomial;
    TermTree tree;
    size_t multiplicity;
    Value value; // At the point.
} LeadingFactor;

typedef struct {
    const TermTable *terms;
    Frame frame;
    TermTree tree;
    Value leading_content;          // Zero until the leading coefficient has been factored.
    LeadingFactor *leading_factors; // Its other factors.
    size_t leading_count;
    size_t primes_used;
} Problem;

static Frame make_frame(Variables variables, Variable x) {
    const Frame frame = {variables.count - 1, NEW_RAW_ARRAY(Variable, variables.count),
                         NEW_RAW_ARRAY(Word, variables.count)};
    frame.variables[0] = x;
    for (size_t k = variables.count, j = 1; k-- > 0;)
        if (variables.items[k] != x)
            frame.variables[j++] = variables.items[k];
    return frame;
}

// Distinct primes tell the variables apart in a leading coefficient, and are not powers.
static void choose_point(const Frame *frame, size_t bits, Word *random_state) {
    Word value = 2;
    for (size_t j = 1; j <= frame->depth; j++)
        frame->point[j] = value = next_prime(value + random_below(random_state, (Word)1 << bits));
}

static TermTree tree_of(Value primitive, const Frame *frame) {
    const TermTable terms = tabulate_terms(primitive);
    return make_term_tree(&terms, frame);
}

static void factor_leading_coefficient(Problem *problem) {
    const Value leading =
        poly_leading_coefficient(problem->terms->polynomial, problem->frame.variables[0]);
    const Value factors = irreducible_factors(poly_primitive_part(leading));
    problem->leading_content = poly_rational_content(leading);
    problem->leading_factors = NEW_ARRAY(LeadingFactor, list_length(factors));
    FOR_EACH (pair, factors)
        problem->leading_factors[problem->leading_count++] =
            (LeadingFactor){.polynomial = car(car(pair)),
                            .tree = tree_of(car(car(pair)), &problem->frame),
                            .multiplicity = fixnum_value(cdr(car(pair)))};
}

// Wang's condition: the value of each leading factor has a prime divisor that divides neither the
// contents nor the values before it. The leading coefficient is not zero at the point.
static bool evaluate_leading_factors(const Problem *problem, Value image_content) {
    Value earlier = number_multiply(problem->leading_content, image_content);
    for (size_t k = 0; k < problem->leading_count; k++) {
        LeadingFactor *factor = &problem->leading_factors[k];
        factor->value = term_tree_evaluate(&factor->tree, &problem->frame).coefficients[0];
        Value own = factor->value;
        for (Value shared = earlier; (shared = integer_gcd(shared, own)) != fixnum(1);)
            own = integer_try_divide(own, shared);
        if (integer_bits(own) == 1)
            return false;
        earlier = number_multiply(earlier, factor->value);
    }
    return true;
}

// Those prime divisors show how often each leading factor divides the leading coefficient of a
// factor of the image. What is left over is a multiple of the integer part.
static Seed make_seed(const Problem *problem, DensePoly image, Value image_content) {
    Value rest = number_multiply(dense_leading(image), image_content), leading = fixnum(1);
    for (size_t k = problem->leading_count; k-- > 0;) {
        const LeadingFactor *factor = &problem->leading_factors[k];
        for (size_t i = 0; i < factor->multiplicity; i++) {
            const Value quotient = integer_try_divide(rest, factor->value);
            if (quotient == FALSE)
                break;
            rest = quotient;
            leading = poly_multiply(leading, factor->polynomial);
        }
    }
    return (Seed){image, tree_of(leading, &problem->frame),
                  integer_gcd(rest, problem->leading_content)};
}

static DensePoly leaves(const TermTree *tree) {
    return (DensePoly){tree->levels[tree->depth].count, tree->coefficients};
}

static Value divide_out(const Problem *problem, const TermTree *candidates, size_t count) {
    Value rest = problem->terms->polynomial, factors = NIL;
    for (size_t i = 0; i < count; i++) {
        const Value factor =
            poly_primitive_part(term_tree_polynomial(&candidates[i], &problem->frame));
        rest = poly_exact_quotient(rest, factor);
        if (rest == FALSE)
            return FALSE;
        factors = cons(factor, factors);
    }
    return cons(rest, factors);
}

// Whether a candidate has the image that it was grown from, on which its irreducibility rests.
static bool matches_seed(const TermTree *candidate, const Seed *seed, const Frame *frame) {
    const DensePoly image = dense_primitive_part(term_tree_evaluate(candidate, frame));
    return dense_subtract(image, seed->image).length == 0;
}

// Lifts modulo one prime after another, until the coefficients are right or pass Gelfond's bound.
static Value lift_seeds(Problem *problem, const Seed *seeds, size_t count) {
    enum { SPARE_BITS = 4 };
    size_t bound =
        2 * dense_bits(leaves(&problem->tree)) + bit_length(problem->terms->count) + SPARE_BITS;
    for (size_t j = 0; j <= problem->frame.depth; j++)
        bound += problem->tree.levels[j].degree;
    TermTree *known = NEW_ARRAY(TermTree, count), *images = NEW_ARRAY(TermTree, count);
    for (Value product = fixnum(1); integer_bits(product) <= bound;) {
        const Modulus m = word_modulus(problem->primes_used++);
        if (!lift_sparse(&problem->tree, &problem->frame, seeds, count, images, &m))
            return FALSE;
        const CrtStep step = crt_step(product, &m);
        bool matching = true;
        for (size_t i = 0; i < count; i++) {
            const DensePoly image = leaves(&images[i]);
            if (product == fixnum(1))
                known[i] = images[i];
            else if (image.length != leaves(&known[i]).length)
                return FALSE;
            else
                for (size_t k = 0; k < image.length; k++)
                    known[i].coefficients[k] =
                        crt_combine(known[i].coefficients[k],
                                    word_from_integer(image.coefficients[k], &m), &step);
            matching = matching &&
                       dense_bits(leaves(&known[i])) + SPARE_BITS <= integer_bits(step.new_product);
        }
        product = step.new_product;
        for (size_t i = 0; i < count && matching; i++)
            matching = matches_seed(&known[i], &seeds[i], &problem->frame);
        if (matching)
            return divide_out(problem, known, count);
    }
    return FALSE;
}

// The factor that seems largest is not lifted: it is the quotient by the others.
static Value lift_image(Problem *problem, DenseFactors images, Value image_content) {
    if (problem->leading_content == fixnum(0))
        factor_leading_coefficient(problem);
    if (!evaluate_leading_factors(problem, image_content))
        return FALSE;
    size_t largest = 0, count = 0;
    for (size_t i = 1; i < images.count; i++)
        if (images.items[i].length * dense_bits(images.items[i]) >
            images.items[largest].length * dense_bits(images.items[largest]))
            largest = i;
    Seed *seeds = NEW_ARRAY(Seed, images.count - 1);
    for (size_t i = 0; i < images.count; i++)
        if (i != largest)
            seeds[count++] = make_seed(problem, images.items[i], image_content);
    return lift_seeds(problem, seeds, count);
}

Value factor_by_lifting(const TermTable *f, Variable x, bool squarefree) {
    enum { MAX_POINT_BITS = 40 };
    Problem problem = {
        .terms = f, .frame = make_frame(f->variables, x), .leading_content = fixnum(0)};
    problem.tree = make_term_tree(f, &problem.frame);
    // With three variables or more, no coefficient of a factor may vanish at the point.
    size_t bits = problem.frame.depth == 1 ? 4 : 3 + bit_length(f->count) * 3 / 4;
    for (Word random_state = 0;; bits = smaller_size(bits + 2, MAX_POINT_BITS)) {
        poll_interrupt();
        choose_point(&problem.frame, bits, &random_state);
        const DensePoly image = term_tree_evaluate(&problem.tree, &problem.frame);
        if (image.length < problem.tree.levels[0].count)
            continue;
        const Value content = dense_content(image);
        const DensePoly primitive = dense_divide_scalar(image, content);
        if (dense_gcd(primitive, dense_derivative(primitive)).gcd.length > 1) {
            if (!squarefree)
                return FALSE;
            continue;
        }
        const DenseFactors images = dense_factor(primitive);
        const Value factors =
            images.count == 1 ? LIST(f->polynomial) : lift_image(&problem, images, content);
        if (factors != FALSE)
            return factors;
    }
}
