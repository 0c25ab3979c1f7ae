; Claim '(delay) at L = 1 it is too high if s_a > s_na' of builtin:paper/13-delay-one-user:
;   delay(lambda_P) < printed if s_ps > 0 and s_a > s_na
; It is proved in full.
;
; Expected answer: sat. The hypotheses alone hold at the values below.
(set-logic QF_NRA)
(set-info :status sat)

(declare-const s_na Real)
(declare-const s_ps Real)
(declare-const s_a Real)
(declare-const lambda_P Real)
(declare-const dG_P Real)
(declare-const G_P Real)
(declare-const G_D Real)
(declare-const dG_D Real)
(declare-const G_A Real)
(declare-const dG_A Real)
(declare-const ddG_P Real)
(declare-const ddG_D Real)
(declare-const ddG_A Real)
(declare-const printed Real)

; Ranges
(assert (and (<= 0 s_na) (<= s_na 1)))
(assert (and (<= 0 s_ps) (<= s_ps 1)))
(assert (and (<= 0 s_a) (<= s_a 1)))
(assert (and (<= 0 lambda_P) (<= lambda_P 1)))

; The claim's own condition
(assert (> s_ps 0))
(assert (> s_a s_na))

; A delay has a value only where the queue is stable
(assert (< (* lambda_P dG_P) 1))

; Assumptions
(assert (<= (+ s_na s_ps) 1))
(assert (> s_a 0))
(assert (< 0 lambda_P))
(assert (< lambda_P (/ G_P dG_P)))

; Node equations: dG_u is the derivative of E[z^T] for the slots T that a packet takes from node u, at z = 1
(assert (= dG_P (+ (+ (+ (* s_na G_D) (* s_na dG_D)) (+ (* (- (- 1 s_na) s_ps) G_P) (* (- (- 1 s_na) s_ps) dG_P))) (+ (* s_ps G_A) (* s_ps dG_A)))))
(assert (= dG_D 0))
(assert (= dG_A (+ (+ (* (- 1 s_a) G_A) (* (- 1 s_a) dG_A)) (+ (* s_a G_D) (* s_a dG_D)))))

; Node equations: G_u is E[z^T] for the slots T that a packet takes from node u, at z = 1
(assert (= G_P (+ (+ (* s_na G_D) (* (- (- 1 s_na) s_ps) G_P)) (* s_ps G_A))))
(assert (= G_D 1))
(assert (= G_A (+ (* (- 1 s_a) G_A) (* s_a G_D))))

; Node equations: ddG_u is derivative 2 of E[z^T] for the slots T that a packet takes from node u, at z = 1
(assert (= ddG_P (+ (+ (+ (* s_na dG_D) (+ (* s_na dG_D) (* s_na ddG_D))) (+ (* (- (- 1 s_na) s_ps) dG_P) (+ (* (- (- 1 s_na) s_ps) dG_P) (* (- (- 1 s_na) s_ps) ddG_P)))) (+ (* s_ps dG_A) (+ (* s_ps dG_A) (* s_ps ddG_A))))))
(assert (= ddG_D 0))
(assert (= ddG_A (+ (+ (* (- 1 s_a) dG_A) (+ (* (- 1 s_a) dG_A) (* (- 1 s_a) ddG_A))) (+ (* s_a dG_D) (+ (* s_a dG_D) (* s_a ddG_D))))))

; Definition
(assert (= printed (/ (- 1 lambda_P) (- (/ G_P dG_P) lambda_P))))

; Divisors and pivots that must not be zero
(assert (not (= s_a 0)))
(assert (not (= (+ s_ps s_na) 0)))
(assert (not (= dG_P 0)))

; The witness
(assert (= s_na (/ 1 3)))
(assert (= s_ps (/ 1 2)))
(assert (= s_a 1))
(assert (= lambda_P (/ 1 2)))
(assert (= dG_P (/ 9 5)))
(assert (= G_P 1))
(assert (= G_D 1))
(assert (= dG_D 0))
(assert (= G_A 1))
(assert (= dG_A 1))
(assert (= ddG_P (/ 48 25)))
(assert (= ddG_D 0))
(assert (= ddG_A 0))
(assert (= printed 9))

(check-sat)
