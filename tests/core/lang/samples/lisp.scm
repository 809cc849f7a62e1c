(define (count_large items)
  (let ((tally (length (filter (lambda (spot) (> spot 8)) items))))
    (list "large items" 'is tally)))
