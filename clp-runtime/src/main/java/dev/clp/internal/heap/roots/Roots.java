package dev.clp.internal.heap.roots;

import dev.clp.internal.heap.core.RootSet;
import dev.clp.internal.heap.core.RootSource;
import dev.clp.internal.heap.dynamic.DynamicArea;
import dev.clp.internal.heap.semistatic.IncrementalMarker;
import dev.clp.internal.heap.semistatic.SemiStaticArea;
import dev.clp.internal.word.Words;

/**
 * The one list of a heap's kinds of root. Collectors see only the {@link RootSet}, so a new kind is
 * a {@link RootSource} that is added here.
 */
public final class Roots {
  public final RootSet all;

  public final LibraryRoot library;
  public final ShadowStack shadowStack;
  public final RememberedSet rememberedSet;
  public final FieldRoots fields;
  public final SemiStaticFields semiStaticFields;
  public final TemporaryRing temporary;
  public final Pins pins;

  private final long dynamicArea;
  private final long semiStaticArea;

  /** Adds the sources to an empty set. */
  public Roots(RootSet all, DynamicArea dynamic, SemiStaticArea semiStatic, int temporaryCells) {
    IncrementalMarker marker = semiStatic.marker();
    this.dynamicArea = dynamic.area();
    this.semiStaticArea = semiStatic.area();
    this.all = all;
    this.library = all.add(new LibraryRoot(marker));
    this.shadowStack = all.add(new ShadowStack(dynamic, marker));
    this.rememberedSet = all.add(new RememberedSet(dynamic));
    this.fields = all.add(new FieldRoots(dynamic));
    this.semiStaticFields = all.add(new SemiStaticFields(marker));
    this.temporary = all.add(new TemporaryRing(dynamic, marker, temporaryCells));
    this.pins = all.add(new Pins(dynamic, semiStatic, temporaryCells));
    all.add(new DynamicCells(dynamic, marker));
  }

  /** The barrier for a pointer about to be stored in a Java object. The ring needs none. */
  public void beforeStore(FieldRoot place, long pointer) {
    if (Words.pointsInto(pointer, dynamicArea)) {
      fields.beforeStore(place);
    } else if (Words.pointsInto(pointer, semiStaticArea)) {
      semiStaticFields.beforeStore(place, pointer);
    }
  }
}
