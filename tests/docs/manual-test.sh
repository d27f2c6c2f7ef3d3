# Every example in the manual gives the output that the manual shows, and every link leads somewhere.
. tests/vm/support.sh
${CC:-cc} -o .bin/terminal "$root/tests/lisp-lib/ritt/prompt/terminal.c" -lutil || exit 2
mkdir build && ln -s "$RITT" build/ritt && ln -s "$root/docs" "$root/tests" . || exit 2
HOME=$work TERM=dumb LC_ALL=C RITT_HISTORY=''
export HOME TERM LC_ALL RITT_HISTORY
unset COLUMNS

# The examples of the man page, as an indented block.
{ echo && sed -n '/^\.nf/,/^\.fi/{/^\./!p}' docs/ritt.1 | sed "s/\\\\-/-/g; s/\\\\(aq/'/g; s/^/    /"; } \
    >man-page
expect 0 '*$ ritt -e*' cat man-page

for page in "$root/README.md" docs/*.md man-page; do
    if output=$(ritt -I "$root" tests/docs/examples.scm "$page" 2>&1); then
        output=$(printf '%s\n' "$output" | tail -n 1)
        passed=$((passed + ${output%% *}))
    else
        printf '%s\n%s\n' "$page" "$output"
        failed=$((failed + 1))
    fi
done

# broken_links PAGE: prints those that name no file, or no heading in it.
broken_links() {
    sed '/^```/,/^```/d; s/`[^`]*`//g' "$1" | grep -o '\]([^):]*)' | tr -d '])(' |
        while IFS='#' read -r file heading; do
            target=$(dirname "$1")/${file:-$(basename "$1")}
            [ -e "$target" ] || echo "$file"
            [ -z "$heading" ] || sed -n 's/^##* //p' "$target" | tr 'A-Z ' 'a-z-' |
                tr -cd 'a-z0-9\n-' | grep -qx -- "$heading" || echo "$file#$heading"
        done
}
for page in "$root/README.md" "$root"/docs/*.md; do
    expect 0 '' broken_links "$page"
done

report
