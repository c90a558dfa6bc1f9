package org.parabb.parallel.codec;

import java.io.DataOutput;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.eclipse.collections.api.factory.Lists;
import org.eclipse.collections.api.list.ImmutableList;
import org.jspecify.annotations.Nullable;

/**
 * Derives codecs from declared types. A record is its components in order, each behind a byte that
 * says whether it is there; a list or an array is its length and its elements; an enum or a sealed
 * interface is the number of its case. Any other class must be registered with its stand-in.
 *
 * <p>A message names no class, so reading one builds nothing but the declared types.
 */
final class Codecs {
  private final Map<Class<?>, Codec<?>> known = new LinkedHashMap<>();

  Codecs() {
    add(boolean.class, new Codec<>("boolean", DataOutput::writeBoolean, in -> in.get() != 0));
    add(byte.class, new Codec<>("byte", (out, value) -> out.writeByte(value), ByteBuffer::get));
    add(int.class, new Codec<>("int", DataOutput::writeInt, ByteBuffer::getInt));
    add(long.class, new Codec<>("long", DataOutput::writeLong, ByteBuffer::getLong));
    add(float.class, new Codec<>("float", DataOutput::writeFloat, ByteBuffer::getFloat));
    add(double.class, new Codec<>("double", DataOutput::writeDouble, ByteBuffer::getDouble));
    add(Integer.class, of(int.class));
    add(Double.class, of(double.class));
    register(BitSet.class, long[].class, BitSet::toLongArray, BitSet::valueOf);
    register(
        String.class,
        byte[].class,
        text -> text.getBytes(StandardCharsets.UTF_8),
        bytes -> new String(bytes, StandardCharsets.UTF_8));
  }

  /** Has the values of a class travel as those of another, whose parts must be known by now. */
  <T, P> void register(
      Class<T> type, Class<P> standIn, Function<T, P> takeApart, Function<P, T> putTogether) {
    add(type, of(standIn).standingFor(takeApart, putTogether));
  }

  private <T> void add(Class<T> type, Codec<T> codec) {
    known.put(type, codec);
  }

  @SuppressWarnings("unchecked") // Each codec is kept under its own type.
  <T> Codec<T> of(Class<T> type) {
    Codec<?> codec = known.get(type);
    if (codec == null) {
      codec = derive(type);
      known.put(type, codec);
    }
    return (Codec<T>) codec;
  }

  @SuppressWarnings("unchecked") // Reflection hands it values of the declared type alone.
  private Codec<Object> ofDeclared(Type type) {
    if (type instanceof ParameterizedType generic) {
      Codec<List<Object>> list = ofList(ofDeclared(generic.getActualTypeArguments()[0]));
      if (generic.getRawType().equals(List.class)) {
        return (Codec<Object>) (Codec<?>) list;
      }
      if (generic.getRawType().equals(ImmutableList.class)) {
        return list.standingFor(
            value -> ((ImmutableList<Object>) value).castToList(), Lists.immutable::ofAll);
      }
    } else if (type instanceof Class<?> plain) {
      return (Codec<Object>) of(plain);
    }
    throw new IllegalStateException("no codec for " + type);
  }

  private Codec<?> derive(Class<?> type) {
    if (type.isArray()) {
      return ofArray(type.getComponentType());
    } else if (type.isRecord()) {
      return ofRecord(type);
    } else if (type.isEnum()) {
      List<?> cases = List.of(type.getEnumConstants());
      Codec<Object> codec = of(int.class).standingFor(cases::indexOf, cases::get);
      return new Codec<>(cases.toString(), codec.writer(), codec.reader());
    } else if (type.isSealed()) {
      return ofSealed(type);
    }
    throw new IllegalStateException("no codec for " + type + "; register a stand-in");
  }

  private static Codec<List<Object>> ofList(Codec<Object> element) {
    return new Codec<>(
        element.layout() + "*",
        (out, values) -> {
          out.writeInt(values.size());
          for (Object value : values) {
            element.write(out, value);
          }
        },
        in -> {
          Object[] values = new Object[Codec.readLength(in)];
          Arrays.setAll(values, index -> element.read(in));
          return List.of(values);
        });
  }

  private Codec<Object> ofArray(Class<?> elementType) {
    Codec<Object> element = ofDeclared(elementType);
    return new Codec<>(
        element.layout() + "*",
        (out, array) -> {
          out.writeInt(Array.getLength(array));
          for (int index = 0; index < Array.getLength(array); index++) {
            element.write(out, Array.get(array, index));
          }
        },
        in -> {
          Object array = Array.newInstance(elementType, Codec.readLength(in));
          for (int index = 0; index < Array.getLength(array); index++) {
            Array.set(array, index, element.read(in));
          }
          return array;
        });
  }

  private Codec<Object> ofRecord(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    List<Codec<Object>> codecs = new ArrayList<>();
    StringJoiner layout = new StringJoiner(",", "(", ")");
    for (RecordComponent component : components) {
      Codec<Object> codec = ofDeclared(component.getGenericType());
      codecs.add(codec);
      layout.add(component.getName() + ":" + codec.layout());
    }
    Class<?>[] types =
        Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
    Constructor<?> constructor = reflect(() -> type.getDeclaredConstructor(types));
    return new Codec<>(
        layout.toString(),
        (out, record) -> {
          for (int index = 0; index < components.length; index++) {
            RecordComponent component = components[index];
            Object value = reflect(() -> component.getAccessor().invoke(record));
            out.writeBoolean(value != null);
            if (value != null) {
              codecs.get(index).write(out, value);
            }
          }
        },
        in -> {
          @Nullable Object[] values = new Object[components.length];
          for (int index = 0; index < values.length; index++) {
            values[index] = in.get() == 0 ? null : codecs.get(index).read(in);
          }
          return reflect(() -> constructor.newInstance(values));
        });
  }

  private Codec<Object> ofSealed(Class<?> type) {
    List<Class<?>> cases = new ArrayList<>(List.of(type.getPermittedSubclasses()));
    cases.sort(Comparator.comparing(Class::getSimpleName));
    List<Codec<Object>> codecs = cases.stream().map(this::ofDeclared).toList();
    return new Codec<>(
        codecs.stream().map(Codec::layout).toList().toString(),
        (out, value) -> {
          int number = cases.indexOf(value.getClass());
          out.writeByte(number);
          codecs.get(number).write(out, value);
        },
        in -> codecs.get(in.get()).read(in));
  }

  private interface Reflection<T> {
    T call() throws ReflectiveOperationException;
  }

  private static <T> T reflect(Reflection<T> action) {
    try {
      return action.call();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalArgumentException("a record cannot be taken apart or put together", failure);
    }
  }
}
