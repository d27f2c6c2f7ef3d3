# For tests of the command. They run in an empty folder, where `ritt` is the interpreter.
RITT=$(realpath "${RITT:-build/ritt}")
root=$PWD
work=$(mktemp -d) || exit 2
trap 'rm -rf "$work"' EXIT
cd "$work" || exit 2
mkdir .bin && ln -s "$RITT" .bin/ritt && PATH=$work/.bin:$PATH
unset RITT_PATH
passed=0
failed=0

# expect STATUS PATTERN COMMAND...: both output streams together must match the shell pattern.
expect() {
    wanted=$1 pattern=$2
    shift 2
    output=$("$@" 2>&1)
    status=$?
    # shellcheck disable=SC2254 # It is meant as a pattern.
    case $status:$output in
    "$wanted":$pattern) passed=$((passed + 1)) ;;
    *)
        failed=$((failed + 1))
        printf 'FAIL: %s\n  expected %s: %s\n  but got %s: %s\n' \
            "$*" "$wanted" "$pattern" "$status" "$output"
        ;;
    esac
}

# piped TEXT COMMAND...: runs the command with the text, a printf format, as its input.
piped() {
    text=$1
    shift
    # shellcheck disable=SC2059
    printf "$text" | "$@"
}

report() {
    echo "$passed passed, $failed failed"
    [ "$failed" -eq 0 ]
}
