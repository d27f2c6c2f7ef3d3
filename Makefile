BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS = -Wall -Wextra -Wmissing-prototypes -Wstrict-prototypes -Wshadow
# A recursion on circular data must use up stack, to meet check_c_stack, and not become a loop.
LANGUAGE = -std=gnu11 -D_GNU_SOURCE -I. -fno-strict-aliasing -fno-optimize-sibling-calls
# libedit is not linked: the prompt loads it.
LDLIBS = -lmpc -lmpfr -lgmp -lgc -lm -ldl -pthread
PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/^.define VERSION "\(.*\)"/\1/p' vm/options.h)

# Debian packages: to build and test, to lint, and to measure against.
PACKAGES = gcc libc6-dev libgc-dev libgmp-dev libmpfr-dev libmpc-dev libedit-dev \
    gfortran gnuplot-nox parallel
LINT_PACKAGES = clang clang-format clang-tidy
PEER_PACKAGES = guile-3.0 libflint-dev maxima maxima-share xcas fricas time libgsl-dev

SOURCES := $(wildcard vm/*.c builtins/*/*.c)
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o)
C_FILES := $(SOURCES) $(wildcard vm/*.h builtins/*.h builtins/*/*.h) $(shell find tests -name '*.c')

.PHONY: all deps lint-deps bench-deps demo test bench lint typecheck sanitize fuzz
.PHONY: reference install uninstall dist clean edited-libraries
all: $(BUILD)/ritt

$(BUILD)/ritt-bare: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

# A file under lisp-lib may have any name, so find compares the times, and those of the folders too.
$(BUILD)/ritt: $(BUILD)/ritt-bare vm/add-image \
    $(if $(shell find -L lisp-lib -newer $(BUILD)/ritt -print -quit 2>&1),edited-libraries)
	vm/add-image $< $@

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

reference: all
	$(BUILD)/ritt docs/reference.scm >$(BUILD)/reference.md
	mv $(BUILD)/reference.md docs/reference.md

bench: $(BUILD)/ritt bench-deps
	@RITT=$(BUILD)/ritt tests/bench/run

lint: $(BUILD)/ritt lint-deps $(patsubst %.c,$(BUILD)/tidy/%,$(SOURCES))
	clang-format --dry-run --Werror $(C_FILES)
	@echo ritt --check
	@$(BUILD)/ritt -I . --check $$(find lisp-lib tests -name '*.sld' -o -name '*-test.scm') \
	    $(wildcard docs/*.scm docs/examples/*.scm tests/docs/*.scm tests/bench/*.scm)
	@! find lisp-lib tests docs -name '*.s[cl][md]' | LC_ALL=C.UTF-8 xargs grep -n '.\{101\}'

$(BUILD)/tidy/%: %.c $(BUILD)/%.o .clang-tidy | lint-deps
	@mkdir -p $(@D)
	clang-tidy --quiet $< -- $(LANGUAGE) $(WARNINGS)
	@touch $@

typecheck: lint-deps
	$(CC) $(LANGUAGE) $(WARNINGS) -Werror -fsyntax-only $(SOURCES)
	$(MAKE) -s all BUILD=$(BUILD)/clang-check CC=clang CFLAGS='-O0 -Werror'
	RITT=$(BUILD)/clang-check/ritt tests/run tests/vm/image-test.sh

# Under the address and undefined-behaviour sanitizers, collecting often.
SANITIZED = BUILD=$(BUILD)/sanitize \
    CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'
sanitize fuzz: export RITT_GC_STRESS = 1
sanitize fuzz: export ASAN_OPTIONS = detect_leaks=0:detect_stack_use_after_return=0

sanitize:
	$(MAKE) test $(SANITIZED)

SEED ?= $(shell date +%s)
ROUNDS ?= 20000
fuzz:
	$(MAKE) all $(SANITIZED)
	$(BUILD)/sanitize/ritt -I . tests/vm/fuzz-test.scm $(SEED) $(ROUNDS)

# The shell reads the folder from the environment, so its name may hold any character.
install uninstall: export ROOT = $(DESTDIR)$(PREFIX)

# The image is made anew, so that it knows the installed sources by their times.
install: $(BUILD)/ritt-bare
	rm -rf "$$ROOT/share/ritt"
	umask 022 && mkdir -p "$$ROOT/bin" "$$ROOT/share/ritt" "$$ROOT/share/man/man1"
	install -m 755 $< "$$ROOT/bin/ritt"
	install -m 644 docs/ritt.1 "$$ROOT/share/man/man1/ritt.1"
	cp -R lisp-lib docs README.md "$$ROOT/share/ritt"
	chmod -R u+w,go-w,a+rX "$$ROOT/share/ritt"
	vm/add-image "$$ROOT/bin/ritt" "$$ROOT/bin/ritt"

uninstall:
	rm -rf "$$ROOT/bin/ritt" "$$ROOT/share/ritt" "$$ROOT/share/man/man1/ritt.1"

dist:
	@mkdir -p $(BUILD)
	tar -czf $(BUILD)/ritt-$(VERSION).tar.gz --sort=name --owner=0 --group=0 --numeric-owner \
	    --transform 's,^,ritt-$(VERSION)/,S' \
	    Makefile README.md .ci .clang-format .clang-tidy .gitignore builtins docs lisp-lib tests vm

clean:
	rm -rf $(BUILD)

-include $(OBJECTS:.o=.d)
