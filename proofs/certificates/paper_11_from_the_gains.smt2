; Claim '(11) from the gains' of builtin:paper/04-claim-2:
;   determinant() = Delta
; It is proved at L = 2.
;
; Expected answer: unsat. No solution of the hypotheses breaks the conclusion.
(set-logic QF_NRA)
(set-info :status unsat)

(declare-const f_na Real)
(declare-const f_f Real)
(declare-const s_na Real)
(declare-const s_ps_1 Real)
(declare-const s_ps_2 Real)
(declare-const s_f Real)
(declare-const z Real)
(declare-const Delta Real)

; Ranges
(assert (and (<= 0 f_na) (<= f_na 1)))
(assert (and (<= 0 f_f) (<= f_f 1)))
(assert (and (<= 0 s_na) (<= s_na 1)))
(assert (and (<= 0 s_ps_1) (<= s_ps_1 1)))
(assert (and (<= 0 s_ps_2) (<= s_ps_2 1)))
(assert (and (<= 0 s_f) (<= s_f 1)))

; Assumptions
(assert (= (+ (+ s_na f_na) (+ s_ps_1 s_ps_2)) 1))
(assert (= (+ s_f f_f) 1))

; Definition
(assert (= Delta (+ (- (- 1 (* f_na z)) (* f_f z)) (* (* f_na f_f) (* z z)))))

; The conclusion, denied
(assert (not (= (* (- 1 (* f_na z)) (- 1 (* f_f z))) Delta)))

; The rest only guides the solver, and rules nothing out. It gives each fact a new name, and takes instances
; of rules that hold for all values, as rules.smt2 shows.
(define-fun names ((name Bool) (fact Bool)) Bool (and (=> name fact) (=> fact name)))
(define-fun add_multiple ((f1 Bool) (f2 Bool) (f3 Bool) (c Real) (m Real) (t Real) (a Real) (b Real)) Bool
  (=> (names f1 (= t 0)) (names f2 (= a b)) (names f3 (= (+ (* c t) (* m (- a b))) 0)) f1 f2 f3))
(define-fun cancel_factor ((f1 Bool) (f2 Bool) (f3 Bool) (x Real) (y Real) (c Real) (t Real)) Bool
  (=> (names f1 (not (= c 0))) (names f2 (= t 0)) (names f3 (= x y)) (= (* c (- x y)) t) f1 f2 f3))
(define-fun term_1 () Real (+ (- (- 1 (* f_na z)) (* f_f z)) (* (* f_na f_f) (* z z))))
(declare-const fact_1 Bool) (assert (names fact_1 (= 0 0)))
(declare-const fact_2 Bool) (assert (names fact_2 (= Delta term_1)))
(define-fun term_2 () Real (+ (* 1 0) (* (- 1) (- Delta term_1))))
(declare-const fact_3 Bool) (assert (names fact_3 (= term_2 0)))
(assert (add_multiple fact_1 fact_2 fact_3 1 (- 1) 0 Delta term_1))
(define-fun term_3 () Real (* (- 1 (* f_na z)) (- 1 (* f_f z))))
(declare-const fact_4 Bool) (assert (names fact_4 (not (= 1 0))))
(declare-const fact_5 Bool) (assert (names fact_5 (= term_3 Delta)))
(assert (cancel_factor fact_4 fact_3 fact_5 term_3 Delta 1 term_2))

(check-sat)
