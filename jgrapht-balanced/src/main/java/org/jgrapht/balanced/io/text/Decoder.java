package org.jgrapht.balanced.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text with "\n" line ends. Every format is read through here. */
public final class Decoder {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*+<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z0-9][\\w.-]*)");

    /** The first bytes of the files that are most often passed by mistake. */
    private static final Map<String, String> BINARY_FILES =
            Map.of(
                    "\320\317\21\340",
                    "an old or encrypted Excel workbook; save it as .xlsx, without a password, or as CSV",
                    "\223NUMPY",
                    "a binary NumPy array; save it with numpy.savetxt",
                    "BZh91AY",
                    "compressed with bzip2; unpack it first",
                    "\3757zXZ",
                    "compressed with xz; unpack it first");

    private final Origin origin;
    private final Doubts doubts;

    public Decoder(Origin origin, Doubts doubts) {
        this.origin = origin;
        this.doubts = doubts;
    }

    /** Reads a stream to its end, and unzips it if it is gzipped. */
    public byte[] bytes(InputStream input) throws IOException {
        byte[] bytes = readLimited(input);
        if (bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
            try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                return readLimited(unzipped);
            }
        }
        return bytes;
    }

    public static boolean isZip(byte[] bytes) {
        return bytes.length >= 4
                && bytes[0] == 'P'
                && bytes[1] == 'K'
                && bytes[2] == 3
                && bytes[3] == 4;
    }

    /** Decodes a file. A byte-order mark overrules the charset. */
    public String text(byte[] bytes, @Nullable Charset charset) {
        String head =
                new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
        BINARY_FILES.forEach(
                (signature, advice) -> {
                    if (head.startsWith(signature)) {
                        throw origin.error("this is " + advice);
                    }
                });
        Charset chosen = chooseCharset(head, charset);
        String text = withUnixLineEnds(decode(bytes, chosen));
        int nul = text.indexOf('\0');
        if (nul >= 0) {
            throw origin.error(lineAt(text, nul), "a NUL character; this is not a text file");
        }
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    public static void checkSize(long bytes, Origin origin) {
        origin.checkLimit(bytes, Limits.BYTES, "bytes", Origin.NO_LINE);
    }

    private byte[] readLimited(InputStream input) throws IOException {
        byte[] bytes = input.readNBytes(Limits.BYTES);
        checkSize(bytes.length + (input.read() < 0 ? 0L : 1L), origin);
        return bytes;
    }

    private Charset chooseCharset(String head, @Nullable Charset given) {
        if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
            return StandardCharsets.UTF_16;
        }
        if (head.startsWith("\357\273\277")) {
            return StandardCharsets.UTF_8;
        }
        if (given != null) {
            return given;
        }
        if (head.length() >= 4 && (head.charAt(0) == 0) != (head.charAt(1) == 0)) {
            return head.charAt(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        Matcher declared = DECLARED_ENCODING.matcher(head);
        // A declaration that reads as single bytes cannot be in UTF-16, whatever it says.
        if (!declared.lookingAt() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            return StandardCharsets.UTF_8;
        }
        if (!Charset.isSupported(declared.group(1))) {
            throw origin.error(
                    1, "unknown encoding " + Names.quote(declared.group(1)) + "; use --encoding");
        }
        return Charset.forName(declared.group(1));
    }

    /**
     * Bytes that are not UTF-8 are taken as Windows-1252 one at a time, so that a name is the same
     * vertex in both halves of a file that was edited on two systems.
     */
    private String decode(byte[] bytes, Charset charset) {
        String clean = new String(bytes, charset);
        if (clean.indexOf('\ufffd') < 0) {
            return clean;
        }
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(Math.max(bytes.length, clean.length()));
        int firstStray = -1;
        while (decoder.decode(in, out, true).isError()) {
            firstStray = firstStray < 0 ? out.position() : firstStray;
            if (!charset.equals(StandardCharsets.UTF_8)) {
                throw origin.error(
                        lineAt(out.flip(), firstStray), "this is not text in " + charset.name());
            }
            byte stray = in.get();
            char letter = new String(new byte[] {stray}, WINDOWS_1252).charAt(0);
            // Five bytes have no letter. They must still differ, or two names would become one.
            out.put(letter == '\ufffd' ? (char) (stray & 0xff) : letter);
        }
        String text = out.flip().toString();
        if (firstStray >= 0 && text.indexOf('\0') < 0) {
            doubts.raise(
                    Doubt.Topic.ENCODING,
                    origin,
                    lineAt(text, firstStray),
                    "not UTF-8, so read as Windows-1252",
                    "if names look wrong, use --encoding");
        }
        return text;
    }

    private static String withUnixLineEnds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    public static int lineAt(CharSequence text, int position) {
        String before = withUnixLineEnds(text.subSequence(0, position).toString());
        return 1 + (int) before.chars().filter(c -> c == '\n').count();
    }
}
