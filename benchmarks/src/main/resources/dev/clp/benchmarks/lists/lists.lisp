;;; The list programs for SBCL, each with the algorithm and the checksum of its Java versions.
;;; Arguments: PROGRAM SIZE MILLISECONDS. Times and prints as ListProcess does.

(declaim (optimize (speed 3) (safety 1) (debug 0))
         (sb-ext:muffle-conditions sb-ext:compiler-note))

(deftype key () '(unsigned-byte 31))

(defconstant +first-key+ 42)

(declaim (inline next-key mix))

(defun next-key (key)
  (declare (type key key))
  (logand (+ (* key 1103515245) 12345) #x7fffffff))

(defun mix (checksum value)
  (declare (type key checksum) (type (unsigned-byte 32) value))
  (logand (+ (* checksum 31) value) #x7fffffff))

(defun list-checksum (list)
  (let ((checksum 0))
    (dolist (value list checksum)
      (setf checksum (mix checksum value)))))

;;; tak

(declaim (ftype (function (fixnum fixnum fixnum) fixnum) takeuchi))

(defun takeuchi (x y z)
  (if (< y x)
      (takeuchi (takeuchi (1- x) y z) (takeuchi (1- y) z x) (takeuchi (1- z) x y))
      z))

(defun tak (size)
  (takeuchi (* 3 size) (* 2 size) size))

;;; Naive reverse

(defun append-two (first second)
  (if (null first) second (cons (car first) (append-two (cdr first) second))))

(defun reverse-naively (list)
  (if (null list) nil (append-two (reverse-naively (cdr list)) (list (car list)))))

(defun naive-reverse (length)
  (declare (fixnum length))
  (list-checksum (reverse-naively (loop for value from 1 to length collect value))))

;;; Differentiation

(defun derive (expression)
  (if (atom expression)
      (if (symbolp expression) 1 0)
      (let ((left (second expression))
            (right (third expression)))
        (if (eq (first expression) '+)
            (list '+ (derive left) (derive right))
            (list '+ (list '* (derive left) right) (list '* left (derive right)))))))

(declaim (ftype (function (t) (signed-byte 32)) evaluate))

(defun evaluate (expression)
  (if (atom expression)
      (if (symbolp expression) 2 expression)
      (let ((left (evaluate (second expression)))
            (right (evaluate (third expression))))
        (if (eq (first expression) '+) (+ left right) (* left right)))))

(defun differentiation (order)
  (declare (fixnum order))
  (let ((expression 'x))
    (loop for root from 1 to order
          do (setf expression (list '* expression (list '+ 'x root))))
    (loop repeat order
          do (setf expression (derive expression)))
    (evaluate expression)))

;;; Queens

(defun safe-p (column placed)
  (declare (type key column))
  (loop for other of-type key in placed
        for distance of-type fixnum from 1
        never (or (= other column) (= (abs (- other column)) distance))))

(declaim (ftype (function (key key list) fixnum) solutions))

(defun solutions (size left placed)
  (if (zerop left)
      1
      (loop for column below size
            when (safe-p column placed)
              sum (solutions size (1- left) (cons column placed)) of-type fixnum)))

(defun queens (size)
  (solutions size size nil))

;;; Binary trees

(defun build-tree (depth)
  (declare (fixnum depth))
  (if (zerop depth)
      (cons nil nil)
      (cons (build-tree (1- depth)) (build-tree (1- depth)))))

(declaim (ftype (function (list) fixnum) count-nodes))

(defun count-nodes (tree)
  (if (null tree) 0 (+ 1 (count-nodes (car tree)) (count-nodes (cdr tree)))))

(defun binary-trees (max-depth)
  (declare (type (integer 0 40) max-depth))
  (let ((nodes (count-nodes (build-tree (1+ max-depth))))
        (long-lived (build-tree max-depth)))
    (loop for depth from 4 to max-depth by 4
          do (loop repeat (ash 1 (+ (- max-depth depth) 4))
                   do (incf nodes (count-nodes (build-tree depth)))))
    (+ nodes (count-nodes long-lived))))

;;; Merge sort

(defun merge-keys (first second)
  (let* ((before-head (list nil))
         (last before-head))
    (loop while (and first second)
          do (let ((smaller (if (<= (the key (car first)) (the key (car second)))
                                (pop first)
                                (pop second))))
               (setf last (setf (cdr last) (list smaller)))))
    (setf (cdr last) (or first second))
    (cdr before-head)))

(defun sort-keys (list count)
  (declare (type key count))
  (if (= count 1)
      (list (car list))
      (let ((half (floor count 2)))
        (merge-keys (sort-keys list half) (sort-keys (nthcdr half list) (- count half))))))

(defun merge-sort (length)
  (declare (fixnum length))
  (let ((list nil)
        (key +first-key+))
    (loop repeat length
          do (push (setf key (next-key key)) list))
    (list-checksum (sort-keys list length))))

;;; Red-black tree

(declaim (inline make-branch red-p blacken))

(defstruct (branch (:conc-name nil) (:constructor make-branch (red left key right)))
  (red nil :type boolean)
  (left nil :type (or null branch))
  (key 0 :type key)
  (right nil :type (or null branch)))

(declaim (sb-ext:freeze-type branch))

(defun red-p (tree)
  (and tree (red tree)))

(defun blacken (tree)
  (if (red tree) (make-branch nil (left tree) (key tree) (right tree)) tree))

(defun balance-left (red left key right)
  (let ((outer (left left))
        (inner (right left)))
    (cond ((or red (not (red left))) (make-branch red left key right))
          ((red-p outer)
           (make-branch t (blacken outer) (key left) (make-branch nil inner key right)))
          ((red-p inner)
           (make-branch t
                        (make-branch nil outer (key left) (left inner))
                        (key inner)
                        (make-branch nil (right inner) key right)))
          (t (make-branch red left key right)))))

(defun balance-right (red left key right)
  (let ((outer (right right))
        (inner (left right)))
    (cond ((or red (not (red right))) (make-branch red left key right))
          ((red-p outer)
           (make-branch t (make-branch nil left key inner) (key right) (blacken outer)))
          ((red-p inner)
           (make-branch t
                        (make-branch nil left key (left inner))
                        (key inner)
                        (make-branch nil (right inner) (key right) outer)))
          (t (make-branch red left key right)))))

(defun insert (tree key)
  (declare (type key key))
  (cond ((null tree) (make-branch t nil key nil))
        ((< key (key tree))
         (balance-left (red tree) (insert (left tree) key) (key tree) (right tree)))
        ((> key (key tree))
         (balance-right (red tree) (left tree) (key tree) (insert (right tree) key)))
        (t tree)))

(defun tree-checksum (tree depth sum)
  (declare (type key depth))
  (if (null tree)
      sum
      (let ((before (tree-checksum (left tree) (1+ depth) sum)))
        (tree-checksum (right tree) (1+ depth) (mix before (+ (key tree) depth))))))

(defun red-black-tree (size)
  (declare (fixnum size))
  (let ((tree nil)
        (key +first-key+))
    (loop repeat size
          do (setf key (next-key key)
                   tree (blacken (insert tree key))))
    (tree-checksum tree 0 0)))

;;; Timing

(defun now-milliseconds ()
  "From the time of day, since GET-INTERNAL-REAL-TIME moves in steps of several milliseconds."
  (multiple-value-bind (seconds microseconds) (sb-ext:get-time-of-day)
    (+ (* seconds 1000) (/ microseconds 1000))))

(defun repeat-for (milliseconds program size)
  "Returns the mean milliseconds of a run, and the checksum."
  (loop with start = (now-milliseconds)
        for runs from 1
        for checksum = (funcall program size)
        for elapsed = (- (now-milliseconds) start)
        when (>= elapsed milliseconds)
          return (values (/ elapsed runs) checksum)))

(defun peak-kilobytes ()
  (with-open-file (status "/proc/self/status" :if-does-not-exist nil)
    (or (loop for line = (and status (read-line status nil))
              while line
              when (eql 0 (search "VmHWM:" line))
                return (parse-integer line :start 6 :junk-allowed t))
        -1)))

(destructuring-bind (name size milliseconds) (rest sb-ext:*posix-argv*)
  (let ((program (fdefinition (find-symbol (string-upcase name))))
        (size (parse-integer size))
        (milliseconds (parse-integer milliseconds)))
    (repeat-for milliseconds program size)
    (multiple-value-bind (mean checksum) (repeat-for milliseconds program size)
      (format t "~d ~,6f ~d~%" checksum (float mean 1d0) (peak-kilobytes)))))
