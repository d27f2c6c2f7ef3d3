#include "vm/work.h"

uint64_t work_words, work_word_limit = UNLIMITED_WORK;

void exhaust_budget(void) {
    work_word_limit = UNLIMITED_WORK; // The handler must be free to run.
    raise_error("budget", NIL, "the budget of work is spent");
}
