package dev.cinnabar.runtime.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class TypeInfoTest {
  @Test
  void typesAreSpeltAsInSource() {
    TypeInfo pair = Types.tuple(2).of(Types.INT, Types.STRING);
    assertEquals(
        "func({int, string}) = character", Types.function(2).of(pair, Types.CHARACTER).toString());
    assertEquals("((func) = float)", Types.function(1).of(Types.FLOAT).toString());
  }

  @Test
  void typesThatAreMadeApartAreEqual() {
    TypeInfo one = Types.tuple(1).of(Types.INT);
    assertEquals(one, Types.tuple(1).of(Types.INT));
    assertEquals(one.hashCode(), Types.tuple(1).of(Types.INT).hashCode());
    assertNotEquals(one, Types.tuple(1).of(Types.UINT));
  }

  @Test
  void theStandardOrderingOfPrimitives() {
    assertEquals(Ordering.GREATER, Types.UINT8.compare((byte) 200, (byte) 100));
    assertEquals(Ordering.LESS, Types.INT8.compare((byte) 200, (byte) 100));
    assertEquals(Ordering.EQUAL, Types.FLOAT.compare(0.0, -0.0));
    assertThrows(SoftwareError.class, () -> Types.FLOAT.compare(Double.NaN, 0.0));
  }

  @Test
  void packedStringsMayLookLikeTheEncoding() {
    Object[] tuple = (Object[]) PackedTerm.decode(new UnionType[0], "-7l4s1", "2t,3b3t");
    assertEquals(List.of(-7L, "12t,", (byte) 3), List.of(tuple));
  }
}
