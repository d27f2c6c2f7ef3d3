# make install, uninstall and dist. The tarball is installed with the interpreter under test in it.
. tests/vm/support.sh
unset MAKEFLAGS MFLAGS MAKELEVEL BUILD PREFIX DESTDIR

expect 0 '*' make -s -C "$root" dist BUILD="$work"
tar -xzf ritt-*.tar.gz && mv ritt-*/ source
for folder in vm builtins lisp-lib docs tests .ci; do
    expect 0 '' diff -r "$root/$folder" "source/$folder"
done
mkdir source/build && cp "$RITT-bare" source/build/ritt-bare

prefix="$work/it's my place"
in_source() { make -s -C source -o build/ritt-bare "$@"; }
# The image is out of date after any change under lisp-lib, whatever the names there.
ln -s nowhere 'source/lisp-lib/.#ritt.sld' && : >'source/lisp-lib/a copy: 1.scm'
find source/lisp-lib source/vm/add-image source/build -exec touch -h -t 200001010000 {} +
: >source/build/ritt && touch -t 200101010000 source/build/ritt
expect 0 '' in_source -q
touch 'source/lisp-lib/a copy: 1.scm'
expect 0 'vm/add-image *' in_source -n
rm 'source/lisp-lib/.#ritt.sld'

expect 0 '' in_source install PREFIX="$prefix"
expect 0 '' in_source install DESTDIR="$work/the stage" PREFIX=/usr
expect 0 '.TH RITT 1*' head -n 1 "the stage/usr/share/man/man1/ritt.1"
expect 0 '' find "the stage" ! -perm -004 -o -perm -002
: >"the stage/usr/bin/other"
expect 0 '' in_source uninstall DESTDIR="$work/the stage" PREFIX=/usr
expect 0 'the stage/usr/bin/other' find "the stage" ! -type d

rm -r source
expect 0 'x^3/3' env HOME=/nonexistent "$prefix/bin/ritt" -e 'integrate(x^2, x)'
expect 2 '*unknown option*' "$prefix/bin/ritt" --save-image never # It has its image.
expect 0 ";; $prefix/share/ritt/lisp-lib/*" "$prefix/bin/ritt" -e '(source diff)'
mv "$prefix" moved && ln -s moved/bin/ritt link
expect 0 '2\*x' env -i ./link -e 'diff(x^2, x)'
mkdir home
expect 0 '2\*x' piped 'diff(x^2, x)\n' env HOME="$work/home" ./link
expect 0 '' ls -A home
rm -r moved/share
expect 1 '*cannot find*lisp-lib*' ./link -e 1

report
