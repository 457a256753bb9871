import static dev.clp.Clp.*;

import dev.clp.*;

/** Reading a record takes no scope, in the reader or in the generated class. */
@ListFunction
class Records {
  static int weigh(@Term long link) {
    int sum = 0;
    for (; LinkRecord.is(link); link = LinkRecord.next(link)) {
      sum += LinkRecord.weight(link);
    }
    return sum;
  }
}

@ListRecord
interface Link {
  @Term
  long next();

  int weight();
}
