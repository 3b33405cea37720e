package sinew.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What outside code can compile against, as one line {@code TYPE: FACT} for each fact. */
final class Signatures {
    private static final String PROVIDED = "implemented only by Sinew";

    private Signatures() {}

    static SortedSet<String> of(Class<?> type) throws IOException, IllegalAccessException {
        SortedSet<String> lines = new TreeSet<>();
        if (!visible(type.getModifiers())) return lines;
        for (String fact : facts(type)) {
            lines.add(type.getName() + ": "
                    + fact.replace(type.getName() + ".", "").replace("java.lang.", ""));
        }
        for (Class<?> nested : type.getDeclaredClasses()) lines.addAll(of(nested));
        return lines;
    }

    private static List<String> facts(Class<?> type) throws IOException, IllegalAccessException {
        List<String> facts = new ArrayList<>(List.of(type.toGenericString()));
        if (isProviderType(type)) facts.add(PROVIDED);
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
            facts.add("extends " + type.getGenericSuperclass().getTypeName());
        }
        for (var parent : type.getGenericInterfaces()) facts.add("is a " + parent.getTypeName());
        List<Executable> calls = new ArrayList<>(List.of(type.getDeclaredMethods()));
        calls.addAll(List.of(type.getDeclaredConstructors()));
        calls.stream().filter(Signatures::visible).forEach(call -> facts.add(call.toGenericString()));
        for (Field field : type.getDeclaredFields()) {
            if (visible(field)) facts.add(field.toGenericString() + constant(field));
        }
        // An abstract method may also arrive through a new parent.
        for (var method : type.getMethods()) {
            boolean inherited = method.getDeclaringClass() != type && !type.isAnnotation();
            if (inherited && Modifier.isAbstract(method.getModifiers())) facts.add(method.toGenericString());
        }
        return facts;
    }

    /** The compiler copies these into a plug-in, so their values are a promise too. */
    private static String constant(Field field) throws IllegalAccessException {
        boolean inlined = field.getType().isPrimitive() || field.getType() == String.class;
        return inlined && Modifier.isStatic(field.getModifiers()) ? " = " + field.get(null) : "";
    }

    /** The annotation is in the class file, but not kept at run time. */
    private static boolean isProviderType(Class<?> type) throws IOException {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return new String(in.readAllBytes(), ISO_8859_1).contains("Lorg/osgi/annotation/versioning/ProviderType;");
        }
    }

    private static boolean visible(Member member) {
        return visible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean visible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** The differences that would break a plug-in that was built against the recorded lines. */
    static List<String> breaks(Set<String> recorded, Set<String> present) {
        List<String> breaks = new ArrayList<>();
        for (String line : recorded) {
            if (!present.contains(line)) breaks.add("removed or changed: " + line);
        }
        for (String line : present) {
            String type = line.substring(0, line.indexOf(' ') + 1);
            boolean implementedOutside =
                    recorded.stream().anyMatch(old -> old.startsWith(type)) && !recorded.contains(type + PROVIDED);
            if (implementedOutside && !recorded.contains(line) && line.contains(" abstract ")) {
                breaks.add("plug-ins do not implement: " + line);
            }
        }
        return breaks;
    }
}
