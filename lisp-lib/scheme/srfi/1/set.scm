;;; Lists as sets. The first argument of same? always comes from the earlier list.

(define (subset? same? a b)
  (every (lambda (item) (and (member item b same?) #t)) a))

(define (flip procedure)
  (lambda (a b) (procedure b a)))

(define (lset<= same? . sets)
  "Whether each set is a subset of the next."
  (neighbours-satisfy? (lambda (a b) (subset? same? a b)) sets))

(define (lset= same? . sets)
  "Whether the sets all have the same members."
  (neighbours-satisfy? (lambda (a b) (and (subset? same? a b) (subset? (flip same?) b a))) sets))

(define (adjoin-all same? set items)
  (fold (lambda (item set) (if (member item set (flip same?)) set (cons item set))) set items))

(define (lset-adjoin same? set . items)
  "The set with each item that it lacks added in front."
  (adjoin-all same? set items))

(define (lset-union same? . sets)
  "The members of any of the sets."
  (reduce (lambda (set union) (if (null? union) set (adjoin-all same? union set))) '() sets))

(define (lset-intersection same? set . others)
  "The members of the first set that are in all the others."
  (filter (lambda (item) (every (lambda (other) (member item other same?)) others)) set))

(define (lset-diff+intersection same? set . others)
  "The members of the first set that are in none of the others and the rest, as two values."
  (partition (lambda (item) (not (any (lambda (other) (member item other same?)) others))) set))

(define (lset-difference same? set . others)
  "The members of the first set that are in none of the others."
  (remove (lambda (item) (any (lambda (other) (member item other same?)) others)) set))

(define (lset-xor same? . sets)
  "The members of an odd number of the sets."
  (reduce (lambda (b a) (append (lset-difference same? a b) (lset-difference (flip same?) b a)))
          '()
          sets))
