; Claim '(11) from the gains' of builtin:paper/04-claim-2:
;   determinant() = Delta
; It is proved at L = 2.
;
; Expected answer: sat. The hypotheses alone hold at the values below.
(set-logic QF_NRA)
(set-info :status sat)

(declare-const f_na Real)
(declare-const f_f Real)
(declare-const s_na Real)
(declare-const s_ps_1 Real)
(declare-const s_ps_2 Real)
(declare-const s_f Real)
(declare-const z Real)
(declare-const Delta Real)

; Ranges
(assert (and (<= 0 f_na) (<= f_na 1)))
(assert (and (<= 0 f_f) (<= f_f 1)))
(assert (and (<= 0 s_na) (<= s_na 1)))
(assert (and (<= 0 s_ps_1) (<= s_ps_1 1)))
(assert (and (<= 0 s_ps_2) (<= s_ps_2 1)))
(assert (and (<= 0 s_f) (<= s_f 1)))

; Assumptions
(assert (= (+ (+ s_na f_na) (+ s_ps_1 s_ps_2)) 1))
(assert (= (+ s_f f_f) 1))

; Definition
(assert (= Delta (+ (- (- 1 (* f_na z)) (* f_f z)) (* (* f_na f_f) (* z z)))))

; The witness
(assert (= f_na (/ 1 4)))
(assert (= f_f (/ 1 2)))
(assert (= s_na (/ 1 4)))
(assert (= s_ps_1 (/ 1 4)))
(assert (= s_ps_2 (/ 1 4)))
(assert (= s_f (/ 1 2)))
(assert (= z (/ 1 2)))
(assert (= Delta (/ 21 32)))

(check-sat)
