; Claim '(10) Claim 2' of builtin:paper/04-claim-2:
;   throughput() = (1 - f_na)*(1 + sum(s_ps[n] for n in 1..L) + sum(s_ps[n]*f_a[n]/s_f for n in 1..L))^(-1)
; It is proved at L = 2.
;
; Expected answer: sat. The hypotheses alone hold at the values below.
(set-logic QF_NRA)
(set-info :status sat)

(declare-const s_na Real)
(declare-const f_na Real)
(declare-const s_ps_1 Real)
(declare-const s_ps_2 Real)
(declare-const s_a_1 Real)
(declare-const f_a_1 Real)
(declare-const s_a_2 Real)
(declare-const f_a_2 Real)
(declare-const f_f Real)
(declare-const s_f Real)
(declare-const G_P Real)
(declare-const G_D Real)
(declare-const G_A_1 Real)
(declare-const G_A_2 Real)
(declare-const G_F Real)
(declare-const dG_P Real)
(declare-const dG_D Real)
(declare-const dG_A_1 Real)
(declare-const dG_A_2 Real)
(declare-const dG_F Real)

; Ranges
(assert (and (<= 0 s_na) (<= s_na 1)))
(assert (and (<= 0 f_na) (<= f_na 1)))
(assert (and (<= 0 s_ps_1) (<= s_ps_1 1)))
(assert (and (<= 0 s_ps_2) (<= s_ps_2 1)))
(assert (and (<= 0 s_a_1) (<= s_a_1 1)))
(assert (and (<= 0 f_a_1) (<= f_a_1 1)))
(assert (and (<= 0 s_a_2) (<= s_a_2 1)))
(assert (and (<= 0 f_a_2) (<= f_a_2 1)))
(assert (and (<= 0 f_f) (<= f_f 1)))
(assert (and (<= 0 s_f) (<= s_f 1)))

; Assumptions
(assert (= (+ (+ s_na f_na) (+ s_ps_1 s_ps_2)) 1))
(assert (= (+ s_a_1 f_a_1) 1))
(assert (= (+ s_a_2 f_a_2) 1))
(assert (= (+ s_f f_f) 1))

; Node equations: G_u is E[z^T] for the slots T that a packet takes from node u, at z = 1
(assert (= G_P (+ (+ (+ (* s_na G_D) (* f_na G_P)) (* s_ps_1 G_A_1)) (* s_ps_2 G_A_2))))
(assert (= G_D 1))
(assert (= G_A_1 (+ (* s_a_1 G_D) (* f_a_1 G_F))))
(assert (= G_A_2 (+ (* s_a_2 G_D) (* f_a_2 G_F))))
(assert (= G_F (+ (* f_f G_F) (* s_f G_D))))

; Node equations: dG_u is the derivative of E[z^T] for the slots T that a packet takes from node u, at z = 1
(assert (= dG_P (+ (+ (+ (+ (* s_na G_D) (* s_na dG_D)) (+ (* f_na G_P) (* f_na dG_P))) (+ (* s_ps_1 G_A_1) (* s_ps_1 dG_A_1))) (+ (* s_ps_2 G_A_2) (* s_ps_2 dG_A_2)))))
(assert (= dG_D 0))
(assert (= dG_A_1 (+ (+ (* s_a_1 G_D) (* s_a_1 dG_D)) (+ (* f_a_1 G_F) (* f_a_1 dG_F)))))
(assert (= dG_A_2 (+ (+ (* s_a_2 G_D) (* s_a_2 dG_D)) (+ (* f_a_2 G_F) (* f_a_2 dG_F)))))
(assert (= dG_F (+ (+ (* f_f G_F) (* f_f dG_F)) (+ (* s_f G_D) (* s_f dG_D)))))

; Divisors and pivots that must not be zero
(assert (not (= (- 1 f_f) 0)))
(assert (not (= (- 1 f_na) 0)))
(assert (not (= dG_P 0)))

; The witness
(assert (= s_na (/ 1 4)))
(assert (= f_na (/ 1 4)))
(assert (= s_ps_1 (/ 1 4)))
(assert (= s_ps_2 (/ 1 4)))
(assert (= s_a_1 (/ 1 2)))
(assert (= f_a_1 (/ 1 2)))
(assert (= s_a_2 (/ 1 2)))
(assert (= f_a_2 (/ 1 2)))
(assert (= f_f (/ 1 2)))
(assert (= s_f (/ 1 2)))
(assert (= G_P 1))
(assert (= G_D 1))
(assert (= G_A_1 1))
(assert (= G_A_2 1))
(assert (= G_F 1))
(assert (= dG_P (/ 8 3)))
(assert (= dG_D 0))
(assert (= dG_A_1 2))
(assert (= dG_A_2 2))
(assert (= dG_F 2))

(check-sat)
