package vrubka.solver.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void roundsAsExactDecimalArithmeticDoesEvenAtHalvesAndPowersOfTen() {
        var random = new Random(1);
        String[] endings = {"", "5", "4999999999999", "49999999995", "499999999995", "99999999999995"};
        for (int i = 0; i < 30_000; i++) {
            String digits = (random.nextInt(3) == 0 ? 9 : random.nextInt(10_000)) + "." + endings[i % endings.length];
            double near = Double.parseDouble(digits + "0e" + (random.nextInt(34) - 16));
            double value = (i % 7 == 0 ? near * random.nextDouble() : near + (random.nextInt(5) - 2) * Math.ulp(near))
                    * (random.nextBoolean() ? 1 : -1);
            int figures = 1 + random.nextInt(14);
            BigDecimal exact = new BigDecimal(value).round(new MathContext(14)).round(new MathContext(figures));

            assertThat(Numbers.print(value, figures, Language.EN))
                    .isEqualTo(exact.stripTrailingZeros().toPlainString());
            assertThat(Numbers.round(value, figures)).isEqualTo(exact.doubleValue());
        }
    }
}
