package dev.clp.model;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.cons;
import static dev.clp.Clp.copy;
import static dev.clp.Clp.setCar;
import static dev.clp.Clp.setCdr;
import static dev.clp.Clp.string;

import dev.clp.ConsKind;
import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.Vectors;
import dev.clp.model.Node.Shape;
import java.util.stream.IntStream;

/**
 * A list function that rolls dice to decide what to do next with its three locals, and does the
 * same to their models. It calls itself in every way that the weaver tells apart.
 */
@ListFunction
class RandomProgram {
  private static final int MAX_DEPTH = 14;
  private static final int MAX_COPIED = 40;

  private enum Action {
    ROTATE,
    SWAP,
    FORGET,
    INTEGER,
    STRING,
    CONS,
    CONS_OF_KIND,
    VECTOR,
    COPY,
    PART,
    SET_PART,
    SET_OTHER_PART,
    STORE_FIELD,
    LOAD_FIELD,
    NEW_HOLDER,
    STORE_STATIC,
    LOAD_STATIC,
    GARBAGE,
    CALL,
    CALL_UNDER_OPERAND,
    CALL_AND_CATCH,
    CALL_FROM_PLAIN,
    THROW
  }

  private static final class Escape extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Escape() {
      super(null, null, false, false);
    }
  }

  private final World world;

  /** The model of the last result. */
  private Object returned;

  RandomProgram(World world) {
    this.world = world;
  }

  /** The way in from plain Java: arguments and result go through fields. */
  void runFromPlain(int depth) {
    World.Holder from = world.anyHolder();
    try {
      long result = run(from.term, World.staticTerm, from.model, world.staticModel, depth);
      World.Holder to = world.anyHolder();
      to.term = result;
      to.model = returned;
    } catch (Escape e) {
      if (depth > 0) {
        throw e;
      }
    }
  }

  @Term
  long overridable(@Term long a, @Term long b, Object modelA, Object modelB, int depth) {
    return run(a, b, modelA, modelB, depth);
  }

  private @Term long run(@Term long a, @Term long b, Object modelA, Object modelB, int depth) {
    long c = NIL;
    Object[] model = {modelA, modelB, null};
    for (int steps = world.random.nextInt(16); steps > 0 && world.stepsLeft-- > 0; steps--) {
      Action action = Action.values()[world.random.nextInt(Action.values().length)];
      if (action == Action.ROTATE) {
        long first = a;
        a = b;
        b = c;
        c = first;
        model = new Object[] {model[1], model[2], model[0]};
      } else if (action == Action.SWAP) {
        long first = a;
        a = c;
        c = first;
        model = new Object[] {model[2], model[1], model[0]};
      } else if (action.compareTo(Action.CALL) < 0) {
        a = change(action, a, b, model);
      } else if (depth < MAX_DEPTH) {
        a = call(action, a, b, model, depth + 1);
      }
      Correspondence.check(world, model, a, b, c);
    }
    returned = model[0];
    return a;
  }

  /** Returns the new value of the first local, and puts its model in place. */
  private @Term long change(Action action, @Term long a, @Term long b, Object[] model) {
    int number = world.random.nextInt(1000);
    World.Holder holder = world.anyHolder();
    switch (action) {
      case FORGET -> {
        model[0] = null;
        return NIL;
      }
      case INTEGER -> {
        model[0] = (long) number;
        return number;
      }
      case STRING -> {
        // These bytes look like a pointer or a header, should a collector take them for one.
        String text = "\u0002\0\0\0\u0001\0\0\u0082ÿÿÿ\0\0\0\0¸".repeat(number % 3) + number;
        model[0] = new Node(Shape.STRING, ConsKind.DYNAMIC, text);
        return string(text);
      }
      case CONS -> {
        model[0] = Node.make(Shape.CONS, ConsKind.DYNAMIC, model[1], model[0]);
        return cons(b, a);
      }
      case CONS_OF_KIND, VECTOR, COPY -> {
        return make(action, a, b, model);
      }
      case PART -> {
        if (model[0] instanceof Node node && node.shape != Shape.STRING) {
          int index = number % node.parts.length;
          model[0] = node.parts[index];
          return node.shape == Shape.VECTOR ? Vectors.get(a, index) : index == 0 ? car(a) : cdr(a);
        }
      }
      case SET_PART -> setPart(a, model[0], b, model[1], number);
      case SET_OTHER_PART -> setPart(b, model[1], a, model[0], number);
      case STORE_FIELD -> {
        holder.term = a;
        holder.model = model[0];
      }
      case LOAD_FIELD -> {
        model[0] = holder.model;
        return holder.term;
      }
      case NEW_HOLDER -> world.holders[number % world.holders.length] = new World.Holder();
      case STORE_STATIC -> {
        World.staticTerm = a;
        world.staticModel = model[0];
      }
      case LOAD_STATIC -> {
        model[0] = world.staticModel;
        return World.staticTerm;
      }
      case GARBAGE -> litter(a, number);
      default -> throw new AssertionError(action);
    }
    return a;
  }

  private @Term long make(Action action, @Term long a, @Term long b, Object[] model) {
    int cells = 1 + Node.size(model[0]) + Node.size(model[1]);
    ConsKind kind = cells > MAX_COPIED ? ConsKind.DYNAMIC : world.anyKind(cells);
    if (action == Action.CONS_OF_KIND) {
      model[0] = Node.make(Shape.CONS, kind, model[0], model[1]);
      return cons(a, b, kind);
    }
    if (action == Action.VECTOR) {
      model[0] = Node.make(Shape.VECTOR, kind, model[0], 7L, model[1], null);
      return Vectors.of(kind, a, 7, b, NIL);
    }
    if (cells > MAX_COPIED) {
      return a;
    }
    model[0] = Node.deepCopy(model[0], kind);
    return copy(a, kind);
  }

  private static void setPart(
      @Term long target, Object targetModel, @Term long value, Object valueModel, int number) {
    if (targetModel instanceof Node node
        && node.shape != Shape.STRING
        && node.kind != ConsKind.STATIC
        && Node.size(valueModel) <= MAX_COPIED) {
      int index = number % node.parts.length;
      node.set(index, valueModel);
      if (node.shape == Shape.VECTOR) {
        Vectors.set(target, index, value);
      } else if (index == 0) {
        setCar(target, value);
      } else {
        setCdr(target, value);
      }
    }
  }

  /** Enough, outside stress mode, to bring collections about and to use freed cells again. */
  private void litter(@Term long a, int number) {
    boolean semiStatic = world.kinds.contains(ConsKind.SEMI_STATIC);
    for (int made = number % (world.random.nextInt(4) == 0 ? 300 : 4); made > 0; made--) {
      long unused = cons(cons(a, NIL), semiStatic ? cons(made, NIL, ConsKind.SEMI_STATIC) : NIL);
    }
  }

  private @Term long call(Action action, @Term long a, @Term long b, Object[] model, int depth) {
    long result = a;
    switch (action) {
      case CALL -> {
        result = run(b, a, model[1], model[0], depth);
        model[0] = returned;
      }
      case CALL_UNDER_OPERAND -> {
        result = cons(cons(a, b), overridable(b, NIL, model[1], null, depth));
        Node operand = Node.make(Shape.CONS, ConsKind.DYNAMIC, model[0], model[1]);
        model[0] = Node.make(Shape.CONS, ConsKind.DYNAMIC, operand, returned);
      }
      case CALL_AND_CATCH -> {
        result = cons(a, a);
        model[0] = Node.make(Shape.CONS, ConsKind.DYNAMIC, model[0], model[0]);
        try {
          IntStream.range(0, 1).forEach(unused -> runFromPlain(depth));
          result = run(result, b, model[0], model[1], depth);
          model[0] = returned;
        } catch (Escape e) {
          Correspondence.check(world, new Object[] {model[0], model[1], null}, result, b, NIL);
        }
      }
      case CALL_FROM_PLAIN -> IntStream.range(0, 3).forEach(unused -> runFromPlain(depth));
      default -> {
        if (world.random.nextInt(3) == 0) {
          throw new Escape();
        }
      }
    }
    return result;
  }
}
