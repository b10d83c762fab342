package org.gridwork.faces;

class RepeaterRowSafetyTest extends RowSafetyContract {
    @Override
    String control(String attributes, String content) {
        return "<g:repeater id='g' value='#{shop.products}' var='p' " + attributes
                + "><g:itemTemplate><div class='row'><b>#{p.name}</b>"
                + "<g:button commandName='Delete' action='#{shop.remove(p)}' causesValidation='false'/>" + content
                + "</div></g:itemTemplate></g:repeater>";
    }
}
