package org.jgrapht.balanced.io.notation;

import java.util.ArrayList;
import java.util.List;
import org.jgrapht.balanced.io.text.Cursor;
import org.jgrapht.balanced.io.text.Names;
import org.jgrapht.balanced.io.text.Numbers;

/** Parses the sum of terms that a {@link CostExpression} is. */
final class CostParser {
    private static final int MOST_TERMS = 1_000;

    private final String text;
    private final Cursor cursor;
    private final boolean hasDecimalCommas;
    private final List<Operand> operands = new ArrayList<>();

    CostParser(String text, boolean hasDecimalCommas) {
        this.text = text;
        this.hasDecimalCommas = hasDecimalCommas;
        cursor = new Cursor(text.replace('\u2212', '-'));
    }

    /** Parses the text, or throws {@link IllegalArgumentException} with the place of its fault. */
    CostExpression parse() {
        List<CostTerm> terms = new ArrayList<>();
        do {
            if (terms.size() == MOST_TERMS) {
                throw new IllegalArgumentException("more than the limit of 1,000 terms");
            }
            cursor.skipSpace();
            if (!terms.isEmpty() && cursor.peek() != '+' && cursor.peek() != '-') {
                throw expected("+, - or the end");
            }
            terms.add(term());
            cursor.skipSpace();
        } while (!cursor.atEnd());
        return new CostExpression(terms, operands);
    }

    private CostTerm term() {
        int start = cursor.position();
        int first = operands.size();
        int sign = sign();
        int direction = 1;
        CostTerm.Shape shape = CostTerm.Shape.CONSTANT;
        boolean hasFactor = !isAtShape();
        operands.add(hasFactor ? operand(hasDecimalCommas) : Operand.of(1));
        if (hasFactor && !skip("*")) {
            return new CostTerm(shape, sign, direction, first, operands.size(), source(start));
        }
        if (skipCall("abs")) {
            shape = CostTerm.Shape.ABSOLUTE;
            direction = offset();
        } else if (skipCall("max")) {
            require("0");
            require(",");
            shape = isAtWord("x") ? CostTerm.Shape.ABOVE : CostTerm.Shape.BELOW;
            direction = shape == CostTerm.Shape.ABOVE ? offset() : shortfall();
        } else if (skipCall("table")) {
            shape = CostTerm.Shape.TABLE;
            do {
                operands.add(signedNumber(false));
            } while (skip(","));
            require(")");
        } else {
            shape = CostTerm.Shape.POWER;
            direction = power();
        }
        return new CostTerm(shape, sign, direction, first, operands.size(), source(start));
    }

    private String source(int start) {
        return text.substring(start, cursor.position()).strip();
    }

    /** Reads x, x^p or (x-t)^p. */
    private int power() {
        int direction = 1;
        if (skip("(")) {
            direction = offset();
        } else {
            requireX("x, (x-t)^p, abs(x-t), max(0,x-t), max(0,t-x) or table(...)");
            operands.add(Operand.of(0));
        }
        operands.add(skip("^") ? signedNumber(hasDecimalCommas) : Operand.of(1));
        return direction;
    }

    /** Reads "x-t)", "x+t)" or "x)", and returns the sign that t has as a target. */
    private int offset() {
        requireX("x");
        if (skip(")")) {
            operands.add(Operand.of(0));
            return 1;
        }
        if (cursor.peek() != '-' && cursor.peek() != '+') {
            throw expected("-");
        }
        int direction = -sign();
        operands.add(operand(hasDecimalCommas));
        require(")");
        return direction;
    }

    /** Reads "t-x)", and returns the sign of t. */
    private int shortfall() {
        int direction = sign();
        operands.add(operand(hasDecimalCommas));
        require("-");
        requireX("x");
        require(")");
        return direction;
    }

    /** Reads signs, of which a program that fills in "x - -3" writes two. */
    private int sign() {
        int sign = 1;
        while (true) {
            if (skip("-")) {
                sign = -sign;
            } else if (!skip("+")) {
                return sign;
            }
        }
    }

    private Operand signedNumber(boolean allowsComma) {
        int sign = sign();
        if (!isDigit(cursor.peek()) && cursor.peek() != '.') {
            throw expected("a number");
        }
        return Operand.of(sign * operand(allowsComma).number());
    }

    private Operand operand(boolean allowsComma) {
        cursor.skipSpace();
        if (isNamePart(cursor.peek()) && !isDigit(cursor.peek()) && !isAtWord("x")) {
            return new Operand(Double.NaN, cursor.takeWhile(CostParser::isNamePart));
        }
        int start = cursor.position();
        cursor.takeWhile(c -> isDigit(c) || c == '.' || (allowsComma && c == ','));
        if (cursor.position() == start) {
            throw expected("a number or an attribute's name");
        }
        int signs = cursor.peek(1) == '-' || cursor.peek(1) == '+' ? 1 : 0;
        if (Character.toLowerCase(cursor.peek()) == 'e' && isDigit(cursor.peek(1 + signs))) {
            cursor.next();
            cursor.next();
            cursor.takeWhile(CostParser::isDigit);
        }
        double number = Numbers.parse(cursor.since(start).replace(',', '.'));
        if (Double.isNaN(number)) {
            throw new IllegalArgumentException(
                    Names.quote(cursor.since(start)) + " is not a finite number");
        }
        return Operand.of(number);
    }

    private boolean isAtShape() {
        cursor.skipSpace();
        return cursor.peek() == '('
                || isAtWord("x")
                || callLength("abs") + callLength("max") + callLength("table") > 0;
    }

    private boolean isAtWord(String word) {
        cursor.skipSpace();
        for (int i = 0; i < word.length(); i++) {
            if (Character.toLowerCase(cursor.peek(i)) != word.charAt(i)) {
                return false;
            }
        }
        return !isNamePart(cursor.peek(word.length()));
    }

    /** Measures "name(" if it comes next. Without the bracket, "max" may be an attribute. */
    private int callLength(String name) {
        if (!isAtWord(name)) {
            return 0;
        }
        int length = name.length();
        while (cursor.peek(length) == ' ') {
            length++;
        }
        return cursor.peek(length) == '(' ? length + 1 : 0;
    }

    private boolean skipCall(String name) {
        int length = callLength(name);
        for (int i = 0; i < length; i++) {
            cursor.next();
        }
        return length > 0;
    }

    private void requireX(String expectation) {
        if (!isAtWord("x")) {
            throw expected(expectation);
        }
        cursor.next();
    }

    private boolean skip(String symbol) {
        cursor.skipSpace();
        return cursor.skip(symbol);
    }

    private void require(String symbol) {
        if (!skip(symbol)) {
            throw expected(Names.quote(symbol));
        }
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isNamePart(int c) {
        return Character.isLetterOrDigit(c) || c == '_';
    }

    private IllegalArgumentException expected(String expectation) {
        String place = cursor.atEnd() ? "the end" : Names.quote(text.substring(cursor.position()));
        return new IllegalArgumentException("expected " + expectation + " at " + place);
    }
}
