package vrubka.web.pages;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** An address for a phone's camera: an SVG path on a square of this size. */
public record QrCode(int size, String path) {
    private static final int QUIET_ZONE = 4;

    static QrCode of(String link) {
        ByteMatrix modules = encode(link);
        var path = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                int start = x;
                while (x < modules.getWidth() && modules.get(x, y) == 1) {
                    x++;
                }
                if (x > start) {
                    path.append("M" + (start + QUIET_ZONE) + " " + (y + QUIET_ZONE) + ".5h" + (x - start));
                }
            }
        }
        return new QrCode(modules.getWidth() + 2 * QUIET_ZONE, path.toString());
    }

    private static ByteMatrix encode(String link) {
        try {
            // A host in Cyrillic letters would otherwise turn into question marks.
            Map<EncodeHintType, String> hints =
                    StandardCharsets.US_ASCII.newEncoder().canEncode(link)
                            ? Map.of()
                            : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8");
            return Encoder.encode(link, ErrorCorrectionLevel.M, hints).getMatrix();
        } catch (WriterException e) {
            throw new IllegalStateException("An address of bounded length fits a QR code", e);
        }
    }
}
