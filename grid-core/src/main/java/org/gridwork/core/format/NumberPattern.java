package org.gridwork.core.format;

import java.math.BigDecimal;
import java.util.List;

/** A parsed format for finite numbers. Halves round away from zero, and a result of zero has no sign. */
interface NumberPattern {
    String format(Number value, NumberSymbols symbols);

    /** The forms of positive and of negative numbers, and then that of zero if it has its own. */
    List<NumberForm> forms(NumberSymbols symbols);

    /** A letter with up to two digits is a standard format; anything else is a picture. */
    static NumberPattern parse(String text) {
        if (text.isEmpty()) {
            return new StandardNumber('G', StandardNumber.DEFAULT);
        }
        if (text.matches("[A-Za-z][0-9]{0,2}")) {
            return new StandardNumber(
                    text.charAt(0), text.length() == 1 ? StandardNumber.DEFAULT : Integer.parseInt(text.substring(1)));
        }
        return PictureNumber.parse(text);
    }

    static String zeroPadded(String digits, int length) {
        return digits.length() >= length ? digits : "0".repeat(length - digits.length()) + digits;
    }

    /** The power of ten of a number's first digit. */
    static int exponent(BigDecimal n) {
        return n.signum() == 0 ? 0 : n.precision() - n.scale() - 1;
    }
}
