# docs/reference.md is what `make reference` writes now, which it cannot if a name has no docstring.
. tests/vm/support.sh

differences() { ritt "$root/docs/reference.scm" >fresh && diff "$root/docs/reference.md" fresh; }
expect 0 '' differences

# Each option is described under its procedure, or under one to which that refers.
describes() {
    awk -v head="($1 " '/^[(`]/ { inside = index($0, head) == 1 } inside' fresh |
        grep -qE "'$2\\b|those of taylor-solve"
}
for word in $(sed -n '/^options$/,/^$/p' "$root/tests/lisp-lib/public-names.txt" | grep :); do
    expect 0 '' describes "${word%:*}" "${word#*:}"
done

report
