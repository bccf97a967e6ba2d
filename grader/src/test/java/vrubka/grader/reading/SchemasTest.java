package vrubka.grader.reading;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.norms.Norms;
import vrubka.solver.text.Words;

class SchemasTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            task | true | {'format':1,'id':'a','type':'tension','given':{'b':150,'scheme':'holes','glued':true,'f':[1,2.5]}}
            task | true | {'format':1,'id':'a','type':'tension','given':{},'student':'А','table':'1.1','row':3,'note':'x'}
            task | false | {'format':2,'id':'a','type':'tension','given':{}}
            task | false | {'format':1,'id':'a','type':'tension'}
            task | false | {'format':1,'id':'a','type':'tension','given':{'b':{'value':1}}}
            task | false | {'format':1,'id':'a','type':'tension','given':{},'row':3}
            submission | true | {'answers':{}}
            submission | false | {'format':2,'answers':{}}
            submission | false | {'format':1,'student':'А'}
            submission | false | {'answers':{'F_net':120}}
            submission | false | {'answers':{'t':{'F_net':[120]}}}
            submission | false | {'answers':{},'studnet':'А'}
            """)
    void tellsValidFromInvalid(String name, boolean valid, String sample) throws IOException {
        assertThat(isValid(name, sample.replace('\'', '"'))).isEqualTo(valid);
    }

    @Test
    void acceptsTheKeptSample() throws IOException {
        assertThat(isValid("submission", Files.readString(Path.of("src/test/resources/submissions/format-1.json"))))
                .isTrue();
    }

    @Test
    void acceptsEveryEditionOfTheNorms() throws IOException {
        for (String norms : Words.all(Norms.class)) {
            String task = "{\"format\":1,\"id\":\"a\",\"type\":\"tension\",\"given\":{},\"norms\":\"" + norms + "\"}";
            assertThat(isValid("task", task)).as(norms).isTrue();
        }
    }

    private static boolean isValid(String name, String json) throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("../docs/schemas", name + ".schema.json")), InputFormat.JSON);
        return schema.validate(json, InputFormat.JSON).isEmpty();
    }
}
