// Sparse Hensel lifting modulo a word-size prime, after Monagan and Tuncer.
//
// The variables come back one at a time. The monomials that a factor has so far are taken to be
// all that it has in those variables, as in Zippel's interpolation. Those variables then run
// through the powers of a random point; each power gives a problem in just x and the new variable,
// and a Vandermonde system turns the solutions into coefficients.
#include "builtins/poly/factor_sparse.h"
#include "builtins/poly/word_vandermonde.h"

// A tree modulo the prime.
typedef struct {
    TermLevel *levels;
    Word **residues; // Of the nodes of each level, with the later variables at the frame's point.
    Word *monomials; // Of the nodes of the last level restored, at the random point, without x.
} ModularTree;

typedef struct {
    const Modulus *m;
    size_t count;
    ModularTree f;
    ModularTree *leadings, *factors;
} Lifting;

static Word *power_table(Word base, size_t degree, const Modulus *m) {
    Word *powers = allocate_residues(degree + 1);
    fill_powers(powers, base, degree, m);
    return powers;
}

static ModularTree start_tree(TermLevel *levels, size_t depth, const Modulus *m) {
    return (ModularTree){levels, NEW_ARRAY(Word *, depth + 1), power_table(1, levels[0].degree, m)};
}

static ModularTree reduce_tree(const TermTree *tree, const Frame *frame, const Modulus *m) {
    const ModularTree result = start_tree(tree->levels, tree->depth, m);
    const DensePoly coefficients = {tree->levels[tree->depth].count, tree->coefficients};
    result.residues[tree->depth] = dense_reduce(coefficients, m).coefficients;
    for (size_t j = tree->depth; j > 0; j--) {
        const TermLevel level = tree->levels[j];
        const Word *powers = power_table(frame->point[j], level.degree, m);
        Word *sums = word_poly_allocate(tree->levels[j - 1].count).coefficients;
        for (size_t i = 0; i < level.count; i++) {
            const TermNode node = level.nodes[i];
            const Word value = word_multiply(result.residues[j][i], powers[node.exponent], m);
            sums[node.parent] = word_add(sums[node.parent], value, m);
        }
        result.residues[j - 1] = sums;
    }
    return result;
}

static void extend_monomials(ModularTree *tree, size_t j, Word base, const Modulus *m) {
    const TermLevel level = tree->levels[j];
    const Word *powers = power_table(base, level.degree, m);
    Word *monomials = allocate_residues(level.count);
    for (size_t i = 0; i < level.count; i++)
        monomials[i] = word_multiply(tree->monomials[level.nodes[i].parent],
                                     powers[level.nodes[i].exponent], m);
    tree->monomials = monomials;
}

// Yields the images of a tree in x and one other variable, at successive powers of the random
// point, for one multiplication a node. Each image overwrites the last.
typedef struct {
    TermLevel level;
    Word *values;
    const Multiplier *ratios; // By parent.
    size_t width;
    Bivariate image;
} Sampler;

static Sampler make_sampler(const ModularTree *tree, size_t j, const Modulus *m) {
    const TermLevel level = tree->levels[j];
    Multiplier *ratios = NEW_RAW_ARRAY(Multiplier, tree->levels[j - 1].count);
    for (size_t i = 0; i < tree->levels[j - 1].count; i++)
        ratios[i] = make_multiplier(tree->monomials[i], m);
    const Sampler sampler = {.level = level,
                             .values = tree->residues[j],
                             .ratios = ratios,
                             .width = tree->levels[0].count,
                             .image = {level.degree + 1, NEW_ARRAY(WordPoly, level.degree + 1)}};
    for (size_t k = 0; k <= level.degree; k++)
        sampler.image.terms[k] = word_poly_allocate(sampler.width);
    return sampler;
}

static Bivariate next_sample(const Sampler *sampler, const Modulus *m) {
    const Modulus local = *m;
    const Sampler s = *sampler;
    for (size_t k = 0; k < s.image.length; k++)
        memset(s.image.terms[k].coefficients, 0, s.width * sizeof(Word));
    for (size_t i = 0; i < s.level.count; i++) {
        const TermNode node = s.level.nodes[i];
        const Word value = s.values[i] =
            word_multiply_by(s.values[i], s.ratios[node.parent], &local);
        Word *slot = &s.image.terms[node.exponent].coefficients[node.main_exponent];
        *slot = word_add(*slot, value, &local);
    }
    for (size_t k = 0; k < s.image.length; k++)
        s.image.terms[k] = word_poly_trim((WordPoly){s.width, s.image.terms[k].coefficients});
    return s.image;
}

// Gives a factor a level j in which the new variable does not occur.
static void repeat_level(const ModularTree *factor, size_t j) {
    const TermLevel above = factor->levels[j - 1];
    TermLevel level = {.nodes = NEW_RAW_ARRAY(TermNode, above.count)};
    factor->residues[j] = allocate_residues(above.count);
    for (uint32_t i = 0; i < above.count; i++)
        if (factor->residues[j - 1][i]) {
            factor->residues[j][level.count] = factor->residues[j - 1][i];
            level.nodes[level.count++] = (TermNode){i, 0, above.nodes[i].main_exponent};
        }
    factor->levels[j] = level;
}

// The end of the run of nodes that have the same power of x.
static size_t run_end(TermLevel level, size_t start) {
    size_t end = start + 1;
    while (end < level.count && level.nodes[end].main_exponent == level.nodes[start].main_exponent)
        end++;
    return end;
}

static size_t longest_run(TermLevel level) {
    size_t longest = 0;
    for (size_t start = 0, end; start < level.count; start = end) {
        end = run_end(level, start);
        longest = larger_size(longest, end - start);
    }
    return longest;
}

// Adds the children of a run of nodes to level j. In sample s, the coefficient of a power of x and
// y is the sum over the run of the unknown coefficient times monomial^(s + 1).
static bool interpolate_run(const ModularTree *factor, size_t j, size_t start, size_t count,
                            const Bivariate *samples, const Word *inverses, const Modulus *m) {
    TermLevel *level = &factor->levels[j];
    const uint32_t power = factor->levels[j - 1].nodes[start].main_exponent;
    const size_t systems = level->degree + 1;
    Word *table = word_poly_allocate(2 * systems * count).coefficients;
    Word *solutions = table + systems * count;
    for (size_t s = 0; s < count; s++)
        for (size_t k = 0; k < systems && k < samples[s].length; k++)
            if (power < samples[s].terms[k].length)
                table[k * count + s] = samples[s].terms[k].coefficients[power];
    if (!solve_vandermonde(factor->monomials + start, count, table, count, systems, solutions, m))
        return false;
    for (uint32_t parent = start; parent < start + count; parent++)
        for (uint32_t k = 0; k < systems; k++) {
            const Word solution = *solutions++;
            if (solution) {
                factor->residues[j][level->count] = word_multiply(solution, inverses[parent], m);
                level->nodes[level->count++] = (TermNode){parent, k, power};
            }
        }
    return true;
}

static bool interpolate_level(const ModularTree *factor, size_t j, const Bivariate *samples,
                              const Modulus *m) {
    if (samples[0].length == 1) {
        repeat_level(factor, j);
        return true;
    }
    const TermLevel above = factor->levels[j - 1];
    Word *inverses = allocate_residues(above.count);
    memcpy(inverses, factor->monomials, above.count * sizeof(Word));
    if (!invert_all(inverses, above.count, m))
        return false;
    const size_t room = above.count * samples[0].length;
    factor->levels[j] = (TermLevel){0, samples[0].length - 1, NEW_RAW_ARRAY(TermNode, room)};
    factor->residues[j] = allocate_residues(room);
    for (size_t start = 0, end; start < above.count; start = end) {
        end = run_end(above, start);
        if (!interpolate_run(factor, j, start, end - start, samples, inverses, m))
            return false;
    }
    return true;
}

// The first sample is lifted in full, which checks the work so far and gives the degrees of the
// factors; and so how many more samples are needed, and how far they must be lifted.
static bool restore_variable(const Lifting *lifting, size_t j, Word point) {
    const Modulus *m = lifting->m;
    const size_t count = lifting->count;
    const Sampler f = make_sampler(&lifting->f, j, m);
    Sampler *leadings = NEW_ARRAY(Sampler, count), *images = NEW_ARRAY(Sampler, count);
    Bivariate **samples = NEW_ARRAY(Bivariate *, count), *lifted = NEW_ARRAY(Bivariate, count);
    BivariateSeed *seeds = NEW_ARRAY(BivariateSeed, count);
    for (size_t i = 0; i < count; i++) {
        repeat_level(&lifting->factors[i], j);
        leadings[i] = make_sampler(&lifting->leadings[i], j, m);
        images[i] = make_sampler(&lifting->factors[i], j, m);
    }
    size_t needed = 1, length = f.image.length;
    for (size_t s = 0; s < needed; s++) {
        for (size_t i = 0; i < count; i++)
            seeds[i] =
                (BivariateSeed){next_sample(&images[i], m).terms[0], next_sample(&leadings[i], m)};
        if (!lift_bivariate(next_sample(&f, m), point, length, seeds, count, lifted, m))
            return false;
        if (s == 0) {
            length = 1;
            for (size_t i = 0; i < count; i++) {
                length = larger_size(length, lifted[i].length);
                if (lifted[i].length > 1)
                    needed = larger_size(needed, longest_run(lifting->factors[i].levels[j - 1]));
            }
            for (size_t i = 0; i < count; i++)
                samples[i] = NEW_ARRAY(Bivariate, needed);
        }
        for (size_t i = 0; i < count; i++)
            samples[i][s] = lifted[i];
    }
    for (size_t i = 0; i < count; i++)
        if (!interpolate_level(&lifting->factors[i], j, samples[i], m))
            return false;
    return true;
}

// Starts the tree of a factor from its image, scaled to agree with its leading coefficient.
static bool plant(const Lifting *lifting, size_t i, const Seed *seed, const Frame *frame) {
    const Modulus *m = lifting->m;
    lifting->leadings[i] = reduce_tree(&seed->leading, frame, m);
    const WordPoly image = dense_reduce(seed->image, m);
    const Word leading = lifting->leadings[i].residues[0][0];
    if (image.length < seed->image.length || leading == 0)
        return false;
    TermLevel *levels = NEW_ARRAY(TermLevel, frame->depth + 1);
    levels[0] = main_level(image.length - 1);
    lifting->factors[i] = start_tree(levels, frame->depth, m);
    lifting->factors[i].residues[0] =
        word_poly_scale(word_poly_monic(image, m), leading, m).coefficients;
    return true;
}

bool lift_sparse(const TermTree *f, const Frame *frame, const Seed *seeds, size_t count,
                 TermTree *factors, const Modulus *m) {
    const size_t depth = frame->depth;
    Lifting lifting = {m, count, reduce_tree(f, frame, m), NEW_ARRAY(ModularTree, count),
                       NEW_ARRAY(ModularTree, count)};
    for (size_t i = 0; i < count; i++)
        if (!plant(&lifting, i, &seeds[i], frame))
            return false;
    Word random_state = m->prime;
    for (size_t j = 1; j <= depth; j++) {
        if (!restore_variable(&lifting, j, frame->point[j]))
            return false;
        if (j == depth)
            break;
        const Word base = random_below(&random_state, m->prime);
        extend_monomials(&lifting.f, j, base, m);
        for (size_t i = 0; i < count; i++) {
            extend_monomials(&lifting.leadings[i], j, base, m);
            extend_monomials(&lifting.factors[i], j, base, m);
        }
    }
    for (size_t i = 0; i < count; i++) {
        const ModularTree factor = lifting.factors[i];
        const WordPoly residues = {factor.levels[depth].count, factor.residues[depth]};
        const WordPoly scaled = word_poly_scale(residues, word_from_integer(seeds[i].scale, m), m);
        if (scaled.length == 0)
            return false;
        factors[i] = (TermTree){depth, factor.levels, dense_from_words(scaled, m).coefficients};
    }
    return true;
}
