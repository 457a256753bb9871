; numbers, symbols and strings
(1 -2 +3 4611686018427387903 1.5 -.5e-3 2e23 1e308 +inf.0 +nan.0 -0.0)
(a |b c| d\ e #:g1 é 表 nil t "x\n\u00e9\"" ||) #| one #| two |# |# 'q
