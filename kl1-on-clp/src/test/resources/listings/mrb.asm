mrb:p/3:
    wait_list               X0, L1
    read_list               X0, X3, X4
    wait_value              X3, X1, L1
    commit                  % line 4
    collect_value           X4
    collect_value           X1
    put_reused_list         X0, X5
      write_marked_value    X3
      write_variable        X6
    unify                   X2, X5
    put_value               X3, X0
    put_value               X6, X1
    execute                 mrb:q/2
  L1:
    suspend

mrb:element/2:
    call_builtin            vector_element, X0, X1, X2, L1
    commit                  % line 7
    mark_element            X0, X1
    put_marked_value        X2, X2
    put_value               X2, X1
    execute                 mrb:q/2
  L1:
    suspend

mrb:share/1:
    commit                  % line 10
    put_vector              f/1, X1
      write_marked_variable X2
    enqueue                 mrb:q/2
      set_value             X1
      set_value             {1,2}
    enqueue                 mrb:q/2
      set_value             X2
      set_marked_value      X0
    put_value               X0, X1
    put_value               X2, X0
    execute                 mrb:q/2
    suspend

mrb:swap/2:
    wait_functor            X0, pair/2, L1
    read_elements           X0, X2, X3
    commit                  % line 12
    put_reused_vector       {}/2, X0, X4
      write_value           X3
      write_value           X2
    unify                   X1, X4
    proceed
  L1:
    otherwise
    commit                  % line 14
    collect_value           X0
    put_marked_value        X1, X1
    call_builtin            shift_left, 1, X1, X2, defer
    unify                   X1, X2
    proceed
    suspend

mrb:q/2:
    commit                  % line 16
    collect_value           X0
    collect_value           X1
    proceed
    suspend
