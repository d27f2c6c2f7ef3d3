;;; Rings of kernels.
;;;
;;; A ring gives the index of a native variable to each kernel, a part that is not built by sums,
;;; products and integer powers. Powers of one base share a kernel: exp(x) and exp(3*x/2) are powers
;;; of exp(x/2), and a beside sqrt(a) is its square. An algebraic kernel has a relation, a monic
;;; polynomial in it whose coefficients hold only kernels of lower index.

(define-record-type ring
  (new-ring minimal? indices kernels converted families relations)
  ring?
  (minimal? ring-minimal?) ; Whether algebraic numbers get their minimal polynomials.
  (indices ring-indices) ; From kernel to index.
  (kernels ring-kernels) ; From index to kernel.
  (converted ring-converted) ; From a power or a call to its native value.
  (families ring-families) ; From (base . t) to a family of powers, which input.scm explains.
  ;; A list of (index . relation), by falling index.
  (relations ring-relations set-ring-relations!))

(define (create-ring variables expressions minimal?)
  (let ((ring (new-ring minimal? (make-hash-table) (make-hash-table eqv?)
                        (make-hash-table) (make-hash-table) '())))
    (spend-work! 8)
    (for-each (lambda (x) (kernel-index ring x)) variables)
    (for-each (lambda (e) (foresee! ring e)) expressions)
    ring))

(define (make-ring variables expressions)
  "A ring fit for the expressions; it takes others too, with less economy. The variables, a list
of symbols or other kernels, get the indices from 0 and are never written as powers of roots."
  (create-ring variables expressions #f))

(define (make-field variables expressions)
  "Like make-ring, but each algebraic number gets its minimal polynomial over the earlier ones, so
that an algebraic number is zero only if it reduces to 0."
  (create-ring variables expressions #t))

(define (kernel-index ring kernel)
  "The index of the kernel, which is entered as it is if it is new."
  (or (hash-table-ref/default (ring-indices ring) kernel #f)
      (let ((index (hash-table-size (ring-kernels ring))))
        (hash-table-set! (ring-indices ring) kernel index)
        (hash-table-set! (ring-kernels ring) index kernel)
        index)))

(define (kernel-at ring index)
  "The expression that the native variable stands for."
  (hash-table-ref (ring-kernels ring) index))

(define (fresh-index ring)
  "The index of a new auxiliary variable, which stands for a symbol that no formula can spell."
  (let try ((n (hash-table-size (ring-kernels ring))))
    (let ((name (string->symbol (string-append "%" (number->string n)))))
      ;; An expression that came from another ring may have brought the name in.
      (if (hash-table-exists? (ring-indices ring) name) (try (+ n 1)) (kernel-index ring name)))))

(define (kernel-variable ring kernel)
  "The native variable for the kernel, which is entered as it is if it is new."
  (poly-variable (kernel-index ring kernel)))

(define (relation-of ring index)
  "The monic polynomial that an algebraic kernel is a root of; #f for any other kernel."
  (match (assv index (ring-relations ring))
    (#f #f)
    ((_ . relation) relation)))
