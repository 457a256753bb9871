package client;

import static dev.clp.Clp.*;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static library.Check.*;

import dev.clp.*;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;

/** The operations of TermText and TermFiles. The argument is a folder to write in. */
@ListFunction
public class Text {
  static void strings() {
    long shared = fresh("(x)");
    expect("(a (b))", TermText.readAll("a (b)"));
    expectValue("(#1=(x) #1#)", TermText.printShared(list(shared, shared)));
    expectValue("(x)", TermText.pretty(shared));
    expectValue("(aaa\n  bbb)", TermText.pretty(fresh("(aaa bbb)"), 5));
    expectValue("(x)", TermText.brief(shared));
  }

  static void writeAndClose(@Term long file, String form) {
    TermFiles.writeText(file, " ");
    TermFiles.writeForm(file, fresh(form));
    TermFiles.flush(file);
    TermFiles.close(file);
  }

  static void readAndClose(@Term long file) {
    expectTrue(TermFiles.isFile(file) && TermFiles.hasNext(file));
    long first = TermFiles.readForm(file);
    long second = TermFiles.readForm(file, ConsKind.DYNAMIC);
    expectValue("2:2", TermFiles.formLine(file) + ":" + TermFiles.formColumn(file));
    expectTrue(kindOf(first) == ConsKind.TEMPORARY && kindOf(second) == ConsKind.DYNAMIC);
    expect("((one) (two))", list(first, second));
    TermFiles.close(file);
  }

  static void files(Path path) {
    writeAndClose(TermFiles.openOutput(path), "(one)");
    writeAndClose(TermFiles.openAppend(path), "(two)");
    readAndClose(TermFiles.openInput(path));

    writeAndClose(TermFiles.openOutput(path, UTF_16), "(one)");
    writeAndClose(TermFiles.openAppend(path, UTF_16BE), "(two)");
    readAndClose(TermFiles.openInput(path, UTF_16));
    expect("((one) (two))", TermFiles.readForms(path, UTF_16));

    TermFiles.writeForms(path, fresh("(a (b))"));
    expect("(a (b))", TermFiles.readForms(path));

    byte[] bytes = "a line\n".getBytes(UTF_16);
    long stream = TermFiles.openInput(new ByteArrayInputStream(bytes), "a stream", UTF_16);
    expect("(\"a line\" nil)", list(TermFiles.readLine(stream), TermFiles.readLine(stream)));
  }

  public static void main(String[] args) {
    strings();
    files(Path.of(args[0], "text.lisp"));
  }
}
