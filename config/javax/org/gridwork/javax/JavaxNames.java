package org.gridwork.javax;

import java.util.List;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** What Java EE 8 calls things: classes, and the names in strings, scripts and XML. */
final class JavaxNames extends Remapper {
    private record Rule(Pattern pattern, String replacement) {
        Rule(String pattern, String replacement) {
            this(Pattern.compile(pattern), replacement);
        }
    }

    private static final List<Rule> RULES = List.of(
            new Rule("(<(?:faces-config|facelet-taglib)\\b[^>]*\\bversion=.)4\\.[01]", "$12.3"),
            new Rule("(<web-app\\b[^>]*\\bversion=.)6\\.[01]", "$14.0"),
            new Rule("(web-facesconfig|web-facelettaglibrary)_4_[01]", "$1_2_3"),
            new Rule("https://jakarta\\.ee/xml/ns/jakartaee", "http://xmlns.jcp.org/xml/ns/javaee"),
            new Rule(
                    "\\bjakarta\\.faces\\.(html|core|facelets|passthrough|composite)(?![\\w.])",
                    "http://xmlns.jcp.org/jsf/$1"),
            new Rule("\\bjakarta\\.tags\\.(core|functions)\\b", "http://xmlns.jcp.org/jsp/jstl/$1"),
            new Rule("\\bjakarta(?=\\\\?[./])", "javax"),
            // The script of Faces, and the global that it defines.
            new Rule("(?<=\\bwindow\\.)faces\\b|(?<![\\w.])faces(?=\\.js\\b|\\??\\.(?:ajax|util)\\b)", "jsf"));

    JavaxNames() {
        super(Opcodes.ASM9);
    }

    static String inText(String text) {
        String renamed = text;
        for (Rule rule : RULES) {
            renamed = rule.pattern().matcher(renamed).replaceAll(rule.replacement());
        }
        return renamed;
    }

    static ClassNode inClass(byte[] classFile, int readerOptions) {
        ClassNode renamed = new ClassNode();
        new ClassReader(classFile).accept(new ClassRemapper(renamed, new JavaxNames()), readerOptions);
        return renamed;
    }

    @Override
    public String map(String className) {
        return className.replaceFirst("^jakarta/", "javax/");
    }

    @Override
    public Object mapValue(Object constant) {
        return constant instanceof String text ? inText(text) : super.mapValue(constant);
    }
}
