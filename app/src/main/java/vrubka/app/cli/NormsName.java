package vrubka.app.cli;

import vrubka.solver.norms.Norms;
import vrubka.solver.text.Words;

import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --norms}. */
final class NormsName implements ITypeConverter<Norms> {
    @Override
    public Norms convert(String name) {
        return Words.parse(Norms.class, name)
                .orElseThrow(() -> new TypeConversionException(String.join(", ", Words.all(Norms.class))));
    }
}
