; Claim '(before 6) the loop at P, corrected' of builtin:paper/02-claim-1:
;   loop_gain(P) = f_na*z
; It is proved at L = 2.
;
; Expected answer: sat. The hypotheses alone hold at the values below.
(set-logic QF_NRA)
(set-info :status sat)

(declare-const f_na Real)
(declare-const s_na Real)
(declare-const s_ps_1 Real)
(declare-const s_ps_2 Real)

; Ranges
(assert (and (<= 0 f_na) (<= f_na 1)))
(assert (and (<= 0 s_na) (<= s_na 1)))
(assert (and (<= 0 s_ps_1) (<= s_ps_1 1)))
(assert (and (<= 0 s_ps_2) (<= s_ps_2 1)))

; Assumptions
(assert (= (+ (+ s_na f_na) (+ s_ps_1 s_ps_2)) 1))

; The witness
(assert (= f_na (/ 1 4)))
(assert (= s_na (/ 1 4)))
(assert (= s_ps_1 (/ 1 4)))
(assert (= s_ps_2 (/ 1 4)))

(check-sat)
