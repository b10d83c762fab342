package org.gridwork.javax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes of a class path, each under its javax names. None is loaded, so one needs only its supertypes. */
final class Hierarchy {
    private static final int MAJOR_VERSION = 7;

    private final ClassLoader classPath;
    private final Map<String, Optional<ClassNode>> known = new HashMap<>();

    Hierarchy(ClassLoader classPath) {
        this.classPath = classPath;
    }

    void add(ClassNode type) {
        known.put(type.name, Optional.of(type));
    }

    Optional<ClassNode> find(String name) {
        return known.computeIfAbsent(name, this::read);
    }

    private Optional<ClassNode> read(String name) {
        try (InputStream in = classPath.getResourceAsStream(name + ".class")) {
            if (in == null) {
                return Optional.empty();
            }
            byte[] classFile = in.readAllBytes();
            classFile[MAJOR_VERSION] = Opcodes.V17; // ASM refuses the classes of a JDK that is newer than itself
            return Optional.of(JavaxNames.inClass(classFile, ClassReader.SKIP_CODE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Stream<ClassNode> withSupertypes(String name) {
        return find(name).stream()
                .flatMap(type -> Stream.concat(
                        Stream.of(type),
                        Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream())
                                .flatMap(this::withSupertypes)));
    }

    /** Whether a class declares or inherits a field, a method or a constructor. */
    boolean has(String owner, String name, String descriptor) {
        return (name.equals("<init>") ? find(owner).stream() : withSupertypes(owner))
                .anyMatch(type -> type.methods.stream().anyMatch(m -> m.name.equals(name) && m.desc.equals(descriptor))
                        || type.fields.stream().anyMatch(f -> f.name.equals(name) && f.desc.equals(descriptor)));
    }

    /** The abstract methods that a concrete class inherits and has no code for. */
    List<MethodNode> unimplemented(ClassNode type) {
        if (isAbstract(type.access)) {
            return List.of();
        }
        List<MethodNode> methods =
                withSupertypes(type.name).flatMap(each -> each.methods.stream()).toList();
        Set<String> seen = methods.stream()
                .filter(method -> !isAbstract(method.access))
                .map(method -> method.name + method.desc)
                .collect(Collectors.toCollection(HashSet::new));
        return methods.stream()
                .filter(method -> seen.add(method.name + method.desc))
                .toList();
    }

    private static boolean isAbstract(int access) {
        return (access & Opcodes.ACC_ABSTRACT) != 0;
    }
}
