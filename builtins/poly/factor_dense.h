// The stages of factoring a dense integer polynomial: modulo a prime, modulo its powers, and over
// the integers. Throughout, f is primitive, squarefree and not constant.
#pragma once

#include "builtins/poly/dense.h"

// The array has room for as many factors as there can be.
typedef struct {
    size_t count;
    DensePoly *items;
} DenseFactors;

// The irreducible factors of f, each primitive with a positive leading coefficient, as f must be.
DenseFactors dense_factor(DensePoly f);

// A monic squarefree polynomial modulo an odd prime, split by the degrees of its factors.
typedef struct {
    WordPoly product;
    size_t degree; // Of each irreducible factor of the product.
} DegreeGroup;

typedef struct {
    Modulus modulus;
    size_t factor_count, group_count;
    DegreeGroup *groups;
} DegreeSplit;

DegreeSplit split_by_degree(WordPoly monic, const Modulus *m);
WordPoly *split_completely(const DegreeSplit *split); // The monic irreducible factors.

// A factorization of f, divided by its leading coefficient, modulo a power of a prime.
typedef struct HenselNode HenselNode;
typedef struct {
    DensePoly f;
    Word prime;
    size_t exponent;
    Value modulus;
    size_t count;
    DensePoly *factors; // Monic.
    HenselNode *tree;
} Hensel;

Hensel hensel_start(DensePoly f, const DegreeSplit *split);
void hensel_lift(Hensel *hensel, size_t bits); // Until the modulus is above 2^bits.

// Adds the irreducible factors of f, whose constant term is not zero. Entry d of `possible` is
// false only if f has no factor of degree d.
void recombine(Hensel *hensel, const bool *possible, DenseFactors *factors);
