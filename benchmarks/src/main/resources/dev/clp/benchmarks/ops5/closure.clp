; Transitive closure for CLIPS: same rules, in the same order, as closure.ops.
(deftemplate arc (slot from) (slot to))
(deftemplate reach (slot from) (slot to))
(deftemplate stage (slot is))
(deftemplate tally (slot node) (slot count) (slot sum))

(defrule one-step
   (stage (is grow))
   (arc (from ?a) (to ?b))
   (not (reach (from ?a) (to ?b)))
   =>
   (assert (reach (from ?a) (to ?b))))

(defrule one-more-step
   (stage (is grow))
   (reach (from ?a) (to ?b))
   (arc (from ?b) (to ?c))
   (not (reach (from ?a) (to ?c)))
   =>
   (assert (reach (from ?a) (to ?c))))

(defrule grown
   (declare (salience -1))
   ?stage <- (stage (is grow))
   =>
   (assert (tally (node 1) (count 0) (sum 0)))
   (modify ?stage (is count)))

(defrule count-one
   (stage (is count))
   ?tally <- (tally (node ?a&:(<= ?a 5)) (count ?n) (sum ?s))
   ?reach <- (reach (from ?a) (to ?b))
   =>
   (modify ?tally (count (+ ?n 1)) (sum (+ ?s ?b)))
   (retract ?reach))

(defrule next-node
   (declare (salience -1))
   (stage (is count))
   ?tally <- (tally (node ?a&:(<= ?a 5)) (count ?n) (sum ?s))
   =>
   (printout t ?a " " ?n " " ?s " " crlf)
   (modify ?tally (node (+ ?a 1)) (count 0) (sum 0)))
