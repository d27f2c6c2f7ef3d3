# The flags of the command are promised: each works, and the usage and the manual list just these.
. tests/vm/support.sh
promised='--check --help --memory-limit --time-limit --version -I -e'

flags_in() {
    sed 's/\\-/-/g' | grep -oE '(^|[ `"])(--[a-z][a-z-]+|-[A-Za-z]\b)' |
        tr -d ' `"' | LC_ALL=C sort -u | xargs
}
usage() { ritt --help | flags_in; }
man_page() { sed -n '/^.SH OPTIONS/,/^.SH EXIT/p' "$root/docs/ritt.1" | flags_in; }
manual() { sed -n '/^## The command/,/^## Programs/p' "$root/docs/language.md" | flags_in; }
expect 0 "$promised" usage
expect 0 "$promised" man_page
expect 0 "$promised" manual

mkdir folder
echo '(define-library (mine) (export a) (import (scheme base)) (begin (define a 7)))' >folder/mine.sld
expect 0 7 ritt -I folder --time-limit 100 --memory-limit 500 -e '(import (mine)) a'
expect 0 7 env RITT_PATH=none:folder ritt -e '(import (mine)) a'
expect 0 '' ritt --check folder/mine.sld
expect 0 'ritt *' ritt --version

report
