package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridwork.core.Internal;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

/** The structure that {@code docs/architecture.md} describes. A nested class counts as the class around it. */
class LayersTest {
    private static final String ROOT = "org.gridwork.faces";
    private static final Path SOURCES = Path.of("src/main/java/org/gridwork/faces");

    /** From the bottom up. The empty name is the package of the released names, and "feature.*" any one feature. */
    private static final List<String> LAYERS = List.of(
            "view",
            "html",
            "inputs",
            "converters",
            "expressions",
            "refusals",
            "lazy",
            "state",
            "",
            "tags",
            "rows",
            "commands",
            "ajax",
            "markup",
            "seam",
            "columns",
            "loading",
            "typing",
            "dispatch",
            "lifecycle",
            "feature",
            "feature.*",
            "layout",
            "wiring");

    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    private static final Map<JavaClass, Set<JavaClass>> USES =
            graph(type -> type.getDirectDependenciesFromSelf().stream().map(Dependency::getTargetClass));

    private static final Map<JavaClass, Set<JavaClass>> HOLDS =
            graph(type -> type.getFields().stream().flatMap(field -> field.getAllInvolvedRawTypes().stream()));

    private static JavaClass outermost(JavaClass type) {
        return type.getEnclosingClass().map(LayersTest::outermost).orElse(type);
    }

    private static Map<JavaClass, Set<JavaClass>> graph(Function<JavaClass, Stream<JavaClass>> targets) {
        Map<JavaClass, Set<JavaClass>> graph = new HashMap<>();
        for (JavaClass type : ALL) {
            if (!type.getSimpleName().equals("package-info")) {
                Set<JavaClass> edges = graph.computeIfAbsent(outermost(type), from -> new HashSet<>());
                targets.apply(type)
                        .map(target -> outermost(target.getBaseComponentType()))
                        .filter(target -> target.getPackageName().startsWith(ROOT) && !target.equals(outermost(type)))
                        .forEach(edges::add);
            }
        }
        return graph;
    }

    private static String layerOf(JavaClass type) {
        return type.getPackageName()
                .substring(ROOT.length())
                .replaceFirst("^\\.", "")
                .replaceFirst("^feature\\..+", "feature.*");
    }

    private static boolean isReleased(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC) && !type.isAnnotatedWith(Internal.class);
    }

    /** Each use across packages that fails a test of the two layers, as text. */
    private static List<String> usesWhere(BiPredicate<String, String> wrong) {
        List<String> found = new ArrayList<>();
        USES.forEach((from, targets) -> targets.stream()
                .filter(to ->
                        !from.getPackageName().equals(to.getPackageName()) && wrong.test(layerOf(from), layerOf(to)))
                .forEach(to -> found.add(from.getName() + " uses " + to.getName())));
        return found;
    }

    @Test
    void aPackageUsesOnlyThoseBelowItAndSoNoFeatureUsesAnother() {
        assertThat(USES.keySet().stream().map(LayersTest::layerOf).distinct())
                .containsExactlyInAnyOrderElementsOf(LAYERS);
        assertThat(usesWhere((from, to) -> LAYERS.indexOf(to) >= LAYERS.indexOf(from)))
                .isEmpty();
    }

    @Test
    void onlyTheListNamesAFeature() {
        assertThat(usesWhere((from, to) -> to.equals("feature.*")))
                .isNotEmpty()
                .allMatch(use -> use.startsWith(ROOT + ".wiring.FeatureList uses "));
        assertThat(usesWhere((from, to) -> to.equals("feature") && from.equals("layout")))
                .isEmpty();
    }

    /** The compiler puts a command's name in place of its constant, so this reads the source. */
    @Test
    void noLayerBetweenKnowsAFeaturesCommandOrAttribute() throws IOException {
        List<String> attributes = new ArrayList<>();
        for (Path file : filesIn("feature", "attributes.xml")) {
            Jsoup.parse(Files.readString(file), Parser.xmlParser())
                    .select("attributes[of~=controls|dataGrid] > *")
                    .forEach(each -> attributes.add(each.attr("name")));
        }
        // The window of a query is the core's, whichever feature offers to change it.
        attributes.remove("pageSize");
        assertThat(attributes).contains("allowSorting", "selectionMode");
        Pattern known = Pattern.compile(
                "\\bCommand\\.[A-Z_]+\\b|(?i)(\"|\\b(is|get))(" + String.join("|", attributes) + ")\\b");
        for (String layer : LAYERS.subList(LAYERS.indexOf("rows"), LAYERS.size())) {
            for (Path file : layer.startsWith("feature") ? List.<Path>of() : filesIn(layer, ".java")) {
                assertThat(known.matcher(Files.readString(file)).results().map(MatchResult::group))
                        .as(file.toString())
                        .isEmpty();
            }
        }
    }

    private static List<Path> filesIn(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(SOURCES.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static Set<JavaClass> reachedFrom(JavaClass start) {
        Set<JavaClass> reached = new HashSet<>(Set.of(start));
        Deque<JavaClass> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            USES.get(open.remove()).stream()
                    .filter(next -> !isReleased(next) && reached.add(next))
                    .forEach(open::add);
        }
        return reached;
    }

    @Test
    void belowTheReleasedNamesNoCycleHasMoreThanTwelveClasses() {
        Map<JavaClass, Set<JavaClass>> reached = USES.keySet().stream()
                .filter(type -> !isReleased(type))
                .collect(Collectors.toMap(type -> type, LayersTest::reachedFrom));
        assertThat(reached)
                .isNotEmpty()
                .allSatisfy((type, others) -> assertThat(others)
                        .filteredOn(other -> reached.get(other).contains(type))
                        .hasSizeLessThanOrEqualTo(12));
    }

    @Test
    void noClassIsHeldByManyAndHoldsMany() {
        HOLDS.forEach((type, held) -> {
            long holders =
                    HOLDS.values().stream().filter(each -> each.contains(type)).count();
            assertThat(Math.min(holders, held.size())).as(type.getName()).isLessThanOrEqualTo(10);
        });
        assertThat(ALL.get(ROOT + ".feature.ControlServices").getFieldsWithTypeOfSelf())
                .isEmpty();
    }

    @Test
    void whatIsPublicOutsideTheReleasedPackageIsInternal() {
        assertThat(USES.keySet())
                .filteredOn(LayersTest::isReleased)
                .isNotEmpty()
                .allMatch(type -> type.getPackageName().equals(ROOT));
    }
}
