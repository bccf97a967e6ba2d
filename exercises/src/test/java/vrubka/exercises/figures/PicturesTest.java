package vrubka.exercises.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vrubka.solver.text.InputException;
import vrubka.templates.drawing.Drawing;

class PicturesTest {
    @Test
    void labelsStandAtTheirPerCentsAndStepAsideForEachOther() throws IOException {
        Drawing drawing = Drawn.of(
                        "Схема 1.PNG; подпись l (25; 80 %); подпись R в (75; 50); подпись \"A\" (75; 50)",
                        Map.of("Схема 1.PNG", picture("png", 400, 200)))
                .onSheet();

        assertThat(Drawn.labels(drawing)).containsExactly("l = 6 м", "R", "A");
        // The drawing has a margin of 4, and a label's baseline is 3.6 below its centre.
        assertThat(drawing.svg().source()).contains("x=\"104\" y=\"167.6\"", "x=\"304\" y=\"107.6\"");
        assertThat(drawing.collisions()).isEmpty();
    }

    @Test
    void onlyThePixelsReachThePageWhateverTheName() throws IOException {
        var file = new ByteArrayOutputStream();
        file.write(picture("png", 2640, 20));
        file.write("<script>answer".getBytes(StandardCharsets.UTF_8));

        byte[] shown = shown(file.toByteArray());

        assertThat(new String(shown, StandardCharsets.ISO_8859_1))
                .contains("PNG")
                .doesNotContain("script");
        assertThat(ImageIO.read(new ByteArrayInputStream(shown)).getWidth()).isEqualTo(1320);
    }

    @Test
    void whatIsTransparentBecomesWhiteAndGreyStaysGrey() throws IOException {
        var grey = new BufferedImage(2, 2, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(0, 0, 0, 0x40);
        assertThat(corner(shown(encoded(grey, "png")), 0, 0)).isEqualTo(0x404040);
        assertThat(corner(shown(encoded(new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB), "png")), 0, 0))
                .isEqualTo(0xffffff);
    }

    /** The stored picture is white in its top left quarter alone. */
    @ParameterizedTest
    @CsvSource({
        "1, 64, 0, 0",
        "2, 64, 1, 0",
        "3, 64, 1, 1",
        "4, 64, 0, 1",
        "5, 32, 0, 0",
        "6, 32, 1, 0",
        "7, 32, 1, 1",
        "8, 32, 0, 1"
    })
    void aPhonesPhotographIsTurnedUpright(int orientation, int width, int right, int bottom) throws IOException {
        byte[] plain = picture("jpeg", 64, 32);
        var photograph = new ByteArrayOutputStream();
        photograph.write(plain, 0, 20);
        photograph.write(HexFormat.of()
                .parseHex(
                        "ffe100224578696600004d4d002a0000000800010112000300000001000" + orientation + "000000000000"));
        photograph.write(plain, 20, plain.length - 20);

        byte[] shown = shown(photograph.toByteArray());

        assertThat(ImageIO.read(new ByteArrayInputStream(shown)).getWidth()).isEqualTo(width);
        assertThat(corner(shown, right, bottom) & 0xff).isGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a.png", "pictures/a.png", "..\\a.png", "C:a.png", "/a.png"})
    void aPictureComesOnlyFromTheFilesFolder(String name) throws IOException {
        Map<String, byte[]> files = Map.of(name, picture("png", 4, 4));
        assertThatThrownBy(() -> Drawn.of("картинка " + name, files))
                .hasMessageContaining("in the folder of this file");
    }

    @Test
    void whatIsNoSoundPictureIsRefused() throws IOException {
        byte[] huge = picture("png", 4, 4);
        ByteBuffer.wrap(huge).putInt(16, 20_000).putInt(20, 20_000);
        byte[] jpeg = picture("jpeg", 300, 300);

        assertThatThrownBy(() -> Drawn.of("a.png")).hasMessageContaining("no picture \"a.png\" beside");
        assertThatThrownBy(() -> shown("<svg/>".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("neither a PNG");
        assertThatThrownBy(() -> shown(huge)).hasMessageContaining("25 million pixels");
        assertThatThrownBy(() -> shown(Arrays.copyOf(jpeg, 5 << 20))).hasMessageContaining("over 4 MB");
        assertThatThrownBy(() -> shown(Arrays.copyOf(jpeg, jpeg.length - 200))).hasMessageContaining("cannot be read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aDamagedPictureIsShownOrRefused(String format) throws IOException {
        byte[] sound = picture(format, 24, 24);
        var random = new Random(3);
        for (int i = 0; i < 60; i++) {
            byte[] damaged = sound.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            try {
                assertThat(shown(damaged)).isNotEmpty();
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("\"a.jpg\"");
            }
        }
    }

    private static byte[] shown(byte[] file) {
        String svg = Drawn.of("a.jpg", Map.of("a.jpg", file)).onSheet().svg().source();
        int start = svg.indexOf("base64,") + "base64,".length();
        return Base64.getDecoder().decode(svg.substring(start, svg.indexOf('"', start)));
    }

    private static int corner(byte[] file, int right, int bottom) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
        return image.getRGB(right * (image.getWidth() - 1), bottom * (image.getHeight() - 1)) & 0xffffff;
    }

    private static byte[] picture(String format, int width, int height) throws IOException {
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < width / 2 * (height / 2); i++) {
            image.setRGB(i % (width / 2), i / (width / 2), 0xffffff);
        }
        return encoded(image, format);
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }
}
