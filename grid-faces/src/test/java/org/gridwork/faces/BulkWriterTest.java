package org.gridwork.faces;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.Random;
import java.util.stream.IntStream;
import org.gridwork.samples.testing.Visit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Over many rows, a column writes just what Faces' own converter does. */
class BulkWriterTest {
    public record Row(int id, BigDecimal amount, double share, Date sent, LocalDateTime due) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            en_US | amount | <f:convertNumber type='currency' maxFractionDigits='0'/>
            de_CH | amount | <f:convertNumber type='currency' currencyCode='JPY' minFractionDigits='0'/>
            fr_FR | amount | <f:convertNumber minIntegerDigits='0' maxFractionDigits='5' groupingUsed='false'/>
            en_US | amount | <f:convertNumber pattern='#,##0.0;(#)' maxFractionDigits='3' maxIntegerDigits='4'/>
            ar_EG | share  | <f:convertNumber type='percent' minFractionDigits='1'/>
            th_TH | sent   | <f:convertDateTime type='both' dateStyle='full' timeStyle='long' timeZone='Europe/Berlin'/>
            de_DE | due    | <f:convertDateTime type='localDateTime'/>
            """)
    void alsoBeyondTheFirstThousand(String locale, String field, String converter) {
        Random random = new Random(field.hashCode());
        TestApplication application = TestApplication.SERVER_STATE;
        application
                .server()
                .publish(
                        "many",
                        IntStream.range(0, 1_200)
                                .mapToObj(id -> new Row(
                                        id,
                                        BigDecimal.valueOf(
                                                id < 1_050 ? 7 : random.nextInt(), id < 1_050 ? 0 : random.nextInt(9)),
                                        random.nextGaussian(),
                                        Date.from(Instant.ofEpochSecond(random.nextInt())),
                                        LocalDateTime.ofEpochSecond(random.nextInt(), 0, ZoneOffset.UTC)))
                                .toList());
        Visit page = Visit.open(application.page(
                locale,
                "<g:dataGrid value='#{many}' var='r' autoGenerateColumns='false'><g:boundColumn dataField='" + field
                        + "'>" + converter
                        + "</g:boundColumn><g:templateColumn><h:outputText value='#{r." + field + "}'>" + converter
                        + "</h:outputText></g:templateColumn></g:dataGrid>"));
        assertThat(page.column(1)).hasSize(1_200).isEqualTo(page.column(2));
    }
}
