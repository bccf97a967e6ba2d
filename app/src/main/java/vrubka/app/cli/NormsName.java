package vrubka.app.cli;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import vrubka.solver.norms.Norms;
import vrubka.solver.text.Words;

/** Reads the value of {@code --norms}. */
final class NormsName implements ITypeConverter<Norms> {
    @Override
    public Norms convert(String name) {
        return Words.parse(Norms.class, name)
                .orElseThrow(() -> new TypeConversionException(String.join(", ", Words.all(Norms.class))));
    }
}
