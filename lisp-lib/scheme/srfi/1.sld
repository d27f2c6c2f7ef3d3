;;; SRFI 1, Olin Shivers's list library. It lets a procedure whose name ends in ! leave its argument
;;; alone, and all but append! and concatenate! do.
(define-library (srfi 1)
  (export
   xcons cons* list-tabulate circular-list iota
   (rename list? proper-list?) circular-list? dotted-list? not-pair? null-list? list=
   (rename car first) (rename cadr second) (rename caddr third) (rename cadddr fourth)
   fifth sixth seventh eighth ninth tenth car+cdr
   take (rename list-tail drop) take-right drop-right split-at last last-pair
   length+ concatenate append! concatenate! append-reverse zip unzip1 unzip2 unzip3 unzip4 unzip5
   count fold fold-right pair-fold pair-fold-right reduce reduce-right unfold unfold-right
   append-map filter-map pair-for-each (rename map map-in-order)
   filter remove partition find find-tail any every list-index take-while drop-while span break
   delete delete-duplicates alist-cons alist-copy alist-delete
   lset<= lset= lset-adjoin lset-union lset-intersection lset-difference lset-xor
   lset-diff+intersection
   (rename take take!) (rename drop-right drop-right!) (rename split-at split-at!)
   (rename reverse reverse!) (rename append-reverse append-reverse!)
   (rename append-map append-map!) (rename map map!) (rename filter filter!)
   (rename remove remove!) (rename partition partition!) (rename take-while take-while!)
   (rename span span!) (rename break break!) (rename delete delete!)
   (rename delete-duplicates delete-duplicates!) (rename alist-delete alist-delete!)
   (rename lset-union lset-union!) (rename lset-intersection lset-intersection!)
   (rename lset-difference lset-difference!) (rename lset-xor lset-xor!)
   (rename lset-diff+intersection lset-diff+intersection!))
  (re-export
   (scheme cxr)
   (only (scheme base)
         append assoc assq assv caar cadr car cdar cddr cdr cons for-each length list list-copy
         list-ref make-list map member memq memv null? pair? reverse set-car! set-cdr!))
  (import (scheme base)
          (only (scheme cxr) caddr cadddr)
          (only (scheme base derived) all-pairs? cars cdrs end-of-list)
          (only (builtins core) count-pairs)
          (only (builtins vm) raise-error))
  (include "1/structure.scm" "1/fold.scm" "1/search.scm" "1/set.scm"))
