import dev.clp.*;

class ListRecords {
  @ListRecord class NoInterface {} // error: list-record

  @ListRecord interface Heir extends Runnable {} // error: list-record

  @ListRecord interface Generic<V> {} // error: list-record

  @ListRecord
  interface Fields {
    int takes(int parameter); // error: list-record

    Object object(); // error: list-record

    int make(); // error: list-record

    int size();

    int Size(); // error: list-record

    default int twice() { // error: list-record
      return 0;
    }

    static int helper() {
      return 0;
    }
  }

  @ListRecord interface Twin {}

  static class Other {
    @ListRecord interface Twin {} // error: list-record
  }
}
