package vrubka.course.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.solver.text.InputException;

class TableFileTest {
    private static final String SPREADSHEET = "application/vnd.oasis.opendocument.spreadsheet";

    /** «^» marks a cell that is merged from above, «~» one that is struck out, and «H» a hidden row. */
    private static List<String> rows(byte[] bytes) {
        return TableFile.read(bytes).stream()
                .flatMap(sheet -> sheet.rows().stream())
                .map(row -> row.cells().stream()
                        .map(cell -> (cell.inherited() ? "^" : "") + (cell.struck() ? "~" : "") + cell.text())
                        .collect(Collectors.joining("|", row.line() + (row.hidden() ? "H " : " "), "")))
                .toList();
    }

    private static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/lists", name));
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertThatThrownBy(() -> TableFile.read(bytes))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ФИО;b;N\nЛи Ян;1,5;2,5",
                "ФИО\tb\tN\nЛи Ян\t1,5\t2,5",
                "ФИО,b,N\nЛи Ян,\"1,5\",\"2,5\"",
                "ФИО|b|N\r\nЛи Ян|1,5|2,5"
            })
    void findsTheSeparatorAmongDecimalCommas(String text) {
        assertThat(rows(text.getBytes(UTF_8))).containsExactly("1 ФИО|b|N", "2 Ли Ян|1,5|2,5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<html><body><table><tr><th>Группа<th colspan=2>ФИО<th>№<tr><td rowspan=2>А<td>Ли<br>Ян<td><td>01"
                        + "<tr style='display: none'><td><s>Ан&nbsp;Ю</s></table>",
                "<?xml version='1.0'?><Workbook xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'><Styles>"
                        + "<Style ss:ID='x'><Font ss:StrikeThrough='1'/></Style></Styles><Worksheet ss:Name='A'><Table>"
                        + "<Row><Cell><Data>Группа</Data></Cell><Cell ss:MergeAcross='1'><Data>ФИО</Data></Cell>"
                        + "<Cell><Data>№</Data></Cell></Row><Row><Cell ss:MergeDown='1'><Data>А</Data></Cell>"
                        + "<Cell><Data>Ли Ян</Data></Cell><Cell ss:Index='4'><Data>01</Data></Cell></Row>"
                        + "<Row ss:Hidden='1'><Cell ss:Index='2' ss:StyleID='x'><Data>Ан Ю</Data></Cell></Row>"
                        + "</Table></Worksheet></Workbook>"
            })
    void readsMarkupThatPassesForXls(String text) {
        assertThat(rows(text.getBytes(Charset.forName("windows-1251"))))
                .containsExactly("1 Группа|ФИО||№", "2 А|Ли Ян||01", "3H ^А|~Ан Ю");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void keepsEveryDigitAndDropsStruckWords(boolean xlsx) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (Workbook workbook = WorkbookFactory.create(xlsx)) {
            Font struck = workbook.createFont();
            struck.setStrikeout(true);
            RichTextString name = workbook.getCreationHelper().createRichTextString("Зайцева Волкова Анна");
            name.applyFont(0, 7, struck);
            var row = workbook.createSheet().createRow(2);
            row.createCell(0).setCellValue(name);
            row.createCell(1).setCellValue(202_600_000_017.0);
            row.createCell(2).setCellValue(73.34712);
            row.createCell(3).setCellFormula("C3*2");
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            workbook.write(bytes);
        }
        assertThat(rows(bytes.toByteArray())).containsExactly("3 Волкова Анна|202600000017|73.34712|146.69424");
    }

    @ParameterizedTest
    @ValueSource(strings = {"groups.xlsx", "groups.xls", "groups.ods", "groups.docx"})
    void aFileThatBreaksOffIsDamaged(String name) throws IOException {
        byte[] whole = sample(name);
        assertRefused(Arrays.copyOf(whole, whole.length / 2), "damaged");
    }

    @Test
    void anotherKindOfFileIsNamed() throws IOException {
        assertRefused("%PDF-1.7\n\0\0".getBytes(ISO_8859_1), "a PDF document");
        assertRefused("\211PNG\r\n".getBytes(ISO_8859_1), "a picture");
        assertRefused("{\\rtf1".getBytes(ISO_8859_1), "an RTF document");
        assertRefused("<!DOCTYPE html><p>Log in".getBytes(UTF_8), "a web page");
        assertRefused(zip("class.csv", "Ли Ян"), "an archive");
        assertRefused(zip("[Content_Types].xml", "presentationml"), "a kind of file");
        try (var file = new POIFSFileSystem()) {
            file.createDocument(new ByteArrayInputStream(new byte[10]), "WordDocument");
            assertRefused(bytes(file), "Word 97");
        }
    }

    @Test
    void aPasswordIsNamed() throws IOException, GeneralSecurityException {
        assertRefused(encrypted("secret"), "password");
        assertThat(rows(encrypted(Decryptor.DEFAULT_PASSWORD))).startsWith("1 №|ФИО");
        assertRefused(zip("mimetype", SPREADSHEET, "META-INF/manifest.xml", "<manifest:encryption-data>"), "password");

        var xls = new ByteArrayOutputStream();
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        try (Workbook workbook = WorkbookFactory.create(false)) {
            workbook.createSheet();
            workbook.write(xls);
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertRefused(xls.toByteArray(), "password");
    }

    @Test
    void repeatsInASmallFileCountAgainstTheLimits() throws IOException {
        String content = "<office:document-content><office:spreadsheet><table:table>"
                + "<table:table-row table:number-rows-repeated='999999999'>"
                + "<table:table-cell table:number-columns-repeated='%s'><text:p>x</text:p></table:table-cell>"
                + "</table:table-row></table:table></office:spreadsheet></office:document-content>";
        assertRefused(zip("mimetype", SPREADSHEET, "content.xml", content.replace("%s", "1")), "5000 rows");
        assertRefused(zip("mimetype", SPREADSHEET, "content.xml", content.replace("%s", "9999")), "million cells");
    }

    private static byte[] encrypted(String password) throws IOException, GeneralSecurityException {
        try (var file = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword(password);
            try (OutputStream out = encryptor.getDataStream(file)) {
                out.write(sample("strict.xlsx"));
            }
            return bytes(file);
        }
    }

    private static byte[] bytes(POIFSFileSystem file) throws IOException {
        var bytes = new ByteArrayOutputStream();
        file.writeFilesystem(bytes);
        return bytes.toByteArray();
    }

    private static byte[] zip(String... namesAndTexts) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
