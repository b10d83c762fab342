package org.gridwork.core.format;

import static org.gridwork.core.format.NumberPattern.exponent;
import static org.gridwork.core.format.NumberPattern.zeroPadded;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.gridwork.core.format.NumberSymbols.Style;

/** A standard numeric format: a letter and an optional precision, as in {@code N2}. */
record StandardNumber(char letter, int precision) implements NumberPattern {
    static final int DEFAULT = -1;

    /** From this many whole digits on, a double is written with an exponent. */
    private static final int DOUBLE_DIGITS = 15;

    private static final int EXPONENTIAL_DECIMALS = 6;

    @Override
    public String format(Number value, NumberSymbols symbols) {
        if (letter == 'G' && precision == DEFAULT && Decimals.isLong(value) && value.longValue() >= 0) {
            return Long.toString(value.longValue());
        }
        return switch (Character.toUpperCase(letter)) {
            case 'C' -> fixed(Decimals.of(value), symbols.currency(), true);
            case 'N' -> fixed(Decimals.of(value), symbols.plain(), true);
            case 'F' -> fixed(Decimals.of(value), symbols.plain(), false);
            case 'P' -> fixed(Decimals.of(value).movePointRight(2), symbols.percent(), true);
            case 'D' -> digits(whole(value), symbols);
            case 'X' -> hexadecimal(value);
            case 'E' -> exponential(Decimals.of(value), symbols);
            case 'G' -> general(value, precision, symbols);
            case 'R' -> general(value, DEFAULT, symbols);
            default ->
                throw new IllegalArgumentException(
                        "'" + letter
                                + "' is not a format for numbers. Valid choices: C, D, E, F, G, N, P, R, X, or a picture such as #,##0.00");
        };
    }

    @Override
    public List<NumberForm> forms(NumberSymbols symbols) {
        Style plain = symbols.plain();
        return switch (Character.toUpperCase(letter)) {
            case 'C' ->
                symbols.currency().forms("#,##0" + places(symbols.currency().decimals()), 0);
            case 'N' -> plain.forms("#,##0" + places(plain.decimals()), 0);
            case 'F' -> plain.forms("0" + places(plain.decimals()), 0);
            case 'P' ->
                symbols.percent().forms("#,##0" + places(symbols.percent().decimals()), 2);
            case 'D' -> signed("0".repeat(Math.max(1, precision)), symbols);
            case 'X' -> signed(NumberForm.HEXADECIMAL, symbols).subList(0, 1);
            case 'E' -> signed("0" + places(EXPONENTIAL_DECIMALS) + "E+000", symbols);
            default -> signed(NumberForm.GENERAL, symbols);
        };
    }

    private String places(int usual) {
        int decimals = precision == DEFAULT ? usual : precision;
        return decimals == 0 ? "" : "." + "0".repeat(decimals);
    }

    private static List<NumberForm> signed(String run, NumberSymbols symbols) {
        Separators separators = symbols.plain().separators();
        return List.of(
                NumberForm.of(1, "", run, "", 0, separators),
                NumberForm.of(-1, symbols.minus(), run, "", 0, separators));
    }

    private String fixed(BigDecimal value, Style style, boolean grouped) {
        int decimals = precision == DEFAULT ? style.decimals() : precision;
        BigDecimal rounded = value.setScale(decimals, RoundingMode.HALF_UP);
        boolean negative = rounded.signum() < 0;
        String digits = decimals <= 6
                ? rounded.abs().toString()
                : rounded.abs().toPlainString(); // the first is faster, and has no exponent up to there
        int wholeDigits = decimals == 0 ? digits.length() : digits.length() - decimals - 1;
        if (!grouped && !negative && style.prefix().isEmpty() && style.suffix().isEmpty()) {
            return digits.replace('.', style.point());
        }
        StringBuilder out = new StringBuilder(negative ? style.negativePrefix() : style.prefix());
        for (int i = 0; i < wholeDigits; i++) {
            if (grouped && i > 0 && (wholeDigits - i) % 3 == 0) {
                out.append(style.group());
            }
            out.append(digits.charAt(i));
        }
        if (decimals > 0) {
            out.append(style.point()).append(digits, wholeDigits + 1, digits.length());
        }
        return out.append(negative ? style.negativeSuffix() : style.suffix()).toString();
    }

    private String digits(BigInteger value, NumberSymbols symbols) {
        return (value.signum() < 0 ? symbols.minus() : "")
                + zeroPadded(value.abs().toString(), precision);
    }

    private String hexadecimal(Number value) {
        BigInteger bits = whole(value);
        if (bits.signum() < 0) {
            bits = bits.add(BigInteger.ONE.shiftLeft(width(value, bits)));
        }
        String text = zeroPadded(bits.toString(16), precision);
        return letter == 'X' ? text.toUpperCase(Locale.ROOT) : text;
    }

    /** A negative number is written as two's complement, in as many bits as its type has. */
    private static int width(Number value, BigInteger bits) {
        if (value instanceof Byte) {
            return Byte.SIZE;
        }
        if (value instanceof Short) {
            return Short.SIZE;
        }
        if (value instanceof Integer || value instanceof AtomicInteger) {
            return Integer.SIZE;
        }
        return (bits.bitLength() / Long.SIZE + 1) * Long.SIZE;
    }

    /** Unlike .NET, this takes a decimal or double with no fraction: JDBC and EL give many whole numbers so. */
    private BigInteger whole(Number value) {
        BigDecimal decimal = Decimals.of(value);
        if (decimal.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException(
                    "'" + letter
                            + "' takes whole numbers only. Valid choices for a fraction: C, E, F, G, N, P, R, or a picture such as 0000");
        }
        return decimal.toBigInteger();
    }

    private String exponential(BigDecimal value, NumberSymbols symbols) {
        int decimals = precision == DEFAULT ? EXPONENTIAL_DECIMALS : precision;
        BigDecimal rounded = value.round(new MathContext(decimals + 1, RoundingMode.HALF_UP));
        int exponent = exponent(rounded);
        BigDecimal mantissa = rounded.movePointLeft(exponent).setScale(decimals, RoundingMode.HALF_UP);
        return plain(mantissa, symbols) + power(exponent, 3, symbols);
    }

    private String general(Number value, int digits, NumberSymbols symbols) {
        BigDecimal decimal = Decimals.of(value);
        boolean exact = value instanceof BigDecimal || value instanceof BigInteger || Decimals.isLong(value);
        if (exact && (digits == DEFAULT || (digits == 0 && !(value instanceof BigDecimal)))) {
            return plain(decimal, symbols);
        }
        BigDecimal rounded = decimal.round(new MathContext(Math.max(digits, 0), RoundingMode.HALF_UP))
                .stripTrailingZeros();
        int exponent = exponent(rounded);
        int limit = digits > 0 ? digits : exact ? Integer.MAX_VALUE : DOUBLE_DIGITS;
        if (exponent > -5 && exponent < limit) {
            return plain(rounded, symbols);
        }
        return plain(rounded.movePointLeft(exponent).stripTrailingZeros(), symbols) + power(exponent, 2, symbols);
    }

    private static String plain(BigDecimal value, NumberSymbols symbols) {
        String text = value.abs().toPlainString().replace('.', symbols.plain().point());
        return value.signum() < 0 ? symbols.minus() + text : text;
    }

    private String power(int exponent, int digits, NumberSymbols symbols) {
        return (Character.isUpperCase(letter) ? "E" : "e")
                + (exponent < 0 ? symbols.minus() : "+")
                + zeroPadded(Integer.toString(Math.abs(exponent)), digits);
    }
}
