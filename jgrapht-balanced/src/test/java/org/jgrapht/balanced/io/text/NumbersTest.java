package org.jgrapht.balanced.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Test
    void decimalsOfEveryLengthRoundAsTheJdkRoundsThem() {
        Random random = new Random(1);
        for (int run = 0; run < 20_000; run++) {
            long digits = random.nextLong() >> random.nextInt(Long.SIZE);
            String text = BigDecimal.valueOf(digits, random.nextInt(20)).toPlainString();
            assertEquals(Double.parseDouble(text), Numbers.parse(text), text);
            assertEquals(
                    Double.parseDouble(text), Numbers.parse(text.replace('.', ','), ','), text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "-.", "1.2.3", "1-", "--1"})
    void signsAndPointsAloneMakeNoNumber(String text) {
        assertEquals(Double.NaN, Numbers.parse(text));
    }
}
