// The stages of factoring a polynomial f in several variables. One of them, x, is the main one;
// the others are y[1] to y[depth], from the most significant down.
#pragma once

#include "builtins/poly/dense.h"
#include "builtins/poly/poly.h"

// The terms of a primitive polynomial, unpacked.
typedef struct {
    Value polynomial;
    Variables variables;
    size_t count;
    uint32_t *exponents; // Of term i, from exponents[i * variables.count] on.
} TermTable;

TermTable tabulate_terms(Value primitive);

// The terms again, as a tree. Level 0 has a node for each power of x, and level j one for each
// monomial in x and y[1] to y[j] that starts a term. So the last level has a node for each term,
// and to give its variable a value is to sum the children of each node of the level before.
typedef struct {
    uint32_t parent;
    uint32_t exponent;      // Of the variable of this level.
    uint32_t main_exponent; // Ascending within a level.
} TermNode;

typedef struct {
    size_t count, degree; // No exponent is above the degree.
    TermNode *nodes;
} TermLevel;

typedef struct {
    size_t depth;
    TermLevel *levels;
    Value *coefficients; // Of the nodes of the last level.
} TermTree;

// The variable of each level, and the integers at which all but x are evaluated.
typedef struct {
    size_t depth;
    Variable *variables;
    Word *point;
} Frame;

TermLevel main_level(size_t degree);
TermTree make_term_tree(const TermTable *terms, const Frame *frame);
Value term_tree_polynomial(const TermTree *tree, const Frame *frame);
DensePoly term_tree_evaluate(const TermTree *tree, const Frame *frame);

// A polynomial in x and y modulo a prime: entry k is the coefficient of y^k.
typedef struct {
    size_t length;
    WordPoly *terms;
} Bivariate;

// What is known of a factor in x and y: its image at the point, and its leading coefficient in x.
typedef struct {
    WordPoly image;
    Bivariate leading;
} BivariateSeed;

// Finds the factors of f that grow from seeds at y = point, or fails. With a length below that of
// f, the factors are taken to exist and to be no longer than that, unchecked.
bool lift_bivariate(Bivariate f, Word point, size_t length, const BivariateSeed *seeds,
                    size_t count, Bivariate *factors, const Modulus *m);

// The same in all the variables: the leading coefficient is `scale` times `leading`.
typedef struct {
    DensePoly image; // Up to a constant multiple.
    TermTree leading;
    Value scale;
} Seed;

// Finds the factors of f that grow from the seeds, modulo a prime. Stores their trees, with
// balanced residues as coefficients. The point may be unlucky: the result is then failure, or
// wrong.
bool lift_sparse(const TermTree *f, const Frame *frame, const Seed *seeds, size_t count,
                 TermTree *factors, const Modulus *m);

// The list of the irreducible factors of f, which has two variables or more and no content in x.
// Unless f is known to be squarefree, the result is FALSE when it seems not to be.
Value factor_by_lifting(const TermTable *f, Variable x, bool squarefree);

// A list of (factor . multiplicity), in no particular order, whose product is the polynomial.
Value irreducible_factors(Value primitive);
