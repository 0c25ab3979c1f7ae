; Claim '(22)' of builtin:paper/07-cooperative-sensing:
;   s_na = exp(-noise*beta/(P_P*g_PD))*(p_d_star + (1 - p_d_star)*(1 - B_P*q/(1 + B_P))^L)
; It is proved at L = 2.
;
; Expected answer: sat. The hypotheses alone hold at the values below.
(set-logic QF_NRA)
(set-info :status sat)

(declare-const p_d_star Real)
(declare-const noise Real)
(declare-const beta Real)
(declare-const P_P Real)
(declare-const g_PD Real)
(declare-const q Real)
(declare-const P_S Real)
(declare-const g_SD Real)
(declare-const s_na Real)
(declare-const U_0_0 Real)
(declare-const U_0_1 Real)
(declare-const U_0_2 Real)
(declare-const B_P Real)
(declare-const exp_1 Real) ; (exp (- (/ ( * noise beta) ( * P_P g_PD)))), where exp stands for any positive function

; Ranges
(assert (and (<= 0 p_d_star) (<= p_d_star 1)))
(assert (< 0 noise))
(assert (< 0 beta))
(assert (< 0 P_P))
(assert (< 0 g_PD))
(assert (and (<= 0 q) (<= q 1)))
(assert (< 0 P_S))
(assert (< 0 g_SD))

; Definition
(assert (= s_na (+ (* p_d_star U_0_0) (* (- 1 p_d_star) (+ (+ (* (* (- 1 q) (- 1 q)) U_0_0) (* (* (* 2 q) (- 1 q)) U_0_1)) (* (* q q) U_0_2))))))
(assert (= U_0_0 exp_1))
(assert (= U_0_1 (* exp_1 (/ 1 (+ 1 B_P)))))
(assert (= B_P (/ (* (* beta P_S) g_SD) (* P_P g_PD))))
(assert (= U_0_2 (* exp_1 (/ 1 (* (+ 1 B_P) (+ 1 B_P))))))

; Divisors and pivots that must not be zero
(assert (not (= (+ 1 B_P) 0)))

; The witness
(assert (= p_d_star (/ 1 2)))
(assert (= noise (/ 1 2)))
(assert (= beta (/ 1 2)))
(assert (= P_P (/ 1 2)))
(assert (= g_PD (/ 1 2)))
(assert (= q (/ 1 2)))
(assert (= P_S (/ 1 2)))
(assert (= g_SD (/ 1 2)))
(assert (= s_na (/ 61 144)))
(assert (= U_0_0 (/ 1 2)))
(assert (= U_0_1 (/ 1 3)))
(assert (= U_0_2 (/ 2 9)))
(assert (= B_P (/ 1 2)))
(assert (= exp_1 (/ 1 2)))

(check-sat)
