package org.gridwork.javax;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * In Faces 2.3, {@code ActionSource} and {@code EditableValueHolder} still have the {@code MethodBinding} properties of
 * JSF 1.1, which source for Faces 4 cannot name. Here a component gets them: each is null, and cannot be set.
 */
final class MethodBindings {
    private MethodBindings() {}

    static void addTo(ClassNode type, Hierarchy hierarchy) {
        for (MethodNode lacking : hierarchy.unimplemented(type)) {
            if (lacking.desc.contains("javax/faces/el/MethodBinding")) {
                add(type, lacking.name, lacking.desc);
            }
        }
    }

    private static void add(ClassNode type, String name, String descriptor) {
        // Compilers pass over a synthetic method, so that a call of getAction() means the component's own.
        boolean overloads = type.methods.stream().anyMatch(method -> method.name.equals(name));
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_DEPRECATED | (overloads ? Opcodes.ACC_SYNTHETIC : 0);
        GeneratorAdapter code =
                new GeneratorAdapter(type.visitMethod(access, name, descriptor, null, null), access, name, descriptor);
        if (name.startsWith("get")) {
            code.visitInsn(Opcodes.ACONST_NULL);
            code.returnValue();
        } else {
            code.throwException(
                    Type.getType(UnsupportedOperationException.class),
                    "Gridwork takes no MethodBinding. Valid choices: a MethodExpression, a listener or a validator");
        }
        code.endMethod();
    }
}
