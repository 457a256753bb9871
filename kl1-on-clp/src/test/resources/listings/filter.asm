filter:filter/3:
    switch_on_term          X1, ([] -> L1, [_|_] -> L2), L4
  L1:
    commit                  % line 3
    collect_value           X0
    unify                   X2, []
    proceed
  L2:
    read_list               X1, X3, X4
    modulo                  X3, X0, X5, L3
    equal                   X5, 0, L3
    commit                  % line 4
    collect_list            X1
    put_value               X4, X1
    execute                 filter:filter/3
  L3:
    read_list               X1, X3, X4
    modulo                  X3, X0, X5, L4
    not_equal               X5, 0, L4
    commit                  % line 5
    put_reused_list         X1, X6
      write_value           X3
      write_variable        X7
    unify                   X2, X6
    put_value               X4, X1
    put_value               X7, X2
    execute                 filter:filter/3
  L4:
    suspend
