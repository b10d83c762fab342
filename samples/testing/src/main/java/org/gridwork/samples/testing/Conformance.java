package org.gridwork.samples.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The reference answers and their data, read in place from the folder in the property {@code conformance.dir}. */
public final class Conformance {
    private Conformance() {}

    /** One of the 830 Northwind orders. */
    public record Order(
            int id,
            String customer,
            int employee,
            LocalDate orderDate,
            @Nullable LocalDate shippedDate,
            BigDecimal freight,
            String shipName,
            String city,
            @Nullable String region,
            String country,
            boolean late) {
        public List<@Nullable Object> values() {
            return Arrays.asList(
                    id, customer, employee, orderDate, shippedDate, freight, shipName, city, region, country, late);
        }
    }

    /** One of the files. The test is skipped, or in CI failed, if it is not there. */
    public static Path file(String name) {
        Path file = Path.of(System.getProperty("conformance.dir", "conformance"), name);
        Prerequisite.require(
                Files.isReadable(file), file + " is missing; set -Dconformance.dir to the folder that has it");
        return file;
    }

    /** The lines of a tab-separated file, without its header. */
    public static List<List<String>> lines(String name) {
        try {
            return Files.readAllLines(file(name)).stream()
                    .skip(1)
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Order> orders() {
        return lines("orders.tsv").stream()
                .map(f -> new Order(
                        Integer.parseInt(f.get(0)),
                        f.get(1),
                        Integer.parseInt(f.get(2)),
                        LocalDate.parse(f.get(3)),
                        f.get(4).isEmpty() ? null : LocalDate.parse(f.get(4)),
                        new BigDecimal(f.get(5)),
                        f.get(6),
                        f.get(7),
                        f.get(8).isEmpty() ? null : f.get(8),
                        f.get(9),
                        Boolean.parseBoolean(f.get(10))))
                .toList();
    }

    /** The checksum that the files give for an order of rows. */
    public static String crc32(List<?> ids) {
        CRC32 crc = new CRC32();
        crc.update(ids.stream()
                .map(String::valueOf)
                .collect(Collectors.joining(","))
                .getBytes(UTF_8));
        return String.format("%08x", crc.getValue());
    }

    /** The cases of {@code filters.tsv} that do not ask which of two texts with accents comes first. */
    public static List<List<String>> filtersForAnyCollation() {
        return lines("filters.tsv").stream()
                .filter(c -> !c.get(0).matches("(?i).*(city|region|shipName)\\W*[<>]=?\\s*'.*"))
                .toList();
    }

    /** Makes a table {@code orders} of them. */
    public static Database ordersIn(Database database) {
        return database.execute("""
        CREATE TABLE orders (id INT PRIMARY KEY, customer VARCHAR(5) NOT NULL, employee INT NOT NULL, orderDate DATE NOT NULL,
          shippedDate DATE, freight DECIMAL(10, 2) NOT NULL, shipName VARCHAR(40), city VARCHAR(20), region VARCHAR(20),
          country VARCHAR(20), late BOOLEAN NOT NULL)""")
                .insert("orders", orders().stream().map(Order::values).toList());
    }
}
