(define-library (scheme file)
  (export call-with-input-file call-with-output-file delete-file file-exists? open-binary-input-file
          open-binary-output-file open-input-file open-output-file with-input-from-file
          with-output-to-file)
  (import (only (scheme base)
                call-with-port current-input-port current-output-port define lambda parameterize)
          (only (builtins core)
                delete-file file-exists? open-binary-input-file open-binary-output-file
                open-input-file open-output-file))
  (include "file.scm"))
