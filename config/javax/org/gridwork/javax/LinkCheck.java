package org.gridwork.javax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** Finds what would fail only when it runs on Java EE 8. */
final class LinkCheck {
    private static final Pattern FACES_GLOBAL = Pattern.compile(".{0,30}(?<!javax\\\\?\\.)\\bfaces\\b.{0,30}");

    private LinkCheck() {}

    /** The classes, methods and fields that a renamed class uses in vain, and the methods that it fails to implement. */
    static Set<String> problems(ClassNode type, Hierarchy hierarchy) {
        Set<String> problems = new TreeSet<>();
        hierarchy
                .unimplemented(type)
                .forEach(method -> problems.add(type.name + " does not implement " + method.name + method.desc));
        // A remapper is shown every name in a class, also in lambdas, signatures and annotations.
        type.accept(new ClassRemapper(new ClassNode(), new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                if (name.startsWith("javax/") && hierarchy.find(name).isEmpty()) {
                    problems.add(type.name + " uses " + name);
                }
                return name;
            }

            @Override
            public String mapMethodName(String owner, String name, String descriptor) {
                boolean ours = owner.startsWith("javax/") || owner.startsWith("org/gridwork/");
                if (ours && !hierarchy.has(owner, name, descriptor)) {
                    problems.add(type.name + " uses " + owner + "." + name + " " + descriptor);
                }
                return name;
            }

            @Override
            public String mapFieldName(String owner, String name, String descriptor) {
                return mapMethodName(owner, name, descriptor);
            }
        }));
        return problems;
    }

    /** The places where a renamed script still names the global of Faces 4. */
    static List<String> problems(String name, String script) {
        List<String> problems = new ArrayList<>();
        FACES_GLOBAL.matcher(script).results().forEach(use -> problems.add(name + " has " + use.group()));
        return problems;
    }
}
