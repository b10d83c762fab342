package org.gridwork.core.format;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A locale's signs for numbers. Digits are always 0 to 9, as in .NET. */
record NumberSymbols(
        Style plain,
        Style currency,
        Style percent,
        String minus,
        String percentSign,
        String nan,
        String infinity,
        List<String> currencyNames) {

    /** Languages whose main country does not share their code. */
    private static final Map<String, String> MAIN_COUNTRY = Pattern.compile(" ")
            .splitAsStream("ar-SA bn-BD ca-ES cs-CZ da-DK el-GR en-US et-EE fa-IR ga-IE he-IL hi-IN ja-JP ko-KR ms-MY"
                    + " nb-NO nn-NO pt-BR sl-SI sq-AL sr-RS sv-SE sw-KE ta-IN uk-UA ur-PK vi-VN zh-CN")
            .collect(Collectors.toUnmodifiableMap(tag -> tag.substring(0, 2), tag -> tag.substring(3)));

    /** How one kind of number is written. */
    record Style(
            char point,
            char group,
            int decimals,
            String prefix,
            String suffix,
            String negativePrefix,
            String negativeSuffix) {
        static Style of(DecimalFormat format, char point, char group, int decimals) {
            return new Style(
                    point,
                    group,
                    decimals,
                    format.getPositivePrefix(),
                    format.getPositiveSuffix(),
                    format.getNegativePrefix(),
                    format.getNegativeSuffix());
        }

        Separators separators() {
            return new Separators(point, group);
        }

        List<NumberForm> forms(String run, int shift) {
            return List.of(
                    NumberForm.of(1, prefix, run, suffix, shift, separators()),
                    NumberForm.of(-1, negativePrefix, run, negativeSuffix, shift, separators()));
        }
    }

    static NumberSymbols of(Locale requested) {
        // Arabic-Indic separators do not go with the digits 0 to 9.
        Locale locale = Locale.forLanguageTag(requested.stripExtensions().toLanguageTag() + "-u-nu-latn");
        DecimalFormat plain = (DecimalFormat) NumberFormat.getNumberInstance(locale);
        DecimalFormat money = (DecimalFormat) NumberFormat.getCurrencyInstance(withCountry(locale));
        DecimalFormat percent = (DecimalFormat) NumberFormat.getPercentInstance(locale);
        DecimalFormatSymbols signs = plain.getDecimalFormatSymbols();
        DecimalFormatSymbols moneySigns = money.getDecimalFormatSymbols();
        return new NumberSymbols(
                Style.of(plain, signs.getDecimalSeparator(), signs.getGroupingSeparator(), 2),
                Style.of(
                        money,
                        moneySigns.getMonetaryDecimalSeparator(),
                        moneySigns.getMonetaryGroupingSeparator(),
                        money.getMaximumFractionDigits()),
                Style.of(percent, signs.getDecimalSeparator(), signs.getGroupingSeparator(), 2),
                String.valueOf(signs.getMinusSign()),
                String.valueOf(signs.getPercent()),
                signs.getNaN(),
                signs.getInfinity(),
                currencyNames(moneySigns, withCountry(locale)));
    }

    /** NaN or an infinity, from {@link NumberText#plain} text that names it as the locale or as Java does. */
    Optional<Double> nonFinite(String text) {
        String name = text.replaceFirst("^[+-] ?", "");
        if (name.equals("infinity") || name.equals(NumberText.plain(infinity))) {
            return Optional.of(text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        }
        return text.equals("nan") || text.equals(NumberText.plain(nan)) ? Optional.of(Double.NaN) : Optional.empty();
    }

    /** The currency's sign, and its code unless the sign is another's; empty where a locale has no currency. */
    static List<String> currencyNames(DecimalFormatSymbols signs, Locale locale) {
        String sign = signs.getCurrencySymbol();
        String code = signs.getInternationalCurrencySymbol();
        if (sign.equals("\u00a4") || sign.equals("XXX")) {
            return List.of();
        }
        Currency currency = signs.getCurrency();
        boolean own = currency != null && sign.equals(currency.getSymbol(locale));
        return own ? List.of(sign, code) : List.of(sign);
    }

    /** A view's locale is often a bare language, which has no currency. .NET then takes its main country's. */
    private static Locale withCountry(Locale locale) {
        if (!locale.getCountry().isEmpty() || locale.getLanguage().isEmpty()) {
            return locale;
        }
        String language = locale.getLanguage();
        List<String> countries = Arrays.stream(NumberFormat.getAvailableLocales())
                .filter(known -> known.getLanguage().equals(language)
                        && known.getCountry().length() == 2)
                .map(Locale::getCountry)
                .sorted()
                .toList();
        if (countries.isEmpty()) {
            return locale;
        }
        String main = MAIN_COUNTRY.getOrDefault(language, language.toUpperCase(Locale.ROOT));
        return new Locale.Builder()
                .setLocale(locale)
                .setRegion(countries.contains(main) ? main : countries.get(0))
                .build();
    }
}
