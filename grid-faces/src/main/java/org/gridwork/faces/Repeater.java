package org.gridwork.faces;

/** {@code g:repeater}: writes a template for each row, and no markup of its own around them. */
public class Repeater extends DataControl {
    public static final String COMPONENT_TYPE = "org.gridwork.Repeater";

    public Repeater() {}

    @Override
    protected String localName() {
        return "repeater";
    }
}
