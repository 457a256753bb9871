; Miss Manners for CLIPS: same rules, in the same order, as manners.ops.
; Salience stands in for the three places where OPS5 prefers the longer match.
; The firing count equals OPS5's; the seating does too after (set-strategy lex).
(deftemplate guest (slot name) (slot sex) (slot hobby))
(deftemplate table (slot seats))
(deftemplate stage (slot is))
(deftemplate serial (slot next))
(deftemplate plan (slot id) (slot parent) (slot seat) (slot name) (slot complete))
(deftemplate placed (slot plan) (slot seat) (slot name))
(deftemplate tried (slot plan) (slot name) (slot hobby))
(deftemplate cursor (slot plan) (slot seat))

(defrule open-table
   ?stage <- (stage (is begin))
   (guest (name ?g))
   ?serial <- (serial (next ?id))
   =>
   (assert (plan (id ?id) (parent 0) (seat 1) (name ?g) (complete yes)))
   (assert (placed (plan ?id) (seat 1) (name ?g)))
   (modify ?serial (next (+ ?id 1)))
   (modify ?stage (is extend)))

(defrule add-neighbour
   ?stage <- (stage (is extend))
   (plan (id ?old) (seat ?s) (name ?g) (complete yes))
   (guest (name ?g) (sex ?x) (hobby ?h))
   (guest (name ?n) (sex ~?x) (hobby ?h))
   ?serial <- (serial (next ?id))
   (not (placed (plan ?old) (name ?n)))
   (not (tried (plan ?old) (name ?n) (hobby ?h)))
   =>
   (assert (plan (id ?id) (parent ?old) (seat (+ ?s 1)) (name ?n) (complete no)))
   (assert (placed (plan ?id) (seat (+ ?s 1)) (name ?n)))
   (assert (tried (plan ?old) (name ?n) (hobby ?h)))
   (modify ?serial (next (+ ?id 1)))
   (modify ?stage (is inherit)))

(defrule inherit-seat
   (stage (is inherit))
   (plan (id ?id) (parent ?old) (complete no))
   (placed (plan ?old) (seat ?s) (name ?g))
   (not (placed (plan ?id) (name ?g)))
   =>
   (assert (placed (plan ?id) (seat ?s) (name ?g))))

(defrule inherited-all
   (declare (salience -1))
   ?stage <- (stage (is inherit))
   ?plan <- (plan (complete no))
   =>
   (modify ?plan (complete yes))
   (modify ?stage (is review)))

(defrule table-full
   ?stage <- (stage (is review))
   (table (seats ?s))
   (plan (id ?id) (seat ?s))
   =>
   (assert (cursor (plan ?id) (seat 1)))
   (modify ?stage (is announce)))

(defrule seats-left
   (declare (salience -1))
   ?stage <- (stage (is review))
   =>
   (modify ?stage (is extend)))

(defrule announce-seat
   (stage (is announce))
   ?cursor <- (cursor (plan ?id) (seat ?s))
   (placed (plan ?id) (seat ?s) (name ?g))
   =>
   (printout t ?s " " ?g " " crlf)
   (modify ?cursor (seat (+ ?s 1))))

(defrule finished
   (declare (salience -1))
   (stage (is announce))
   =>
   (halt))
