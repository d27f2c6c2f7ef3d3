// The measure of work behind budgets. It counts words of the numbers and polynomials that are
// made, so it depends on the computation alone and not on the machine or the collector.
#pragma once

#include "vm/error.h"

enum { WORDS_PER_UNIT = 32 };
#define UNLIMITED_WORK ((uint64_t)1 << 60)

extern uint64_t work_words, work_word_limit;
_Noreturn void exhaust_budget(void);

// For a caller that must not be left by an error. The next `spend_work` notices.
static inline void count_work(size_t words) {
    work_words += words;
}

static inline void spend_work(size_t words) {
    count_work(words);
    if (UNLIKELY(work_words > work_word_limit))
        exhaust_budget();
}

// Before a task that will need about this much: spend nothing, unless the budget cannot pay for it.
static inline void foresee_work(double words) {
    if (work_words <= work_word_limit && words > (double)(work_word_limit - work_words))
        spend_work(work_word_limit - work_words + 1);
}
