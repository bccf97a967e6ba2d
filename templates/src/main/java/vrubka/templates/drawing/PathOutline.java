package vrubka.templates.drawing;

/** The data of an SVG path, as steps from point to point. Points are in whole tenths, so no error builds up. */
final class PathOutline {
    private final StringBuilder data = new StringBuilder();
    private char command;
    private long x;
    private long y;

    void moveTo(long toX, long toY) {
        // After a closed shape the pen is back at its start, which is not the last point.
        if (data.isEmpty() || command == 'z') {
            step('M', toX, toY);
        } else {
            step('m', toX - x, toY - y);
        }
        x = toX;
        y = toY;
    }

    void lineTo(long toX, long toY) {
        if (toY == y) {
            step('h', toX - x);
        } else if (toX == x) {
            step('v', toY - y);
        } else {
            step('l', toX - x, toY - y);
        }
        x = toX;
        y = toY;
    }

    void close() {
        step('z');
    }

    CharSequence data() {
        return data;
    }

    private void step(char letter, long... numbers) {
        // Further numbers repeat the command, and after a relative move they are lines.
        boolean implied = letter == 'l' && (command == 'l' || command == 'm');
        if (!implied) {
            data.append(letter);
        }
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] >= 0 && (implied || i > 0)) {
                data.append(' ');
            }
            append(data, numbers[i]);
        }
        command = letter;
    }

    /** Writes so many tenths: 12, 1.5, -.5. */
    static void append(StringBuilder out, long tenths) {
        long size = Math.abs(tenths);
        if (tenths < 0) {
            out.append('-');
        }
        if (size == 0 || size >= 10) {
            out.append(size / 10);
        }
        if (size % 10 != 0) {
            out.append('.').append((char) ('0' + size % 10));
        }
    }
}
