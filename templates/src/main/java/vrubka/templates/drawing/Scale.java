package vrubka.templates.drawing;

/** Pixels per unit of the real thing. */
public record Scale(double factor) {
    /** The scale at which this size takes so many pixels. */
    public static Scale fit(double size, double pixels) {
        return new Scale(pixels / size);
    }

    /** The largest scale at which both sizes fit. */
    public static Scale fit(double width, double height, double pixelsWide, double pixelsHigh) {
        return new Scale(Math.min(pixelsWide / width, pixelsHigh / height));
    }

    public double of(double size) {
        return size * factor;
    }

    /** To scale, unless that would be too small to see or too large to fit. */
    public double of(double size, double leastPixels, double mostPixels) {
        return Math.min(mostPixels, Math.max(leastPixels, of(size)));
    }

    public Point at(double x, double y) {
        return new Point(of(x), of(y));
    }
}
