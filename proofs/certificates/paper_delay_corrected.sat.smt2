; Claim '(delay), corrected' of builtin:paper/12-delay:
;   delay(lambda_P) = (1 - lambda_P)/(mu_P - lambda_P) - lambda_P/(mu_P - lambda_P)*sum(s_ps[n]/s_a[n]*(1 - mu_P/s_a[n]) for n in 1..L)/(1 - f_na) if lambda_P < mu_P
; It is proved at L = 2.
;
; Expected answer: sat. The hypotheses alone hold at the values below.
(set-logic QF_NRA)
(set-info :status sat)

(declare-const s_na Real)
(declare-const f_na Real)
(declare-const s_ps_1 Real)
(declare-const s_ps_2 Real)
(declare-const f_a_1 Real)
(declare-const s_a_1 Real)
(declare-const f_a_2 Real)
(declare-const s_a_2 Real)
(declare-const lambda_P Real)
(declare-const G_P Real)
(declare-const dG_P Real)
(declare-const G_D Real)
(declare-const dG_D Real)
(declare-const G_A_1 Real)
(declare-const dG_A_1 Real)
(declare-const G_A_2 Real)
(declare-const dG_A_2 Real)
(declare-const ddG_P Real)
(declare-const ddG_D Real)
(declare-const ddG_A_1 Real)
(declare-const ddG_A_2 Real)

; Ranges
(assert (and (<= 0 s_na) (<= s_na 1)))
(assert (and (<= 0 f_na) (<= f_na 1)))
(assert (and (<= 0 s_ps_1) (<= s_ps_1 1)))
(assert (and (<= 0 s_ps_2) (<= s_ps_2 1)))
(assert (and (<= 0 f_a_1) (<= f_a_1 1)))
(assert (and (<= 0 s_a_1) (<= s_a_1 1)))
(assert (and (<= 0 f_a_2) (<= f_a_2 1)))
(assert (and (<= 0 s_a_2) (<= s_a_2 1)))
(assert (and (<= 0 lambda_P) (<= lambda_P 1)))

; The claim's own condition
(assert (< lambda_P (/ G_P dG_P)))

; Assumptions
(assert (= (+ (+ s_na f_na) (+ s_ps_1 s_ps_2)) 1))
(assert (= (+ s_a_1 f_a_1) 1))
(assert (= (+ s_a_2 f_a_2) 1))

; Node equations: dG_u is the derivative of E[z^T] for the slots T that a packet takes from node u, at z = 1
(assert (= dG_P (+ (+ (+ (+ (* s_na G_D) (* s_na dG_D)) (+ (* f_na G_P) (* f_na dG_P))) (+ (* s_ps_1 G_A_1) (* s_ps_1 dG_A_1))) (+ (* s_ps_2 G_A_2) (* s_ps_2 dG_A_2)))))
(assert (= dG_D 0))
(assert (= dG_A_1 (+ (+ (* f_a_1 G_A_1) (* f_a_1 dG_A_1)) (+ (* s_a_1 G_D) (* s_a_1 dG_D)))))
(assert (= dG_A_2 (+ (+ (* f_a_2 G_A_2) (* f_a_2 dG_A_2)) (+ (* s_a_2 G_D) (* s_a_2 dG_D)))))

; Node equations: G_u is E[z^T] for the slots T that a packet takes from node u, at z = 1
(assert (= G_P (+ (+ (+ (* s_na G_D) (* f_na G_P)) (* s_ps_1 G_A_1)) (* s_ps_2 G_A_2))))
(assert (= G_D 1))
(assert (= G_A_1 (+ (* f_a_1 G_A_1) (* s_a_1 G_D))))
(assert (= G_A_2 (+ (* f_a_2 G_A_2) (* s_a_2 G_D))))

; Node equations: ddG_u is derivative 2 of E[z^T] for the slots T that a packet takes from node u, at z = 1
(assert (= ddG_P (+ (+ (+ (+ (* s_na dG_D) (+ (* s_na dG_D) (* s_na ddG_D))) (+ (* f_na dG_P) (+ (* f_na dG_P) (* f_na ddG_P)))) (+ (* s_ps_1 dG_A_1) (+ (* s_ps_1 dG_A_1) (* s_ps_1 ddG_A_1)))) (+ (* s_ps_2 dG_A_2) (+ (* s_ps_2 dG_A_2) (* s_ps_2 ddG_A_2))))))
(assert (= ddG_D 0))
(assert (= ddG_A_1 (+ (+ (* f_a_1 dG_A_1) (+ (* f_a_1 dG_A_1) (* f_a_1 ddG_A_1))) (+ (* s_a_1 dG_D) (+ (* s_a_1 dG_D) (* s_a_1 ddG_D))))))
(assert (= ddG_A_2 (+ (+ (* f_a_2 dG_A_2) (+ (* f_a_2 dG_A_2) (* f_a_2 ddG_A_2))) (+ (* s_a_2 dG_D) (+ (* s_a_2 dG_D) (* s_a_2 ddG_D))))))

; Divisors and pivots that must not be zero
(assert (not (= (- 1 f_a_2) 0)))
(assert (not (= (- 1 f_a_1) 0)))
(assert (not (= (- 1 f_na) 0)))
(assert (not (= dG_P 0)))

; The witness
(assert (= s_na (/ 1 4)))
(assert (= f_na (/ 1 4)))
(assert (= s_ps_1 (/ 1 4)))
(assert (= s_ps_2 (/ 1 4)))
(assert (= f_a_1 (/ 1 3)))
(assert (= s_a_1 (/ 2 3)))
(assert (= f_a_2 (/ 1 3)))
(assert (= s_a_2 (/ 2 3)))
(assert (= lambda_P (/ 1 3)))
(assert (= G_P 1))
(assert (= dG_P (/ 7 3)))
(assert (= G_D 1))
(assert (= dG_D 0))
(assert (= G_A_1 1))
(assert (= dG_A_1 (/ 3 2)))
(assert (= G_A_2 1))
(assert (= dG_A_2 (/ 3 2)))
(assert (= ddG_P (/ 41 9)))
(assert (= ddG_D 0))
(assert (= ddG_A_1 (/ 3 2)))
(assert (= ddG_A_2 (/ 3 2)))

(check-sat)
