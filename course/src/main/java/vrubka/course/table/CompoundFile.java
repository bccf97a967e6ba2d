package vrubka.course.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import vrubka.solver.text.InputException;

/** The container of Office 97–2003, in which later versions keep files with a password too. */
final class CompoundFile {
    private CompoundFile() {}

    static List<Sheet> read(byte[] bytes) {
        try (var file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            DirectoryNode root = file.getRoot();
            if (root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
                return OfficeZip.read(decrypted(file));
            }
            if (root.hasEntryCaseInsensitive("Workbook") || root.hasEntryCaseInsensitive("Book")) {
                return ExcelSheets.ofXls(file);
            }
            throw TableFile.foreign(root.hasEntryCaseInsensitive("WordDocument") ? "kind.old-word" : "kind.other");
        } catch (EncryptedDocumentException | GeneralSecurityException e) {
            throw TableFile.refusal("password");
        } catch (OldExcelFormatException e) {
            throw TableFile.foreign("kind.old-excel");
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage by unchecked exceptions of many kinds.
            throw TableFile.refusal("damaged");
        }
    }

    /** Excel encrypts a workbook that is only protected from changes with a fixed password, and never asks for it. */
    private static byte[] decrypted(POIFSFileSystem file) throws IOException, GeneralSecurityException {
        Decryptor decryptor = new EncryptionInfo(file).getDecryptor();
        if (!decryptor.verifyPassword(Decryptor.DEFAULT_PASSWORD)) {
            throw TableFile.refusal("password");
        }
        try (InputStream in = decryptor.getDataStream(file)) {
            return in.readNBytes(TableFile.MAX_BYTES);
        }
    }
}
