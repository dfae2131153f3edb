package org.jgrapht.balanced.io.read;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jgrapht.balanced.io.data.GraphData;
import org.jgrapht.balanced.io.text.Decoder;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Origin;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Parses GraphML or GEXF with a parser that opens nothing. JGraphT's importers resolve external
 * entities, round long numbers and report no lines.
 */
abstract class XmlReader extends DefaultHandler2 {
    /** A DOCTYPE that declares nothing itself, as older GraphML files have. */
    private static final Pattern BARE_DOCTYPE = Pattern.compile("<!DOCTYPE\\s[^\\[<>]*+>");

    final GraphData data;
    final NodeLinks graph;

    private final String root;
    private final List<String> open = new ArrayList<>();
    private final StringBuilder content = new StringBuilder();
    private @Nullable Locator locator;
    private int linesBefore;
    private boolean hasGraph;

    /** How many of the open elements may hold a value as text, and how many are yEd's labels. */
    private int openValues;

    private int openLabels;

    XmlReader(String root, GraphData data) {
        this.root = root;
        this.data = data;
        graph = new NodeLinks(data);
    }

    /** Takes an element's start, by its name without a prefix. */
    abstract void start(String name, Attributes attributes);

    /** Takes an element's end, and the text since the last tag. */
    abstract void end(String name, String text);

    final void parse(String text) {
        // Blank lines above the XML declaration are an error to the parser, but not to people.
        String document = text.stripLeading();
        linesBefore = Decoder.lineAt(text, text.length() - document.length()) - 1;
        Matcher doctype =
                BARE_DOCTYPE.matcher(document).region(0, Math.max(0, document.indexOf("<" + root)));
        if (doctype.find()) {
            document = doctype.replaceFirst(found -> found.group().replaceAll("[^\n]", " "));
        }
        try {
            newParser().parse(new InputSource(new StringReader(document)), this);
        } catch (SAXException | IOException failure) {
            int line = failure instanceof SAXParseException at ? at.getLineNumber() : 0;
            throw data.origin.error(
                    Math.max(line, 1) + linesBefore,
                    "not valid XML: " + Names.oneLine(String.valueOf(failure.getMessage())));
        }
        if (!hasGraph) {
            throw data.origin.error("there is no <graph> element");
        }
        graph.connect();
    }

    private SAXParser newParser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
            // No entity can be declared. Newer JDKs count every "&amp;" against these limits.
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.maxElementDepth", "0");
            return parser;
        } catch (ParserConfigurationException | SAXException unsupported) {
            throw new IllegalStateException("the JDK's XML parser lacks a feature", unsupported);
        }
    }

    final int line() {
        return locator == null ? Origin.NO_LINE : locator.getLineNumber() + linesBefore;
    }

    /** Returns the name of the element around the one that starts or ends. */
    final String parent() {
        return open.isEmpty() ? "" : open.get(open.size() - 1);
    }

    /** Tells whether a data, key or default element is open. Only there is text kept. */
    final boolean isInValue() {
        return openValues > 0;
    }

    final boolean isInside(String name) {
        return open.contains(name);
    }

    /** Adds the node or edge that starts here. */
    final NodeLinks.Item add(String kind, Attributes attributes) {
        return kind.equals("node")
                ? graph.node(value(attributes, "id"), line())
                : graph.edge(value(attributes, "source"), value(attributes, "target"), line());
    }

    /** Returns an XML attribute's value, or "". */
    static String value(Attributes attributes, String name) {
        return Objects.requireNonNullElse(attributes.getValue(name), "");
    }

    @Override
    public final void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public final void startDTD(String name, String publicId, String systemId) {
        throw data.origin.error(
                line(), "a DOCTYPE is refused, as its entities could name other files; remove it");
    }

    @Override
    public final void startElement(String uri, String local, String tag, Attributes attributes) {
        String name = tag.substring(tag.indexOf(':') + 1);
        if (open.isEmpty() && !name.equals(root)) {
            throw data.origin.error(line(), "expected <" + root + ">, not " + Names.quote(tag));
        }
        if (open.size() == 1 && name.equals("graph")) {
            if (hasGraph) {
                throw data.origin.error(line(), "a second graph; a file may hold only one");
            }
            hasGraph = true;
        }
        data.origin.checkNesting(open.size() + 1, line());
        // yEd puts a label's text before the elements that place it.
        if (openLabels == 0) {
            content.setLength(0);
        }
        start(name, attributes);
        open.add(name);
        count(name, 1);
    }

    private void count(String name, int change) {
        switch (name) {
            case "data", "key", "default" -> openValues += change;
            case "NodeLabel", "EdgeLabel" -> openLabels += change;
            default -> {}
        }
    }

    @Override
    public final void characters(char[] chars, int start, int length) {
        if (isInValue()) {
            content.append(chars, start, length);
        }
    }

    @Override
    public final void endElement(String uri, String local, String tag) {
        String name = open.remove(open.size() - 1);
        count(name, -1);
        if (openLabels == 0) {
            end(name, content.isEmpty() ? "" : content.toString());
            content.setLength(0);
        }
    }
}
