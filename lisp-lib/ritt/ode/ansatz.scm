;;; Functions are brought into one ring, where the weights are the unknowns of a linear system.

(define (varying? e variables) (any (lambda (x) (depends-on? e x)) variables))

(define (with-independent-kernels e variables)
  "e with its circular functions in tangents of half angles and its hyperbolic ones in exponentials,
so that no relation among them is hidden."
  (define (rational-form part)
    (and (trigonometric? part)
         (varying? part variables)
         (if (memq (head-of part) '(sin cos))
             (let ((t (call 'tan (/ (argument-of part) 2))))
               (if (eq? (head-of part) 'sin)
                   (formula "2*t/(1 + t^2)")
                   (formula "(1 - t^2)/(1 + t^2)")))
             (unfold-definition part))))
  (if (find-part trigonometric? e) (rewrite rational-form (trig-expand e)) e))

(define (in-one-ring expressions variables)
  "Two values: a ring whose first kernels are the variables, and the expressions in it."
  (let* ((prepared (map (lambda (e) (with-independent-kernels e variables)) expressions))
         (ring (make-ring variables prepared)))
    (values ring (map (lambda (e) (ring-normalize ring (to-ring ring e))) prepared))))

(define (varying-indices ring elements variables)
  "Those of the kernels in the elements that depend on some of the variables."
  (filter (lambda (v) (varying? (kernel-at ring v) variables))
          (delete-duplicates (append-map poly-variables elements))))

(define (relation-rows ring elements variables)
  (coefficient-rows elements (varying-indices ring elements variables)))

(define (relations-among ring elements variables)
  "A basis of the lists of constants, in the ring, that combine the elements to 0."
  (map (lambda (vector)
         (let ((scale (common-denominator vector)))
           (map (lambda (c) (* c scale)) vector)))
       (null-space ring (relation-rows ring elements variables) (length elements))))

(define (native-powers degree)
  "1, x and so on, where x is the variable 0."
  (list-tabulate (+ degree 1) (lambda (k) (expt (poly-variable 0) k))))

(define (polynomial-kernel ring image degree x)
  "A basis of the native polynomials in x, up to the degree, that a linear procedure takes to 0."
  (let ((basis (native-powers degree)))
    (map (lambda (weights) (ring-reduce ring (poly-sum (map * weights basis))))
         (relations-among ring (map image basis) (list x)))))

(define (ring-combination ring elements target variables)
  "A list of constants, in the ring, that combine the elements to the target; or #f."
  (match (relation-rows ring (cons target elements) variables)
    (() (map (lambda (_) 0) elements))
    (rows (solve-linear ring (map cdr rows) (map car rows)))))

(define (combined ring weights elements)
  "The expression for a linear combination in the ring."
  (from-ring-compact ring (ring-reduce ring (poly-sum (map * weights elements)))))

(define (constants-of ring weights) (map (lambda (c) (from-ring-compact ring c)) weights))

(define (combination expressions target variables)
  "Like ring-combination, on expressions."
  (let*-values (((ring elements) (in-one-ring (cons target expressions) variables))
                ((weights) (ring-combination ring (cdr elements) (car elements) variables)))
    (and weights (constants-of ring weights))))

(define (expression-relations expressions variables)
  "Like relations-among, on expressions."
  (let-values (((ring elements) (in-one-ring expressions variables)))
    (map (lambda (weights) (constants-of ring weights)) (relations-among ring elements variables))))

(define (rational-determinant rows)
  "That of a matrix of expressions, multiplied out, with its kernels left as they are."
  (let ((ring (make-ring '() (concatenate rows))))
    (from-ring ring (matrix-determinant
                     (map (lambda (row) (map (lambda (e) (to-ring ring e)) row)) rows)))))

(define (similarity-of ode)
  "Constants (a b) such that the flow of x*d/dx + (a*y + b)*d/dy just multiplies the residual of the
equation by a constant; or #f."
  (let* ((f (ode-residual ode))
         (x (ode-variable ode))
         (orders (iota (+ (ode-order ode) 1)))
         (names (ode-unknowns ode))
         (rates (map (lambda (name) (* name (derivative f name))) names)))
    (match (combination (list (sum rates) f (derivative f (car names)))
                        (- (sum (map * orders rates)) (* x (derivative f x)))
                        (cons x names))
      ((a _ b) (list a b))
      (#f #f))))
