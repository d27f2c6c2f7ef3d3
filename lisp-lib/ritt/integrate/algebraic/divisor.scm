(define (divisor-logarithms c r) #f)(define (residue-logarithms c r) #f)
