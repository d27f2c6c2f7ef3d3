BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS = -Wall -Wextra -Wmissing-prototypes -Wstrict-prototypes -Wshadow
# A recursion on circular data must use up stack, to meet check_c_stack, and not become a loop.
LANGUAGE = -std=gnu11 -D_GNU_SOURCE -I. -fno-strict-aliasing -fno-optimize-sibling-calls
LDLIBS = -lmpc -lmpfr -lgmp -lgc -lm -pthread

# Debian packages: to build and test, to lint, and to measure against.
PACKAGES = gcc libc6-dev libgc-dev libgmp-dev libmpfr-dev libmpc-dev gfortran gnuplot-nox
LINT_PACKAGES = clang-format clang-tidy
PEER_PACKAGES = guile-3.0 libflint-dev maxima maxima-share xcas fricas time libgsl-dev

SOURCES := $(wildcard vm/*.c builtins/*/*.c)
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o)
C_FILES := $(SOURCES) $(wildcard vm/*.h builtins/*.h builtins/*/*.h tests/bench/*.c)

.PHONY: all deps lint-deps bench-deps demo test bench lint typecheck sanitize clean
all: $(BUILD)/ritt

$(BUILD)/ritt: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

# When deps is among the goals nothing compiles before it ends, even under -j.
$(BUILD)/%.o: %.c | $(filter deps,$(MAKECMDGOALS))
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) $(WARNINGS) $(CFLAGS) -MMD -MP -c -o $@ $<

deps:
	@.ci/install $(PACKAGES)

lint-deps: | $(filter deps,$(MAKECMDGOALS))
	@.ci/install $(LINT_PACKAGES)

bench-deps: | $(filter deps lint-deps,$(MAKECMDGOALS))
	@.ci/install $(PEER_PACKAGES)

demo: $(BUILD)/ritt
	@$(BUILD)/ritt docs/examples/demo.scm

test: $(BUILD)/ritt
	@RITT=$(BUILD)/ritt tests/run

bench: $(BUILD)/ritt bench-deps
	@RITT=$(BUILD)/ritt tests/bench/run

lint: $(BUILD)/ritt lint-deps $(patsubst %.c,$(BUILD)/tidy/%,$(SOURCES))
	clang-format --dry-run --Werror $(C_FILES)
	@echo ritt --check
	@$(BUILD)/ritt -I . --check $$(find lisp-lib tests -name '*.sld' -o -name '*-test.scm') \
	    $(wildcard docs/examples/*.scm)
	@! find lisp-lib tests docs -name '*.s[cl][md]' | LC_ALL=C.UTF-8 xargs grep -n '.\{101\}'

$(BUILD)/tidy/%: %.c $(BUILD)/%.o .clang-tidy | lint-deps
	@mkdir -p $(@D)
	clang-tidy --quiet $< -- $(LANGUAGE) $(WARNINGS)
	@touch $@

typecheck:
	$(CC) $(LANGUAGE) $(WARNINGS) -Werror -fsyntax-only $(SOURCES)

# The tests again, under the address and undefined-behaviour sanitizers, collecting often.
sanitize:
	RITT_GC_STRESS=1 ASAN_OPTIONS=detect_leaks=0:detect_stack_use_after_return=0 \
	    $(MAKE) test BUILD=$(BUILD)/sanitize \
	    CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'

clean:
	rm -rf $(BUILD)

-include $(OBJECTS:.o=.d)
