; Claim '(before 6) the loop at P, corrected' of builtin:paper/02-claim-1:
;   loop_gain(P) = f_na*z
; It is proved at L = 2.
;
; Expected answer: unsat. No solution of the hypotheses breaks the conclusion.
(set-logic QF_NRA)
(set-info :status unsat)

(declare-const f_na Real)
(declare-const s_na Real)
(declare-const s_ps_1 Real)
(declare-const s_ps_2 Real)
(declare-const z Real)

; Ranges
(assert (and (<= 0 f_na) (<= f_na 1)))
(assert (and (<= 0 s_na) (<= s_na 1)))
(assert (and (<= 0 s_ps_1) (<= s_ps_1 1)))
(assert (and (<= 0 s_ps_2) (<= s_ps_2 1)))

; Assumptions
(assert (= (+ (+ s_na f_na) (+ s_ps_1 s_ps_2)) 1))

; The conclusion, denied
(assert (not (= (* f_na z) (* f_na z))))

; The rest only guides the solver, and rules nothing out. It gives each fact a new name, and takes instances
; of rules that hold for all values, as rules.smt2 shows.
(define-fun names ((name Bool) (fact Bool)) Bool (and (=> name fact) (=> fact name)))
(define-fun cancel_factor ((f1 Bool) (f2 Bool) (f3 Bool) (x Real) (y Real) (c Real) (t Real)) Bool
  (=> (names f1 (not (= c 0))) (names f2 (= t 0)) (names f3 (= x y)) (= (* c (- x y)) t) f1 f2 f3))
(declare-const fact_1 Bool) (assert (names fact_1 (not (= 1 0))))
(declare-const fact_2 Bool) (assert (names fact_2 (= 0 0)))
(declare-const fact_3 Bool) (assert (names fact_3 (= (* f_na z) (* f_na z))))
(assert (cancel_factor fact_1 fact_2 fact_3 (* f_na z) (* f_na z) 1 0))

(check-sat)
