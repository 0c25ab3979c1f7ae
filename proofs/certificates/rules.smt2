; The rules that the other files take instances of.
;
; Expected answer: unsat. No values break one.
(set-logic QF_NRA)
(set-info :status unsat)

(define-fun names ((name Bool) (fact Bool)) Bool (and (=> name fact) (=> fact name)))
(define-fun empty_combination ((f1 Bool)) Bool
  (=> (names f1 (= 0 0)) f1))
(define-fun add_multiple ((f1 Bool) (f2 Bool) (f3 Bool) (c Real) (m Real) (t Real) (a Real) (b Real)) Bool
  (=> (names f1 (= t 0)) (names f2 (= a b)) (names f3 (= (+ (* c t) (* m (- a b))) 0)) f1 f2 f3))
(define-fun cancel_factor ((f1 Bool) (f2 Bool) (f3 Bool) (x Real) (y Real) (c Real) (t Real)) Bool
  (=> (names f1 (not (= c 0))) (names f2 (= t 0)) (names f3 (= x y)) (= (* c (- x y)) t) f1 f2 f3))
(define-fun undo_division ((f1 Bool) (f2 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (not (= b 0))) (names f2 (= (* b (/ a b)) a)) f1 f2))
(define-fun nonzero_factor ((f1 Bool) (f2 Bool) (f3 Bool) (x Real) (y Real) (m Real) (a Real) (t Real)) Bool
  (=> (names f1 (not (= a 0))) (names f2 (= t 0)) (names f3 (not (= x 0))) (= (* x y) (+ a (* m t))) f1 f2 f3))
(define-fun nonzero_product ((f1 Bool) (f2 Bool) (f3 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (not (= a 0))) (names f2 (not (= b 0))) (names f3 (not (= (* a b) 0))) f1 f2 f3))
(define-fun nonzero_sum ((f1 Bool) (f2 Bool) (f3 Bool) (f4 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (<= 0 a)) (names f2 (<= 0 b)) (names f3 (not (= a 0))) (names f4 (not (= (+ a b) 0))) f1 f2 f3 f4))
(define-fun product_sign ((f1 Bool) (f2 Bool) (f3 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (<= 0 a)) (names f2 (<= 0 b)) (names f3 (<= 0 (* a b))) f1 f2 f3))
(define-fun addition_sign ((f1 Bool) (f2 Bool) (f3 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (<= 0 a)) (names f2 (<= 0 b)) (names f3 (<= 0 (+ a b))) f1 f2 f3))
(define-fun square_sign ((f1 Bool) (a Real)) Bool
  (=> (names f1 (<= 0 (* a a))) f1))
(define-fun ratio_sign ((f1 Bool) (f2 Bool) (f3 Bool) (f4 Bool) (f5 Bool) (b Real) (a Real) (x Real)) Bool
  (=> (names f1 (<= 0 b)) (names f2 (not (= b 0))) (names f3 (<= 0 a)) (names f4 (= (* x b) a)) (names f5 (<= 0 x)) f1 f2 f3 f4 f5))
(define-fun lt_sign ((f1 Bool) (f2 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (< a b)) (names f2 (<= 0 (- b a))) f1 f2))
(define-fun lt_apart ((f1 Bool) (f2 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (< a b)) (names f2 (not (= (- b a) 0))) f1 f2))
(define-fun lt_from_gap ((f1 Bool) (f2 Bool) (f3 Bool) (b Real) (a Real)) Bool
  (=> (names f1 (<= 0 (- b a))) (names f2 (not (= (- b a) 0))) (names f3 (< a b)) f1 f2 f3))
(define-fun le_sign ((f1 Bool) (f2 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (<= a b)) (names f2 (<= 0 (- b a))) f1 f2))
(define-fun le_from_gap ((f1 Bool) (f2 Bool) (b Real) (a Real)) Bool
  (=> (names f1 (<= 0 (- b a))) (names f2 (<= a b)) f1 f2))
(define-fun gt_sign ((f1 Bool) (f2 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (> a b)) (names f2 (<= 0 (- a b))) f1 f2))
(define-fun gt_apart ((f1 Bool) (f2 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (> a b)) (names f2 (not (= (- a b) 0))) f1 f2))
(define-fun gt_from_gap ((f1 Bool) (f2 Bool) (f3 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (<= 0 (- a b))) (names f2 (not (= (- a b) 0))) (names f3 (> a b)) f1 f2 f3))
(define-fun ge_sign ((f1 Bool) (f2 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (>= a b)) (names f2 (<= 0 (- a b))) f1 f2))
(define-fun ge_from_gap ((f1 Bool) (f2 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (<= 0 (- a b))) (names f2 (>= a b)) f1 f2))
(define-fun ne_apart ((f1 Bool) (f2 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (not (= a b))) (names f2 (not (= (- a b) 0))) f1 f2))
(define-fun ne_from_gap ((f1 Bool) (f2 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (not (= (- a b) 0))) (names f2 (not (= a b))) f1 f2))
(define-fun if_lt_then ((f1 Bool) (f2 Bool) (x Real) (y Real) (a Real) (b Real)) Bool
  (=> (names f1 (< a b)) (names f2 (= (ite (< a b) x y) x)) f1 f2))
(define-fun if_lt_else ((f1 Bool) (f2 Bool) (x Real) (y Real) (a Real) (b Real)) Bool
  (=> (names f1 (>= a b)) (names f2 (= (ite (< a b) x y) y)) f1 f2))
(define-fun if_le_then ((f1 Bool) (f2 Bool) (x Real) (y Real) (a Real) (b Real)) Bool
  (=> (names f1 (<= a b)) (names f2 (= (ite (<= a b) x y) x)) f1 f2))
(define-fun if_le_else ((f1 Bool) (f2 Bool) (x Real) (y Real) (a Real) (b Real)) Bool
  (=> (names f1 (> a b)) (names f2 (= (ite (<= a b) x y) y)) f1 f2))
(define-fun if_eq_then ((f1 Bool) (f2 Bool) (x Real) (y Real) (a Real) (b Real)) Bool
  (=> (names f1 (= a b)) (names f2 (= (ite (= a b) x y) x)) f1 f2))
(define-fun if_eq_else ((f1 Bool) (f2 Bool) (x Real) (y Real) (a Real) (b Real)) Bool
  (=> (names f1 (not (= a b))) (names f2 (= (ite (= a b) x y) y)) f1 f2))

(declare-const t Real)
(declare-const a Real)
(declare-const b Real)
(declare-const c Real)
(declare-const m Real)
(declare-const x Real)
(declare-const y Real)
(declare-const fact_1 Bool)
(declare-const fact_2 Bool)
(declare-const fact_3 Bool)
(declare-const fact_4 Bool)
(declare-const fact_5 Bool)

(assert (not (and
  (empty_combination fact_1)
  (add_multiple fact_1 fact_2 fact_3 c m t a b)
  (cancel_factor fact_1 fact_2 fact_3 x y c t)
  (undo_division fact_1 fact_2 a b)
  (nonzero_factor fact_1 fact_2 fact_3 x y m a t)
  (nonzero_product fact_1 fact_2 fact_3 a b)
  (nonzero_sum fact_1 fact_2 fact_3 fact_4 a b)
  (product_sign fact_1 fact_2 fact_3 a b)
  (addition_sign fact_1 fact_2 fact_3 a b)
  (square_sign fact_1 a)
  (ratio_sign fact_1 fact_2 fact_3 fact_4 fact_5 b a x)
  (lt_sign fact_1 fact_2 a b)
  (lt_apart fact_1 fact_2 a b)
  (lt_from_gap fact_1 fact_2 fact_3 b a)
  (le_sign fact_1 fact_2 a b)
  (le_from_gap fact_1 fact_2 b a)
  (gt_sign fact_1 fact_2 a b)
  (gt_apart fact_1 fact_2 a b)
  (gt_from_gap fact_1 fact_2 fact_3 a b)
  (ge_sign fact_1 fact_2 a b)
  (ge_from_gap fact_1 fact_2 a b)
  (ne_apart fact_1 fact_2 a b)
  (ne_from_gap fact_1 fact_2 a b)
  (if_lt_then fact_1 fact_2 x y a b)
  (if_lt_else fact_1 fact_2 x y a b)
  (if_le_then fact_1 fact_2 x y a b)
  (if_le_else fact_1 fact_2 x y a b)
  (if_eq_then fact_1 fact_2 x y a b)
  (if_eq_else fact_1 fact_2 x y a b))))

(check-sat)
