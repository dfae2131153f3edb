package org.jgrapht.balanced.io.text;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** How names are compared, and how users' text appears in messages. */
public final class Names {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;

    private Names() {}

    /** Reduces an attribute's name to what must match: no case, spaces, underscores or hyphens. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '_' && c != '-' && !isSpace(c)) {
                key.append(c);
            }
        }
        return tidy(key.toString()).toLowerCase(Locale.ROOT);
    }

    /** Removes the differences that a person cannot see: outer spaces, and Unicode's spellings. */
    public static String tidy(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) >= 0x80) {
                String plain = cell.replace('\u00a0', ' ').replace("\ufeff", "").strip();
                return Normalizer.normalize(plain, Normalizer.Form.NFC);
            }
        }
        return cell.strip();
    }

    public static boolean isSpace(char c) {
        return c <= ' ' || c == '\u00a0' || c == '\ufeff';
    }

    /** Replaces control characters, which would break a line or command a terminal, by spaces. */
    public static String oneLine(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i]) || chars[i] == '\u2028' || chars[i] == '\u2029') {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }

    /** Replaces the characters that XML cannot hold, and Unicode's non-characters. */
    public static String forXml(String text) {
        if (text.chars().allMatch(c -> c >= ' ' && c < Character.MIN_SURROGATE)) {
            return text;
        }
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> safe.appendCodePoint(isForXml(c) ? c : 0xfffd));
        return safe.toString();
    }

    private static boolean isForXml(int c) {
        return (c >= ' ' || c == '\t' || c == '\n')
                && Character.getType(c) != Character.SURROGATE
                && !(c >= 0xfdd0 && c <= 0xfdef)
                && (c & 0xfffe) != 0xfffe;
    }

    /** Gives distinct ids the form that a format needs, and keeps them distinct. */
    public static List<String> distinctForms(List<String> ids, UnaryOperator<String> toForm) {
        Set<String> taken = new HashSet<>(ids);
        List<String> forms = new ArrayList<>(ids.size());
        for (String id : ids) {
            String form = toForm.apply(id);
            if (!form.equals(id)) {
                while (!taken.add(form)) {
                    form += "#" + forms.size();
                }
            }
            forms.add(form);
        }
        return forms;
    }

    public static String shorten(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 3)) + "...";
    }

    public static String quote(String value) {
        return "'" + oneLine(shorten(value, LONGEST_QUOTE)) + "'";
    }

    public static String list(List<String> values) {
        String shown =
                values.stream()
                        .limit(LONGEST_LIST)
                        .map(Names::quote)
                        .collect(Collectors.joining(", "));
        int hidden = values.size() - LONGEST_LIST;
        return hidden > 0 ? shown + " and " + hidden + " more" : shown;
    }

    public static String count(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    /** Returns a file name's extension in lower case, or "" if there is none. */
    public static String extension(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Says why a file could not be used; the JDK's messages often hold only its name. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof EOFException) {
            return "it is cut short";
        }
        return String.valueOf(
                failure instanceof FileSystemException system
                        ? system.getReason()
                        : failure.getMessage());
    }
}
