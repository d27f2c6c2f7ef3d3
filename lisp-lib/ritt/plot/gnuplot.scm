;;; A picture as SVG or PNG. gnuplot never sees the name of the file, and sees text only as escapes.

(define (gnuplot-string text)
  (define (escape byte) (string-append "\\" (string-copy (number->string (+ 512 byte) 8) 1)))
  (let ((bytes (string->utf8 text)))
    (apply string-append
           `("\"" ,@(list-tabulate (bytevector-length bytes)
                                   (lambda (k) (escape (bytevector-u8-ref bytes k))))
             "\""))))

(define (write-script picture terminal width height port)
  (define (line . parts)
    (for-each (lambda (part) (write-string (if (string? part) part (number->string part)) port))
              parts)
    (newline port))
  (define (unscaled range fraction) (+ (range-low range) (* fraction (range-span range))))
  (define (write-stroke stroke)
    (for-each (lambda (spot)
                (line (unscaled (picture-across picture) (car spot)) " "
                      (unscaled (picture-up picture) (cdr spot))))
              stroke)
    (line))
  (line "set encoding utf8")
  (line "set terminal " terminal " size " width "," height " noenhanced background \"white\"")
  (line "set grid\nset clip two\nset key below")
  (when (picture-title picture) (line "set title " (gnuplot-string (picture-title picture))))
  (line "set xlabel " (gnuplot-string (picture-axis-label picture)))
  (for-each (lambda (axis range)
              (line "set " axis " [" (range-low range) ":" (range-high range) "]"))
            '("xrange" "yrange") (list (picture-across picture) (picture-up picture)))
  (line "plot " (string-join (map (lambda (layer)
                                    (string-append "'-' with lines linewidth 1.5 title "
                                                   (gnuplot-string (car layer))))
                                  (picture-layers picture))
                             ", "))
  (for-each (lambda (layer) (for-each write-stroke (cdr layer)) (line "e"))
            (picture-layers picture)))

(define (gnuplot-terminal path)
  (cond ((not (string? path)) (argument-error 'plot "the name of the file must be a string" path))
        ((string-suffix? ".svg" (string-downcase path)) "svg")
        ((string-suffix? ".png" (string-downcase path)) "pngcairo")
        (else (argument-error 'plot "the name of the file must end in .svg or .png" path))))

(define (copy-file from to)
  (call-with-port (open-binary-input-file from)
    (lambda (in)
      (call-with-port (open-binary-output-file to)
        (lambda (out)
          (do ((bytes (read-bytevector 65536 in) (read-bytevector 65536 in))) ((eof-object? bytes))
            (write-bytevector bytes out)))))))

(define (save-picture picture path width height)
  (with-temporary-folder
   (lambda (folder)
     (let ((script (string-append folder "/script")) (terminal (gnuplot-terminal path)))
       (call-with-output-file script
         (lambda (port) (write-script picture terminal width height port)))
       (copy-file (run-tool 'plot folder (list "gnuplot" "--default-settings" script)) path)))))
