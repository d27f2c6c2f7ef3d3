;;; The coefficients of the solutions.
;;;
;;; A solution is the sum of c(n, j)*t^(r + n)*log(t)^j/j!. The row c(n) is the list over j, without
;;; trailing zeros. On it theta acts as r + n + S, where S drops the first item, so that the sum of
;;; f_k(r + n - k + S) c(n - k) over k is 0 (the method of Frobenius). Where r + n
;;; is an exponent of multiplicity m, the first m items of c(n) are free, and are taken as 0.

(define (shifted-polynomials operator root)
  "The list of (k . coefficients), from the highest degree, of each f_k(root + s) that is not 0."
  (filter-map (lambda (f k)
                (let ((g (coefficient-reduce (operator-ring operator) (shifted f root))))
                  (and (not (eq? g 0)) (cons k (reverse (poly-coefficients g theta-index))))))
              (operator-polynomials operator)
              (iota (length (operator-polynomials operator)))))

(define (taylor-coefficients coefficients s count)
  "The first coefficients of a polynomial about the integer s, by Horner's scheme."
  (if (or (= count 0) (null? coefficients))
      '()
      (let divide ((rest (cdr coefficients)) (value (car coefficients)) (quotient '()))
        (if (null? rest)
            (cons value (taylor-coefficients (reverse! quotient) s (- count 1)))
            (divide (cdr rest) (+ (* value s) (car rest)) (cons value quotient))))))

(define (dot weights row)
  (count-operations! (length row))
  (fold (lambda (weight c total) (+ total (* weight c))) 0 weights row))

(define (add-rows a b)
  (cond ((null? a) b)
        ((null? b) a)
        (else (cons (+ (car a) (car b)) (add-rows (cdr a) (cdr b))))))

(define (apply-polynomial coefficients s row)
  "f(s + S) applied to the row."
  (let ((weights (taylor-coefficients coefficients s (length row))))
    (count-operations! (length coefficients))
    (pair-fold-right (lambda (rest result) (cons (dot weights rest) result)) '() row)))

(define (earlier-terms ring polynomials n rows)
  "The part of equation n that holds the rows before it, which are listed from c(n - 1) down."
  (let add ((polynomials (cdr polynomials)) (rows rows) (k 1) (total '()))
    (cond ((or (null? polynomials) (null? rows))
           (without-trailing-zeros (map (lambda (c) (coefficient-reduce ring c)) total)))
          ((< k (caar polynomials)) (add polynomials (cdr rows) (+ k 1) total))
          (else (add (cdr polynomials) (cdr rows) (+ k 1)
                     (add-rows total (apply-polynomial (cdar polynomials) (- n k) (car rows))))))))

(define (without-trailing-zeros row) (reverse! (drop-while (lambda (c) (eq? c 0)) (reverse row))))

(define (solve-row ring polynomials n multiplicity known)
  "The row c with f_0(r + n + S) c + known = 0, by back substitution."
  (if (null? known)
      '()
      (let* ((weights (drop (taylor-coefficients (cdar polynomials) n
                                                 (+ multiplicity (length known)))
                            multiplicity))
             (scale (- (coefficient-inverse ring (car weights)))))
        (append (make-list multiplicity 0)
                (fold-right (lambda (c later)
                              (cons (coefficient-reduce ring
                                                        (* scale (+ c (dot (cdr weights) later))))
                                    later))
                            '()
                            known)))))

(define (multiplicity-above exponent n)
  (match (assv n (exponent-resonances exponent)) (#f 0) ((_ . multiplicity) multiplicity)))

(define (solution-rows operator exponent power count)
  "The rows c(0) to c(count) of the solution that begins with t^r*log(t)^power/power!."
  (let ((ring (operator-ring operator))
        (polynomials (shifted-polynomials operator (exponent-root exponent))))
    (define (without-hidden-zeros row)
      (without-trailing-zeros (map (lambda (c) (if (coefficient-zero? ring c) 0 c)) row)))
    (let next ((n 1) (rows (list (append (make-list power 0) '(1)))))
      (if (> n count)
          (reverse! rows)
          (let ((known (earlier-terms ring polynomials n rows))
                (multiplicity (multiplicity-above exponent n)))
            (next (+ n 1)
                  (cons (solve-row ring polynomials n multiplicity
                                   (if (> multiplicity 0) (without-hidden-zeros known) known))
                        rows)))))))

;;; With two terms in the recurrence, each coefficient is a multiple of an earlier one. Products
;;; are then kept as their factors, which is far shorter where they hold parameters.

(define (value-at coefficients s) (car (taylor-coefficients coefficients s 1)))

(define (product-ratios operator exponent count)
  "For a recurrence of two terms with parameters and no resonance up to count: its step, and then
the quotient of each coefficient at a multiple of the step by the one before. Otherwise #f."
  (let ((ring (operator-ring operator)))
    (match (shifted-polynomials operator (exponent-root exponent))
      (((_ . indicial) (step . other))
       (and (not (every (lambda (c) (algebraic-number-in? ring c)) (append indicial other)))
            (every (lambda (resonance) (> (car resonance) count)) (exponent-resonances exponent))
            (cons step
                  (map (lambda (n) (- (/ (value-at other (- n step)) (value-at indicial n))))
                       (iota (quotient count step) step step)))))
      (_ #f))))

;;; Logarithms

(define (obstructions operator exponent)
  "What must all vanish for the solution of this exponent to have no logarithm: what is left of the
equation at each resonance (Watanabe, section 4). Each is a list of factors, none of them zero."
  (let ((ring (operator-ring operator))
        (polynomials (shifted-polynomials operator (exponent-root exponent))))
    (remove (lambda (factors) (any (lambda (c) (coefficient-zero? ring c)) factors))
            (match polynomials
              ((_ (step . other)) (product-obstructions exponent step other))
              (_ (map list (residues-at-resonances ring polynomials exponent)))))))

(define (obstructed-at-sample? operator exponent)
  "Whether an obstruction is left when the parameters are given values: a quick proof that there is
one in general, where the obstructions themselves may be huge."
  (let* ((ring (operator-ring operator))
         (polynomials (shifted-polynomials operator (exponent-root exponent)))
         (variables (delete-duplicates (append-map poly-variables (append-map cdr polynomials))))
         (parameters (remove (lambda (v) (algebraic-number-in? ring (poly-variable v))) variables)))
    (define (sampled c)
      (fold (lambda (v c) (poly-substitute c v (/ (+ (* 37 v v) 11) 101))) c parameters))
    (and (pair? parameters)
         (> (length polynomials) 2)
         (every (lambda (v) (and (variable? (kernel-at ring v)) (not (relation-of ring v))))
                parameters)
         (attempt (lambda ()
                    (pair? (residues-at-resonances
                            ring
                            (map (lambda (entry) (cons (car entry) (map sampled (cdr entry))))
                                 polynomials)
                            exponent)))))))

(define (product-obstructions exponent step coefficients)
  "The obstructions for a recurrence of two terms: at most one, a product of values of the second."
  (match (filter (lambda (gap) (= (remainder gap step) 0)) (map car (exponent-resonances exponent)))
    (() '())
    (gaps (let collect ((n (- (apply min gaps) step)) (factors '()))
            (if (< n 0)
                (list factors)
                (let ((c (value-at coefficients n)))
                  (count-operations! 1)
                  (collect (- n step)
                           (if (and (number? c) (not (eq? c 0))) factors (cons c factors)))))))))

(define (residues-at-resonances ring polynomials exponent)
  "What is left of the equations at the resonances, if the solution is kept free of logarithms."
  (let ((reach (car (last polynomials))))
    ;; Once as many rows are empty as the recurrence reaches back, the series has ended.
    (let next ((n 1) (rows '((1))) (latest 0) (found '()))
      (if (or (> n (greatest-gap exponent)) (> n (+ latest reach)))
          (reverse found)
          (let ((known (earlier-terms ring polynomials n rows))
                (kept (if (> n reach) (take rows reach) rows)))
            (if (> (multiplicity-above exponent n) 0)
                (next (+ n 1) (cons '() kept) latest (append known found))
                (next (+ n 1) (cons (solve-row ring polynomials n 0 known) kept)
                      (if (null? known) latest n) found)))))))
