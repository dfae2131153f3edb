package org.jgrapht.balanced.io.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words that people put in headers and cells usually mean. */
public final class Words {
    /** The names of an edge's two ends, best first. */
    public static final List<List<String>> END_PAIRS =
            Stream.of(
                            "source target",
                            "from to",
                            "source to",
                            "from target",
                            "source destination",
                            "source dest",
                            "origin destination",
                            "src dst",
                            "src dest",
                            "src tgt",
                            "src trg",
                            "sourceid targetid",
                            "fromid toid",
                            "sourcenode targetnode",
                            "fromnode tonode",
                            "fromnodeid tonodeid",
                            "node1 node2",
                            "vertex1 vertex2",
                            "id1 id2")
                    .map(Cursor::words)
                    .toList();

    /** In just these cases, since Nan and Na are people. */
    private static final Set<String> MISSING =
            set("NA N/A n/a #N/A <NA> NaN nan NAN NULL null None");

    private static final Set<String> MEASURES =
            set(
                    "weight w value cost price score distance dist length km miles time duration minutes hours"
                            + " rating rank preference affinity similarity profit benefit utility bid count amount"
                            + " capacity strength penalty fit year date timestamp multiplicity minmultiplicity"
                            + " maxmultiplicity edgecost");

    private static final Set<String> ROLES =
            set(
                    "worker job task agent machine employee staff person shift slot reviewer paper student pupil"
                            + " school course project teacher tutor class room mentor mentee applicant candidate position"
                            + " doctor resident hospital patient nurse donor recipient driver rider passenger order user"
                            + " item movie product customer supplier buyer seller plant shop store warehouse man woman"
                            + " treated control row col column left right");

    private static final Pattern ROLE_SUFFIX = Pattern.compile("(?:id|name|no|number|s)$");

    private static final Set<String> IDS =
            set("source target id edgeid suid key networkxkey index # unnamed:0");

    /** The ends of match_id and matchId, but not of bid and PAID. */
    private static final Pattern ID_SUFFIX = Pattern.compile("(?:[\\W_](?i:id)|[a-z]I[dD])$");

    private static final Pattern TOTAL =
            Pattern.compile(
                    "(?:grand|row|column|col)?(?:totals?|sum|summe|gesamt)|all|average|mean");

    private Words() {}

    private static Set<String> set(String words) {
        return Set.copyOf(Cursor.words(words));
    }

    /** Tells whether a cell is how R, pandas, SQL or a spreadsheet writes "no value". */
    public static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell);
    }

    /** Tells whether a name, such as "Cost (EUR)" or "travel_time", is that of an edge's figure. */
    public static boolean isMeasure(String name) {
        return MEASURES.contains(Names.key(name))
                || (name.chars().noneMatch(Character::isDigit)
                        && Pattern.compile("\\P{L}++")
                                .splitAsStream(name.toLowerCase(Locale.ROOT))
                                .anyMatch(word -> word.length() > 1 && MEASURES.contains(word)));
    }

    /** Tells whether a name is that of a number that identifies, and so measures nothing. */
    public static boolean isId(String name) {
        return IDS.contains(Names.key(name)) || ID_SUFFIX.matcher(name).find();
    }

    /** Tells whether a name is that of one side of an assignment, such as "Worker" or "job_id". */
    public static boolean isRole(String name) {
        return ROLES.contains(Names.key(name)) || ROLES.contains(stem(name));
    }

    /** Tells whether a name is that of a last row or column which sums up the others. */
    public static boolean isTotal(String name) {
        return TOTAL.matcher(Names.key(name).replace(":", "")).matches();
    }

    /** Reduces "Workers", "worker_id" and "worker" to one word. */
    public static String stem(String name) {
        return ROLE_SUFFIX.matcher(Names.key(name)).replaceFirst("");
    }
}
