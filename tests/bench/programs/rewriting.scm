;;; Symbolic differentiation, and simplification by matching rules.
(import (scheme base) (scheme cxr) (scheme write))

(define (derive form)
  (cond ((not (pair? form)) (if (eq? form 'x) 1 0))
        (else
         (case (car form)
           ((+ -) (cons (car form) (map derive (cdr form))))
           ((*) `(+ (* ,(derive (cadr form)) ,(caddr form))
                    (* ,(cadr form) ,(derive (caddr form)))))
           ((sin) `(* (cos ,(cadr form)) ,(derive (cadr form))))
           ((cos) `(* (- 0 (sin ,(cadr form))) ,(derive (cadr form))))
           (else (error "cannot derive" form))))))

(define rules
  '((+ ((+ 0 a) a) ((+ a 0) a) ((+ a a) (* 2 a)) ((+ (+ a b) c) (+ a (+ b c))))
    (- ((- a 0) a) ((- a a) 0) ((- 0 (- 0 a)) a))
    (* ((* 0 a) 0) ((* a 0) 0) ((* 1 a) a) ((* a 1) a) ((* (* a b) c) (* a (* b c))))))

(define (unify pattern form bindings)
  (cond ((symbol? pattern)
         (let ((known (assq pattern bindings)))
           (cond ((not known) (cons (cons pattern form) bindings))
                 (else (and (equal? (cdr known) form) bindings)))))
        ((number? pattern) (and (eqv? pattern form) bindings))
        ((and (pair? form) (eq? (car pattern) (car form)))
         (let loop ((patterns (cdr pattern)) (forms (cdr form)) (bindings bindings))
           (if (and bindings (pair? patterns))
               (loop (cdr patterns) (cdr forms) (unify (car patterns) (car forms) bindings))
               bindings)))
        (else #f)))

(define (instantiate template bindings)
  (cond ((symbol? template) (cdr (assq template bindings)))
        ((pair? template)
         (rewrite (cons (car template)
                        (map (lambda (part) (instantiate part bindings)) (cdr template)))))
        (else template)))

(define (rewrite form)
  (let try ((candidates (cond ((assq (car form) rules) => cdr) (else '()))))
    (cond ((null? candidates) form)
          ((unify (caar candidates) form '())
           => (lambda (bindings) (instantiate (cadar candidates) bindings)))
          (else (try (cdr candidates))))))

(define (simplify form)
  (if (pair? form) (rewrite (cons (car form) (map simplify (cdr form)))) form))

(define (size form)
  (if (pair? form) (apply + (map size form)) 1))

(write (do ((i 0 (+ i 1))
            (total 0 (+ total (do ((order 0 (+ order 1))
                                   (form '(* (sin (* x x)) (cos (+ x 1))) (simplify (derive form))))
                                  ((= order 6) (size form))))))
           ((= i 120) total)))
