# The libraries of the tutorial, saved as files as it says, pass --check and serve a script.
. tests/vm/support.sh
mkdir dawson
awk '/^\(define-library \(dawson / { file = "dawson/" substr($3, 1, length($3) - 1) ".sld" }
     /^```/ { file = "" }
     file { print >file }' "$root/docs/extending.md"

expect 0 '' ritt -I . --check dawson/function.sld dawson/integrals.sld dawson/equations.sld
echo "(import (scheme base) (scheme write) (ritt) (dawson integrals))
      (display (integrate \"2*t*dawson(t)\" 't))" >script.scm
expect 0 't - dawson(t)' ritt script.scm
expect 0 'times-dawson: *
dawson: *' piped "(import (dawson integrals) (dawson equations))
reload (dawson function) (dawson integrals)
explain integrate(a*x^5*dawson(x), x)
explain dsolve(y' + 2*x*y = 1, y, x)" ritt

report
