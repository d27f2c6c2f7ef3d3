# The libraries import one another in the order that the table of docs/architecture.md gives.
. tests/vm/support.sh

# Lines of "importer imported", with slashes between the words of a name after ritt.
find "$root/lisp-lib/ritt" -name '*.sld' | while read -r file; do
    sed 's/;.*//' "$file" | grep -o '(ritt [^()]*)' | sed 's/^(ritt //; s/)//; s, ,/,g' |
        awk 'NR == 1 { importer = $0; next } { print importer, $0 }'
done >imports
expect 0 'algebra expression' grep -x 'algebra expression' imports
expect 0 '*' tsort imports

sed -n '/^| library, in/,/^$/p' "$root/docs/architecture.md" | cut -d '|' -f 2 | tr -d '`,' >rows
expect 0 '' awk '
    NR == FNR { for (i = 1; i <= NF; i++) row[$i] = FNR; next }
    { split($1, importer, "/"); split($2, imported, "/") }
    !(importer[1] in row) { print $1, "is not in the table"; next }
    row[imported[1]] > row[importer[1]] { print $1, "imports", $2 }' rows imports

report
