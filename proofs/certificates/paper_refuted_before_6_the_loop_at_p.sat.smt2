; Erratum '(before 6) the loop at P' of builtin:paper/02-claim-1:
;   loop_gain(P) = f_a[n]*z for n in 1..L
; It is refuted at L = 1, n = 1, z = 2/3, s_na = 5/12, f_na = 1/3, s_ps[1] = 1/4, s_a[1] = 1/2, f_a[1] = 1/2.
;
; Expected answer: sat. The hypotheses alone hold at the values below.
(set-logic QF_NRA)
(set-info :status sat)

(declare-const f_na Real)
(declare-const z Real)
(declare-const f_a_1 Real)
(declare-const s_na Real)
(declare-const s_ps_1 Real)
(declare-const s_a_1 Real)

; The counterexample
(assert (= f_na (/ 1 3)))
(assert (= z (/ 2 3)))
(assert (= f_a_1 (/ 1 2)))
(assert (= s_na (/ 5 12)))
(assert (= s_ps_1 (/ 1 4)))
(assert (= s_a_1 (/ 1 2)))

; The witness
(assert (= f_na (/ 1 3)))
(assert (= z (/ 2 3)))
(assert (= f_a_1 (/ 1 2)))
(assert (= s_na (/ 5 12)))
(assert (= s_ps_1 (/ 1 4)))
(assert (= s_a_1 (/ 1 2)))

(check-sat)
