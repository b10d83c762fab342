package org.gridwork.core.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNameTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            report.csv      | CSV  | report.csv
            report.csv      | XLSX | report.xlsx
            Report.XLSX     | CSV  | Report.csv
            v1.2 list       | CSV  | v1.2 list.csv
            Acme Inc. sales | CSV  | Acme Inc. sales.csv
            Acme Inc.       | CSV  | Acme Inc.csv
            run.exe         | CSV  | run.exe.csv
            ../../etc/x     | CSV  | etc x.csv
            .hidden         | CSV  | hidden.csv
            .csv            | XLSX | export.xlsx
            ''              | CSV  | export.csv
            """)
    void aNameHasOneExtensionAndNoPath(String wanted, ExportFormat format, String name) {
        assertThat(FileName.of(wanted, format)).isEqualTo(name);
    }

    @Test
    void aLongNameIsCutBetweenCharacters() {
        assertThat(FileName.of("𝒳".repeat(100_000), ExportFormat.CSV)).isEqualTo("𝒳".repeat(80) + ".csv");
        assertThat(FileName.of("/".repeat(100_000), ExportFormat.CSV)).isEqualTo("export.csv");
    }
}
