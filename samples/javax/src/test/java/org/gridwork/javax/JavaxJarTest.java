package org.gridwork.javax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class JavaxJarTest {
    private static final String CONTEXT = "jakarta/faces/context/FacesContext";
    private static final String LIFECYCLE = "()Ljakarta/faces/lifecycle/Lifecycle;";

    @TempDir
    Path folder;

    private List<String> problems(String name, byte[] content) throws IOException {
        Path jar = folder.resolve("in.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry(name));
            out.write(content);
        }
        return JavaxJar.copy(jar, folder.resolve("out.jar"));
    }

    private List<String> problemsOfClass(String parent, Consumer<MethodVisitor> code) throws IOException {
        ClassWriter type = new ClassWriter(0);
        type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "org/gridwork/New", null, parent, null);
        code.accept(type.visitMethod(Opcodes.ACC_STATIC, "run", "()V", null, null));
        return problems("org/gridwork/New.class", type.toByteArray());
    }

    private List<String> problemsOfCall(String owner, String name, String descriptor) throws IOException {
        return problemsOfClass(
                "jakarta/faces/component/UIInput",
                code -> code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, name, descriptor, false));
    }

    @Test
    void aMethodThatIsNewInFaces4IsNamed() throws IOException {
        assertThat(problemsOfCall(CONTEXT, "isPostback", "()Z")).isEmpty();
        assertThat(problemsOfCall(CONTEXT, "getLifecycle", LIFECYCLE))
                .singleElement()
                .asString()
                .contains("org/gridwork/New", "javax/faces/context/FacesContext.getLifecycle");
    }

    @Test
    void soIsOneThatOurClassInherits() throws IOException {
        assertThat(problemsOfCall("org/gridwork/New", "isRendered", "()Z")).isEmpty();
        assertThat(problemsOfCall("org/gridwork/New", "isRendered", "(Z)Z")).hasSize(1);
    }

    @Test
    void soAreAMethodReferenceAConstantAndAClass() throws IOException {
        assertThat(problemsOfClass("java/lang/Object", code -> {
                    code.visitLdcInsn(new Handle(Opcodes.H_INVOKEVIRTUAL, CONTEXT, "getLifecycle", LIFECYCLE, false));
                    String type = "jakarta/persistence/GenerationType";
                    code.visitFieldInsn(Opcodes.GETSTATIC, type, "UUID", "L" + type + ";");
                    code.visitTypeInsn(Opcodes.INSTANCEOF, "jakarta/faces/component/Doctype");
                }))
                .satisfiesExactly(
                        first -> assertThat(first).contains("Doctype"),
                        second -> assertThat(second).contains("getLifecycle"),
                        third -> assertThat(third).contains("UUID"));
    }

    @Test
    void aMethodThatWasStillAbstractIsNamed() throws IOException {
        assertThat(problemsOfClass("jakarta/el/ELResolver", code -> {}))
                .anyMatch(problem -> problem.contains("does not implement getFeatureDescriptors"));
    }

    @ParameterizedTest
    @CsvSource({"window.faces?.ajax, 0", "faces.ajax.request(), 0", "'\"jakarta.faces.\"', 0", "const {faces}=window, 1"
    })
    void aScriptMayNameTheGlobalOnlyInWaysThatAreRenamed(String script, int count) throws IOException {
        assertThat(problems("a.js", script.getBytes(StandardCharsets.UTF_8))).hasSize(count);
    }
}
