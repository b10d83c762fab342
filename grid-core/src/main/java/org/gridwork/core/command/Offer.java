package org.gridwork.core.command;

import org.gridwork.core.Internal;
import org.gridwork.core.item.ItemType;
import org.gridwork.core.key.Fingerprint;
import org.gridwork.core.memo.Memo;

/**
 * A command as a button offered it to the user.
 *
 * @param place header, footer or pager; {@code ITEM} for any data row
 * @param source tells the control which of its parts wrote the button
 * @param validates whether the form is validated and its model updated first
 * @hidden
 */
@Internal
public record Offer(ItemType place, String source, String name, String argument, boolean validates) {
    private static final int ID_LENGTH = 12;
    private static final Memo<String> IDS = new Memo<>(text -> {
        String hash = Fingerprint.of(text).toString(Character.MAX_RADIX);
        return hash.substring(Math.max(0, hash.length() - ID_LENGTH));
    });

    /** Turns validation off for the commands that never have it. */
    public Offer {
        validates = validates && !Command.skipsValidation(name);
    }

    /** What the form sends back. It is the same for the same offer on any page, and differs for any other. */
    public String id() {
        return IDS.of(new Fields.Writer()
                .add(place)
                .add(source)
                .add(name)
                .add(argument)
                .toString());
    }
}
