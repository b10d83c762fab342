package org.gridwork.faces;

class RepeaterRowSafetyTest extends RowSafetyContract {
    @Override
    String control(String attributes, String content) {
        return "<g:repeater id='g' value='#{shop.products}' var='p' " + attributes
                + "><g:itemTemplate><p class='row'><b>#{p.name}</b>"
                + "<g:button commandName='Delete' action='#{shop.remove(p)}' causesValidation='false'/>" + content
                + "</p></g:itemTemplate></g:repeater>";
    }
}
