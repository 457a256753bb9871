package dev.clp.internal.copy;

/**
 * A client's promise about the MRB, without which every object gets a forwarding mark.
 *
 * <p>A path is white if all its pointers are, starting at a root or in an {@link Role#OWNER}. The
 * client promises that a cons or a {@link Role#DATA} block at the end of a white path has no other
 * path. Nothing is promised for a variable, nor for a white pointer behind a black one, which may
 * have black copies.
 */
@FunctionalInterface
public interface BlockRoles {
  /** What a type of block means to the paths that reach it. */
  enum Role {
    /** Like a cons: it needs no mark at the end of a white path, and the path goes on through. */
    DATA,

    /** Always marked, and no white path goes through it: a suspension record. */
    SHARED,

    /** Always marked, and white paths start in it however it was reached: a goal. */
    OWNER
  }

  /** Called by all copiers at once. Must not allocate, block or throw. */
  Role of(long header);
}
