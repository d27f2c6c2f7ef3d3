;;; The search for a first integral of y' = f. Each class is a procedure of f, x and y that returns
;;; one, or #f.

(define-record-type class
  (make-class name effort procedure)
  class?
  (name class-name)
  (effort class-effort)
  (procedure class-procedure))

(define (inverted procedure)
  "The class for x as a function of y."
  (lambda (f x y) (and (not (eq? f 0)) (procedure (tidy (/ f)) y x))))

;; A class of effort n may ask for classes of lower effort on the equations that it leads to.
(define (classes)
  (map (lambda (row) (apply make-class row))
       `((linear 0 ,linear-integral)
         (separable 0 ,separable-integral)
         (bernoulli 1 ,bernoulli-integral)
         (linear-in-x 1 ,(inverted linear-integral))
         (bernoulli-in-x 1 ,(inverted bernoulli-integral))
         (exact 1 ,exact-integral)
         (homogeneous 1 ,homogeneous-integral)
         (linear-argument 1 ,translation-integral)
         (integrating-factor 2 ,factor-integral)
         (affine-symmetry 2 ,(symmetry-of-degree 1))
         (riccati 2 ,riccati-integral)
         (riccati-in-x 2 ,(inverted riccati-integral))
         (chini 2 ,chini-integral)
         (chini-in-x 2 ,(inverted chini-integral))
         (jacobi 3 ,jacobi-integral)
         (abel 3 ,abel-integral)
         (abel-in-x 3 ,(inverted abel-integral))
         (substitution 3 ,substitution-integral)
         (linear-symmetry 3 ,linear-symmetry-integral)
         (linear-symmetry-in-x 3 ,(inverted linear-symmetry-integral))
         (polynomial-factor 3 ,polynomial-factor-integral)
         (lie-symmetry 3 ,(symmetry-of-degree 3))
         (prelle-singer 3 ,darboux-integral))))

(define full-effort 3)
(define class-budget 500000)

(define (conserved? integral f x y)
  "Whether the integral varies with y, but not along the solutions."
  (and (or (depends-on? integral x) (depends-on? integral y))
       (not (vanishes-everywhere? (derivative integral y)))
       (vanishes? (+ (derivative integral x) (* f (derivative integral y))))))

(define (class-integral class f x y)
  "The checked first integral that the class finds within its share of the budget, or #f."
  (attempt-within (min class-budget (quotient (budget-left) 2))
                  (lambda ()
                    (let ((integral ((class-procedure class) f x y)))
                      (and integral (conserved? integral f x y) integral)))))

(define (first-integral f x y effort)
  "A function of x and y that is constant along the solutions of y' = f, at least on a region; or
#f. Only classes up to the effort, from 0 to 3, are tried."
  (define (try class)
    (with-step (lambda (integral)
                 (list (class-name class) ": d" y "/d" x " = " f " keeps " integral " constant"))
      (lambda ()
        (once-only (list (class-name class) f x y) (lambda () (class-integral class f x y))))))
  (any (lambda (class) (and (<= (class-effort class) effort) (try class))) (classes)))

(define (free-of-both? e x y) (and (free-of? e x) (free-of? e y)))

(define (function-of e x)
  "e written without the symbol x, if it does not depend on it; else #f."
  (let ((plain (tidy e)))
    (cond ((free-of? plain x) plain)
          ((rational-in? plain x) #f)
          (else (and (vanishes-everywhere? (derivative plain x))
                     (at-regular-value (trig-simplify plain) x))))))

(define (constant-value e x y)
  "e written without x and y, if it depends on neither; else #f."
  (let ((partly (function-of e x)))
    (and partly (function-of partly y))))
