; Claim '(4)' of builtin:paper/02-claim-1:
;   H_F[n] = s_ps[n]*s_a[n]*z^2/(1 - f_a[n]*z) for n in 1..L
; It is proved at L = 2.
;
; Expected answer: sat. The hypotheses alone hold at the values below.
(set-logic QF_NRA)
(set-info :status sat)

(declare-const s_ps_1 Real)
(declare-const s_a_1 Real)
(declare-const f_a_1 Real)
(declare-const s_ps_2 Real)
(declare-const s_a_2 Real)
(declare-const f_a_2 Real)
(declare-const s_na Real)
(declare-const f_na Real)
(declare-const z Real)
(declare-const H_F_1 Real)
(declare-const H_F_2 Real)

; Ranges
(assert (and (<= 0 s_ps_1) (<= s_ps_1 1)))
(assert (and (<= 0 s_a_1) (<= s_a_1 1)))
(assert (and (<= 0 f_a_1) (<= f_a_1 1)))
(assert (and (<= 0 s_ps_2) (<= s_ps_2 1)))
(assert (and (<= 0 s_a_2) (<= s_a_2 1)))
(assert (and (<= 0 f_a_2) (<= f_a_2 1)))
(assert (and (<= 0 s_na) (<= s_na 1)))
(assert (and (<= 0 f_na) (<= f_na 1)))

; Assumptions
(assert (= (+ (+ s_na f_na) (+ s_ps_1 s_ps_2)) 1))
(assert (= (+ s_a_1 f_a_1) 1))
(assert (= (+ s_a_2 f_a_2) 1))

; Definition
(assert (= H_F_1 (/ (* (* s_ps_1 z) (* s_a_1 z)) (- 1 (* f_a_1 z)))))
(assert (= H_F_2 (/ (* (* s_ps_2 z) (* s_a_2 z)) (- 1 (* f_a_2 z)))))

; Divisors and pivots that must not be zero
(assert (not (= (- 1 (* f_a_1 z)) 0)))
(assert (not (= (- 1 (* f_a_2 z)) 0)))

; The witness
(assert (= s_ps_1 (/ 1 4)))
(assert (= s_a_1 (/ 1 2)))
(assert (= f_a_1 (/ 1 2)))
(assert (= s_ps_2 (/ 1 4)))
(assert (= s_a_2 (/ 1 2)))
(assert (= f_a_2 (/ 1 2)))
(assert (= s_na (/ 1 4)))
(assert (= f_na (/ 1 4)))
(assert (= z (/ 1 2)))
(assert (= H_F_1 (/ 1 24)))
(assert (= H_F_2 (/ 1 24)))

(check-sat)
