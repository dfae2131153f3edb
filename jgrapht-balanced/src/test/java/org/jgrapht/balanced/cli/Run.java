package org.jgrapht.balanced.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Locale;

/** A run of the command within the test's process. */
record Run(int exitCode, String out, String err) {
    static Run of(String... args) {
        return withInput("", args);
    }

    static Run withInput(String input, String... args) {
        return withInput(new ByteArrayInputStream(input.getBytes(UTF_8)), args);
    }

    static Run withInput(InputStream input, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.run(args, new Streams(input, out, new PrintWriter(err), false));
        return new Run(exitCode, out.toString(), err.toString());
    }

    JsonObject json() {
        assertEquals(0, exitCode, err);
        return JsonParser.parseString(out).getAsJsonObject();
    }

    void assertRefused(int expectedCode, String... words) {
        assertEquals(expectedCode, exitCode, err);
        assertEquals("", out);
        assertFalse(err.contains("\tat "), err);
        for (String word : words) {
            assertTrue(
                    err.toLowerCase(Locale.ROOT).contains(word.toLowerCase(Locale.ROOT)),
                    () -> "'" + word + "' is not in: " + err);
        }
    }
}
