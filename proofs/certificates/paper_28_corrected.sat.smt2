; Claim '(28), corrected' of builtin:paper/07-cooperative-sensing:
;   mu_S_counted = (1 - lambda_P/mu_P)*(1 - p_f_star)*q*sum(binom(L - 1, m)*q^m*(1 - q)^(L - 1 - m)*V_0(m) for m in 0..L - 1)
; It is proved at L = 2.
;
; Expected answer: sat. The hypotheses alone hold at the values below.
(set-logic QF_NRA)
(set-info :status sat)

(declare-const lambda_P Real)
(declare-const mu_P Real)
(declare-const p_f_star Real)
(declare-const q Real)
(declare-const noise Real)
(declare-const beta Real)
(declare-const P_S Real)
(declare-const g_SR Real)
(declare-const mu_S_counted Real)
(declare-const V_0_0 Real)
(declare-const V_0_1 Real)
(declare-const exp_1 Real) ; (exp (- (/ ( * noise beta) ( * P_S g_SR)))), where exp stands for any positive function

; Ranges
(assert (and (<= 0 lambda_P) (<= lambda_P 1)))
(assert (< 0 mu_P))
(assert (and (<= 0 p_f_star) (<= p_f_star 1)))
(assert (and (<= 0 q) (<= q 1)))
(assert (< 0 noise))
(assert (< 0 beta))
(assert (< 0 P_S))
(assert (< 0 g_SR))

; Definition
(assert (= mu_S_counted (* (/ (* (- 1 (/ lambda_P mu_P)) (- 1 p_f_star)) 2) (+ (* (* (* 2 q) (- 1 q)) V_0_0) (* (* (* q q) 2) V_0_1)))))
(assert (= V_0_0 exp_1))
(assert (= V_0_1 (* exp_1 (/ 1 (+ 1 beta)))))

; Divisors and pivots that must not be zero
(assert (not (= (+ 1 beta) 0)))

; The witness
(assert (= lambda_P (/ 1 2)))
(assert (= mu_P (/ 1 2)))
(assert (= p_f_star (/ 1 2)))
(assert (= q (/ 1 2)))
(assert (= noise (/ 1 2)))
(assert (= beta (/ 1 2)))
(assert (= P_S (/ 1 2)))
(assert (= g_SR (/ 1 2)))
(assert (= mu_S_counted 0))
(assert (= V_0_0 (/ 1 2)))
(assert (= V_0_1 (/ 1 3)))
(assert (= exp_1 (/ 1 2)))

(check-sat)
