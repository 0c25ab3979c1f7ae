; Erratum '(28)' of builtin:paper/07-cooperative-sensing:
;   mu_S_counted = (1 - lambda_P/mu_P)*(1 - p_f_star)*sum(binom(L - 1, m)*q^m*(1 - q)^(L - 1 - m)*V_0(m) for m in 0..L - 1) if lambda_P < mu_P and mu_P <= 1
; It is refuted at L = 1, p_f_star = 1/2, mu_P = 2/3, q = 1/2, lambda_P = 1/2, beta = 1/2, P_S = 1/2, noise = 1/2, g_SR = 1/2.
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
(declare-const exp_1 Real) ; (exp (- (/ ( * noise beta) ( * P_S g_SR)))), where exp stands for any positive function

; The counterexample
(assert (= lambda_P (/ 1 2)))
(assert (= mu_P (/ 2 3)))
(assert (= p_f_star (/ 1 2)))
(assert (= q (/ 1 2)))
(assert (= noise (/ 1 2)))
(assert (= beta (/ 1 2)))
(assert (= P_S (/ 1 2)))
(assert (= g_SR (/ 1 2)))

; Definition
(assert (= mu_S_counted (* (* (- 1 (/ lambda_P mu_P)) (- 1 p_f_star)) (* q V_0_0))))
(assert (= V_0_0 exp_1))

; Equal arguments give equal values, and exp is positive
(assert (< 0 exp_1))

; The witness
(assert (= lambda_P (/ 1 2)))
(assert (= mu_P (/ 2 3)))
(assert (= p_f_star (/ 1 2)))
(assert (= q (/ 1 2)))
(assert (= noise (/ 1 2)))
(assert (= beta (/ 1 2)))
(assert (= P_S (/ 1 2)))
(assert (= g_SR (/ 1 2)))
(assert (= mu_S_counted (/ 1 32)))
(assert (= V_0_0 (/ 1 2)))
(assert (= exp_1 (/ 1 2)))

(check-sat)
