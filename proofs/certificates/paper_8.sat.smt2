; Claim '(8)' of builtin:paper/02-claim-1:
;   M/at(diff(H_M, z), z = 1) = (1 - f_na)/(1 + sum(s_ps[n]/s_a[n] for n in 1..L))
; It is proved at M = 2, L = 3.
;
; Expected answer: sat. The hypotheses alone hold at the values below.
(set-logic QF_NRA)
(set-info :status sat)

(declare-const s_na Real)
(declare-const f_na Real)
(declare-const s_ps_1 Real)
(declare-const s_ps_2 Real)
(declare-const s_ps_3 Real)
(declare-const f_a_1 Real)
(declare-const s_a_1 Real)
(declare-const f_a_2 Real)
(declare-const s_a_2 Real)
(declare-const f_a_3 Real)
(declare-const s_a_3 Real)
(declare-const H_P Real)
(declare-const H_D Real)
(declare-const H_A_1 Real)
(declare-const H_A_2 Real)
(declare-const H_A_3 Real)
(declare-const dH_P Real)
(declare-const dH_D Real)
(declare-const dH_A_1 Real)
(declare-const dH_A_2 Real)
(declare-const dH_A_3 Real)

; Ranges
(assert (and (<= 0 s_na) (<= s_na 1)))
(assert (and (<= 0 f_na) (<= f_na 1)))
(assert (and (<= 0 s_ps_1) (<= s_ps_1 1)))
(assert (and (<= 0 s_ps_2) (<= s_ps_2 1)))
(assert (and (<= 0 s_ps_3) (<= s_ps_3 1)))
(assert (and (<= 0 f_a_1) (<= f_a_1 1)))
(assert (and (<= 0 s_a_1) (<= s_a_1 1)))
(assert (and (<= 0 f_a_2) (<= f_a_2 1)))
(assert (and (<= 0 s_a_2) (<= s_a_2 1)))
(assert (and (<= 0 f_a_3) (<= f_a_3 1)))
(assert (and (<= 0 s_a_3) (<= s_a_3 1)))

; Assumptions
(assert (= (+ (+ s_na f_na) (+ (+ s_ps_1 s_ps_2) s_ps_3)) 1))
(assert (= (+ s_a_1 f_a_1) 1))
(assert (= (+ s_a_2 f_a_2) 1))
(assert (= (+ s_a_3 f_a_3) 1))

; Node equations: H_u is the gain from node u to the sink, at z = 1, at z = 1
(assert (= H_P (+ (+ (+ (+ (* s_na H_D) (* f_na H_P)) (* s_ps_1 H_A_1)) (* s_ps_2 H_A_2)) (* s_ps_3 H_A_3))))
(assert (= H_D 1))
(assert (= H_A_1 (+ (* f_a_1 H_A_1) (* s_a_1 H_D))))
(assert (= H_A_2 (+ (* f_a_2 H_A_2) (* s_a_2 H_D))))
(assert (= H_A_3 (+ (* f_a_3 H_A_3) (* s_a_3 H_D))))

; Node equations: dH_u is the derivative of the gain from node u to the sink, at z = 1, at z = 1
(assert (= dH_P (+ (+ (+ (+ (+ (* s_na H_D) (* s_na dH_D)) (+ (* f_na H_P) (* f_na dH_P))) (+ (* s_ps_1 H_A_1) (* s_ps_1 dH_A_1))) (+ (* s_ps_2 H_A_2) (* s_ps_2 dH_A_2))) (+ (* s_ps_3 H_A_3) (* s_ps_3 dH_A_3)))))
(assert (= dH_D 0))
(assert (= dH_A_1 (+ (+ (* f_a_1 H_A_1) (* f_a_1 dH_A_1)) (+ (* s_a_1 H_D) (* s_a_1 dH_D)))))
(assert (= dH_A_2 (+ (+ (* f_a_2 H_A_2) (* f_a_2 dH_A_2)) (+ (* s_a_2 H_D) (* s_a_2 dH_D)))))
(assert (= dH_A_3 (+ (+ (* f_a_3 H_A_3) (* f_a_3 dH_A_3)) (+ (* s_a_3 H_D) (* s_a_3 dH_D)))))

; Divisors and pivots that must not be zero
(assert (not (= (- 1 f_a_3) 0)))
(assert (not (= (- 1 f_a_2) 0)))
(assert (not (= (- 1 f_a_1) 0)))
(assert (not (= (- 1 f_na) 0)))
(assert (not (= (* (* 2 H_P) dH_P) 0)))

; The witness
(assert (= s_na (/ 1 5)))
(assert (= f_na (/ 1 5)))
(assert (= s_ps_1 (/ 1 5)))
(assert (= s_ps_2 (/ 1 5)))
(assert (= s_ps_3 (/ 1 5)))
(assert (= f_a_1 (/ 1 2)))
(assert (= s_a_1 (/ 1 2)))
(assert (= f_a_2 (/ 1 2)))
(assert (= s_a_2 (/ 1 2)))
(assert (= f_a_3 (/ 1 2)))
(assert (= s_a_3 (/ 1 2)))
(assert (= H_P 1))
(assert (= H_D 1))
(assert (= H_A_1 1))
(assert (= H_A_2 1))
(assert (= H_A_3 1))
(assert (= dH_P (/ 11 4)))
(assert (= dH_D 0))
(assert (= dH_A_1 2))
(assert (= dH_A_2 2))
(assert (= dH_A_3 2))

(check-sat)
