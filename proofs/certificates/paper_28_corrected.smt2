; Claim '(28), corrected' of builtin:paper/07-cooperative-sensing:
;   mu_S = (1 - lambda_P/mu_P)*(1 - p_f_star)*q*sum(binom(L - 1, m)*q^m*(1 - q)^(L - 1 - m)*V_0(m) for m in 0..L - 1)
; It is proved at L = 2.
;
; Expected answer: unsat. No solution of the hypotheses breaks the conclusion.
(set-logic QF_NRA)
(set-info :status unsat)

(declare-const lambda_P Real)
(declare-const mu_P Real)
(declare-const p_f_star Real)
(declare-const q Real)
(declare-const noise Real)
(declare-const beta Real)
(declare-const P_S Real)
(declare-const g_SR Real)
(declare-const exp_1 Real) ; (exp (/ ( * (- noise) beta) ( * P_S g_SR))), where exp stands for any positive function
(declare-const mu_S Real)
(declare-const V_0_0 Real)
(declare-const V_0_1 Real)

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
(assert (= mu_S (* (* (* (- 1 (/ lambda_P mu_P)) (- 1 p_f_star)) q) (+ (* (- 1 q) V_0_0) (* q V_0_1)))))
(assert (= V_0_0 exp_1))
(assert (= V_0_1 (* exp_1 (/ 1 (+ 1 beta)))))

; Divisors and pivots that must not be zero
(assert (not (= (+ 1 beta) 0)))

; The conclusion, denied
(assert (not (= mu_S (* (* (* (- 1 (/ lambda_P mu_P)) (- 1 p_f_star)) q) (+ (* (- 1 q) V_0_0) (* q V_0_1))))))

; The rest only guides the solver, and rules nothing out. It gives each fact a new name, and takes instances
; of rules that hold for all values, as rules.smt2 shows.
(define-fun names ((name Bool) (fact Bool)) Bool (and (=> name fact) (=> fact name)))
(define-fun add_multiple ((f1 Bool) (f2 Bool) (f3 Bool) (c Real) (m Real) (t Real) (a Real) (b Real)) Bool
  (=> (names f1 (= t 0)) (names f2 (= a b)) (names f3 (= (+ (* c t) (* m (- a b))) 0)) f1 f2 f3))
(define-fun cancel_factor ((f1 Bool) (f2 Bool) (f3 Bool) (x Real) (y Real) (c Real) (t Real)) Bool
  (=> (names f1 (not (= c 0))) (names f2 (= t 0)) (names f3 (= x y)) (= (* c (- x y)) t) f1 f2 f3))
(define-fun undo_division ((f1 Bool) (f2 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (not (= b 0))) (names f2 (= (* b (/ a b)) a)) f1 f2))
(define-fun nonzero_factor ((f1 Bool) (f2 Bool) (f3 Bool) (x Real) (y Real) (m Real) (a Real) (t Real)) Bool
  (=> (names f1 (not (= a 0))) (names f2 (= t 0)) (names f3 (not (= x 0))) (= (* x y) (+ a (* m t))) f1 f2 f3))
(define-fun nonzero_product ((f1 Bool) (f2 Bool) (f3 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (not (= a 0))) (names f2 (not (= b 0))) (names f3 (not (= (* a b) 0))) f1 f2 f3))
(define-fun lt_apart ((f1 Bool) (f2 Bool) (a Real) (b Real)) Bool
  (=> (names f1 (< a b)) (names f2 (not (= (- b a) 0))) f1 f2))
(declare-const fact_1 Bool) (assert (names fact_1 (< 0 mu_P)))
(declare-const fact_2 Bool) (assert (names fact_2 (not (= (- mu_P 0) 0))))
(assert (lt_apart fact_1 fact_2 0 mu_P))
(declare-const fact_3 Bool) (assert (names fact_3 (not (= 1 0))))
(declare-const fact_4 Bool) (assert (names fact_4 (not (= (* 1 (- mu_P 0)) 0))))
(assert (nonzero_product fact_3 fact_2 fact_4 1 (- mu_P 0)))
(declare-const fact_5 Bool) (assert (names fact_5 (= 0 0)))
(declare-const fact_6 Bool) (assert (names fact_6 (not (= mu_P 0))))
(assert (nonzero_factor fact_4 fact_5 fact_6 mu_P 1 (- 1) (* 1 (- mu_P 0)) 0))
(declare-const fact_7 Bool) (assert (names fact_7 (not (= (+ 1 beta) 0))))
(declare-const fact_8 Bool) (assert (names fact_8 (not (= (* mu_P (+ 1 beta)) 0))))
(assert (nonzero_product fact_6 fact_7 fact_8 mu_P (+ 1 beta)))
(declare-const fact_9 Bool) (assert (names fact_9 (= (* mu_P (/ lambda_P mu_P)) lambda_P)))
(assert (undo_division fact_6 fact_9 lambda_P mu_P))
(define-fun term_1 () Real (- (- (- (+ (+ (* q V_0_0) (* (* p_f_star (* q q)) V_0_0)) (* (* q q) V_0_1)) (* (* p_f_star q) V_0_0)) (* (* q q) V_0_0)) (* (* p_f_star (* q q)) V_0_1)))
(define-fun term_2 () Real (+ (* mu_P 0) (* term_1 (- (* mu_P (/ lambda_P mu_P)) lambda_P))))
(declare-const fact_10 Bool) (assert (names fact_10 (= term_2 0)))
(assert (add_multiple fact_5 fact_9 fact_10 mu_P term_1 0 (* mu_P (/ lambda_P mu_P)) lambda_P))
(define-fun term_3 () Real (- (- (- (- (+ (+ (+ (* lambda_P q) (* (* mu_P p_f_star) q)) (* mu_P (* q q))) (* (* lambda_P p_f_star) (* q q))) (* mu_P q)) (* (* lambda_P p_f_star) q)) (* lambda_P (* q q))) (* (* mu_P p_f_star) (* q q))))
(declare-const fact_11 Bool) (assert (names fact_11 (= V_0_0 exp_1)))
(define-fun term_4 () Real (+ (* 1 term_2) (* term_3 (- V_0_0 exp_1))))
(declare-const fact_12 Bool) (assert (names fact_12 (= term_4 0)))
(assert (add_multiple fact_10 fact_11 fact_12 1 term_3 term_2 V_0_0 exp_1))
(define-fun term_5 () Real (* (+ 1 beta) (/ 1 (+ 1 beta))))
(declare-const fact_13 Bool) (assert (names fact_13 (= term_5 1)))
(assert (undo_division fact_7 fact_13 1 (+ 1 beta)))
(define-fun term_6 () Real (- exp_1))
(define-fun term_7 () Real (+ (* (+ 1 beta) 0) (* term_6 (- term_5 1))))
(declare-const fact_14 Bool) (assert (names fact_14 (= term_7 0)))
(assert (add_multiple fact_5 fact_13 fact_14 (+ 1 beta) term_6 0 term_5 1))
(define-fun term_8 () Real (* exp_1 (/ 1 (+ 1 beta))))
(declare-const fact_15 Bool) (assert (names fact_15 (= V_0_1 term_8)))
(define-fun term_9 () Real (+ (* (- 1) term_7) (* (+ 1 beta) (- V_0_1 term_8))))
(declare-const fact_16 Bool) (assert (names fact_16 (= term_9 0)))
(assert (add_multiple fact_14 fact_15 fact_16 (- 1) (+ 1 beta) term_7 V_0_1 term_8))
(declare-const fact_17 Bool) (assert (names fact_17 (= (* (+ 1 beta) V_0_1) exp_1)))
(assert (cancel_factor fact_3 fact_16 fact_17 (* (+ 1 beta) V_0_1) exp_1 1 term_9))
(define-fun term_10 () Real (- (- (+ (* lambda_P (* q q)) (* (* mu_P p_f_star) (* q q))) (* mu_P (* q q))) (* (* lambda_P p_f_star) (* q q))))
(define-fun term_11 () Real (+ (* (+ 1 beta) term_4) (* term_10 (- (* (+ 1 beta) V_0_1) exp_1))))
(declare-const fact_18 Bool) (assert (names fact_18 (= term_11 0)))
(assert (add_multiple fact_12 fact_17 fact_18 (+ 1 beta) term_10 term_4 (* (+ 1 beta) V_0_1) exp_1))
(define-fun term_12 () Real (* (* (* (- 1 (/ lambda_P mu_P)) (- 1 p_f_star)) q) (+ (* (- 1 q) V_0_0) (* q V_0_1))))
(declare-const fact_19 Bool) (assert (names fact_19 (= mu_S term_12)))
(define-fun term_13 () Real (+ (* (- 1) term_11) (* (* mu_P (+ 1 beta)) (- mu_S term_12))))
(declare-const fact_20 Bool) (assert (names fact_20 (= term_13 0)))
(assert (add_multiple fact_18 fact_19 fact_20 (- 1) (* mu_P (+ 1 beta)) term_11 mu_S term_12))
(define-fun term_14 () Real (- (- (- (- (- (- (+ (+ (+ (+ (+ (* (* mu_P q) exp_1) (* (* (* lambda_P p_f_star) q) exp_1)) (* (* (* mu_P q) exp_1) beta)) (* (* (* (* lambda_P p_f_star) q) exp_1) beta)) (* (* (* lambda_P (* q q)) exp_1) beta)) (* (* (* (* mu_P p_f_star) (* q q)) exp_1) beta)) (* (* lambda_P q) exp_1)) (* (* (* mu_P p_f_star) q) exp_1)) (* (* (* lambda_P q) exp_1) beta)) (* (* (* (* mu_P p_f_star) q) exp_1) beta)) (* (* (* mu_P (* q q)) exp_1) beta)) (* (* (* (* lambda_P p_f_star) (* q q)) exp_1) beta)))
(declare-const fact_21 Bool) (assert (names fact_21 (= (* (+ mu_P (* mu_P beta)) mu_S) term_14)))
(assert (cancel_factor fact_3 fact_20 fact_21 (* (+ mu_P (* mu_P beta)) mu_S) term_14 1 term_13))
(define-fun term_15 () Real (+ (* 1 term_11) (* 1 (- (* (+ mu_P (* mu_P beta)) mu_S) term_14))))
(declare-const fact_22 Bool) (assert (names fact_22 (= term_15 0)))
(assert (add_multiple fact_18 fact_21 fact_22 1 1 term_11 (* (+ mu_P (* mu_P beta)) mu_S) term_14))
(assert (cancel_factor fact_8 fact_22 fact_19 mu_S term_12 (* mu_P (+ 1 beta)) term_15))

(check-sat)
