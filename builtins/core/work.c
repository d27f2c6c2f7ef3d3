// The counter of work, in units that cost about as much as building one term of a formula.
#include "vm/work.h"

#include "vm/primitive.h"

PRIMITIVE(work_done, "(work-done)", "The units of work spent so far, rounded up.") {
    return fixnum((intptr_t)((work_words + WORDS_PER_UNIT - 1) / WORDS_PER_UNIT));
}

PRIMITIVE(work_limit, "(work-limit)", "The value of work-done past which work is an error.") {
    return fixnum((intptr_t)(work_word_limit / WORDS_PER_UNIT));
}

PRIMITIVE(set_work_limit, "(set-work-limit! units)",
          "Make work past this value of work-done raise, once, an error of kind budget.") {
    work_word_limit = arg_below(args, 0, UNLIMITED_WORK / WORDS_PER_UNIT + 1) * WORDS_PER_UNIT;
    return UNSPECIFIED;
}

PRIMITIVE(spend_work, "(spend-work! units)", "Count work against the limit.") {
    spend_work(arg_below(args, 0, (size_t)1 << 32) * WORDS_PER_UNIT);
    return UNSPECIFIED;
}
