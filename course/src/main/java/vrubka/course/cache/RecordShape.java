package vrubka.course.cache;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/** Takes a record apart and puts it together, so that a component which is added to it later is never missed. */
final class RecordShape {
    private static final ClassValue<RecordShape> SHAPES = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            try {
                return new RecordShape(type);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private final Field[] fields;
    private final Constructor<?> constructor;

    private RecordShape(Class<?> type) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        var types = new Class<?>[components.length];
        fields = new Field[components.length];
        for (int i = 0; i < components.length; i++) {
            types[i] = components[i].getType();
            fields[i] = type.getDeclaredField(components[i].getName());
            fields[i].setAccessible(true);
        }
        constructor = type.getDeclaredConstructor(types);
        constructor.setAccessible(true);
    }

    static RecordShape of(Class<?> type) {
        return SHAPES.get(type);
    }

    int size() {
        return fields.length;
    }

    @Nullable
    Object component(Record whole, int index) {
        try {
            return fields[index].get(whole);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    Object make(Object[] components) throws ReflectiveOperationException {
        return constructor.newInstance(components);
    }
}
