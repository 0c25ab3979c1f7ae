; Claim '(VI-A) ARC is at least as good as R-BRC' of builtin:paper/08-orderings:
;   mu_ARC >= r_brc.throughput()
; It is proved at L = 1.
;
; Expected answer: sat. The hypotheses alone hold at the values below.
(set-logic QF_NRA)
(set-info :status sat)

(declare-const f_na Real)
(declare-const s_ps_1 Real)
(declare-const s_all_1 Real)
(declare-const s_na Real)
(declare-const f_a_1 Real)
(declare-const s_a_1 Real)
(declare-const s_f Real)
(declare-const f_f Real)
(declare-const mu_ARC Real)
(declare-const r_brc_G_P Real)
(declare-const r_brc_G_D Real)
(declare-const r_brc_G_A_1 Real)
(declare-const r_brc_dG_P Real)
(declare-const r_brc_dG_D Real)
(declare-const r_brc_dG_A_1 Real)

; Ranges
(assert (and (<= 0 f_na) (<= f_na 1)))
(assert (and (<= 0 s_ps_1) (<= s_ps_1 1)))
(assert (and (<= 0 s_all_1) (<= s_all_1 1)))
(assert (and (<= 0 s_na) (<= s_na 1)))
(assert (and (<= 0 f_a_1) (<= f_a_1 1)))
(assert (and (<= 0 s_a_1) (<= s_a_1 1)))
(assert (and (<= 0 s_f) (<= s_f 1)))
(assert (and (<= 0 f_f) (<= f_f 1)))

; Assumptions
(assert (>= s_all_1 s_a_1))
(assert (>= s_a_1 s_f))
(assert (>= s_f s_na))
(assert (> s_na 0))
(assert (= (+ (+ s_na f_na) s_ps_1) 1))
(assert (= (+ s_a_1 f_a_1) 1))
(assert (= (+ (+ s_na f_na) s_ps_1) 1))
(assert (= (+ s_a_1 f_a_1) 1))
(assert (= (+ s_f f_f) 1))

; Definition
(assert (= mu_ARC (/ (- 1 f_na) (+ 1 (/ s_ps_1 s_all_1)))))

; Node equations: r_brc.G_u is E[z^T] for the slots T that a packet takes from node u, at z = 1
(assert (= r_brc_G_P (+ (+ (* s_na r_brc_G_D) (* f_na r_brc_G_P)) (* s_ps_1 r_brc_G_A_1))))
(assert (= r_brc_G_D 1))
(assert (= r_brc_G_A_1 (+ (* f_a_1 r_brc_G_A_1) (* s_a_1 r_brc_G_D))))

; Node equations: r_brc.dG_u is the derivative of E[z^T] for the slots T that a packet takes from node u, at z = 1
(assert (= r_brc_dG_P (+ (+ (+ (* s_na r_brc_G_D) (* s_na r_brc_dG_D)) (+ (* f_na r_brc_G_P) (* f_na r_brc_dG_P))) (+ (* s_ps_1 r_brc_G_A_1) (* s_ps_1 r_brc_dG_A_1)))))
(assert (= r_brc_dG_D 0))
(assert (= r_brc_dG_A_1 (+ (+ (* f_a_1 r_brc_G_A_1) (* f_a_1 r_brc_dG_A_1)) (+ (* s_a_1 r_brc_G_D) (* s_a_1 r_brc_dG_D)))))

; Divisors and pivots that must not be zero
(assert (not (= s_all_1 0)))
(assert (not (= (+ 1 (/ s_ps_1 s_all_1)) 0)))
(assert (not (= s_a_1 0)))
(assert (not (= (+ s_na s_ps_1) 0)))
(assert (not (= r_brc_dG_P 0)))

; The witness
(assert (= f_na (/ 1 6)))
(assert (= s_ps_1 (/ 1 3)))
(assert (= s_all_1 (/ 3 4)))
(assert (= s_na (/ 1 2)))
(assert (= f_a_1 (/ 1 3)))
(assert (= s_a_1 (/ 2 3)))
(assert (= s_f (/ 3 5)))
(assert (= f_f (/ 2 5)))
(assert (= mu_ARC (/ 15 26)))
(assert (= r_brc_G_P 1))
(assert (= r_brc_G_D 1))
(assert (= r_brc_G_A_1 1))
(assert (= r_brc_dG_P (/ 9 5)))
(assert (= r_brc_dG_D 0))
(assert (= r_brc_dG_A_1 (/ 3 2)))

(check-sat)
